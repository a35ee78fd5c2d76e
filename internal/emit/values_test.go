package emit_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// These checks know their answers without the library.

// floatType is a binary format, and the suffix that asks a reader for it.
type floatType struct {
	reader                 *generated
	suffix                 string
	precision, maxExponent int
}

// checkTies reads numbers at and beside the middle of two floats. TOML's reader has no
// math/big, and C's has every width.
func checkTies(t *testing.T, toml, c *generated) {
	count := 300
	if isDeep {
		count = 10_000
	}
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range []floatType{{toml, "", 53, 1023}, {c, "", 53, 1023}, {c, "f", 24, 127}, {c, "f16", 11, 15}, {c, "L", 64, 16383}, {c, "f128", 113, 16383}} {
		var texts, wanted []string
		for range count {
			digits, tens := f.nearTie(random)
			wanted = append(wanted, f.round(must(parseRat(fmt.Sprintf("%se%d", digits, tens)))))
			if point := random.IntN(2 * len(digits)); 0 < point && point < len(digits) {
				digits, tens = digits[:point]+"."+digits[point:], tens+len(digits)-point
			}
			texts = append(texts, fmt.Sprintf("%se%d%s", digits, tens, f.suffix))
		}
		for i, got := range f.reader.ask(t, Request{Texts: texts}) {
			if got.Read != got.Parse || got.Read.Any+got.Read.Kind != wanted[i] {
				t.Fatalf("%s: %s gives %+v, want %s", f.reader.dialect.Name(), texts[i], got, wanted[i])
			}
		}
	}
}

func parseRat(text string) (*big.Rat, error) {
	x := new(big.Rat)
	return x, x.UnmarshalText([]byte(text))
}

// nearTie returns digits × 10^tens, which is halfway between two floats or just beside that.
func (f floatType) nearTie(random *rand.Rand) (digits string, tens int) {
	reach := min(f.maxExponent, 1100) // those of wider floats take too long
	tie := randomBits(random, f.precision+1)
	twos := []int{random.IntN(40) - 20, random.IntN(2*reach) - reach, reach}[random.IntN(3)] - f.precision
	switch kind := random.IntN(20); {
	case reach < f.maxExponent:
	case kind == 0: // where overflow starts
		tie, twos = tie.Sub(power(2, f.precision+1), big.NewInt(1)), f.maxExponent-f.precision
	case kind < 6: // among the subnormals
		tie, twos = randomBits(random, 1+random.IntN(f.precision)), 1-f.maxExponent-f.precision
	}
	tie.SetBit(tie, 0, 1)
	tie.Mul(tie, power(2, max(twos, 0))).Mul(tie, power(5, max(-twos, 0)))
	digits, tens = tie.String(), min(twos, 0)

	padding := []int{1, 20, 1000}[random.IntN(3)] // strconv is wrong past 800 digits before the point
	switch random.IntN(5) {
	case 0:
		return digits + strings.Repeat("0", padding), tens - padding
	case 1:
		return digits + strings.Repeat("0", padding-1) + "1", tens - padding
	case 2:
		return tie.Mul(tie, power(10, padding)).Sub(tie, big.NewInt(1)).String(), tens - padding
	}
	cut := max(0, len(digits)-16-random.IntN(6)) // to about as many digits as a word holds
	return tie.Quo(tie, power(10, cut)).Add(tie, big.NewInt(random.Int64N(2))).String(), tens + cut
}

// round shows the float that is nearest to x, or else the kind of error.
func (f floatType) round(x *big.Rat) string {
	// Below the least normal float, add that, so that big.Float rounds where the format does.
	least := new(big.Rat).SetFrac(big.NewInt(1), power(2, f.maxExponent-1))
	if x.Cmp(least) >= 0 {
		least.SetInt64(0)
	}
	sum := new(big.Float).SetPrec(uint(f.precision)).SetRat(x.Add(x, least))
	sum.Rat(x)
	x.Sub(x, least)
	switch nearest, _ := x.Float64(); {
	case sum.MantExp(nil) > f.maxExponent+1:
		return "overflow"
	case f.precision <= 53:
		return Show(nearest)
	}
	return Show(x)
}

func checkPrinted(t *testing.T, toml, c, postgresql *generated) {
	for g, pairs := range map[*generated]string{
		toml:       "0xFF 255, -9_223_372_036_854_775_808 -9223372036854775808, 2.50 2.5, -0.0 -0, 1e100 1e+100, -inf -Inf, nan NaN",
		c:          "-1ull 18446744073709551615, 0.1f 0.1, 0.1L 0.1, -0.0L -0, 1e4000f128 1e+4000, 0x1p-1f16 0.5",
		postgresql: "1.50 1.50, -.5e-2 -0.005, 1e3 1000, 18446744073709551616 18446744073709551616",
	} {
		for _, pair := range strings.Split(pairs, ", ") {
			text, want, _ := strings.Cut(pair, " ")
			if got := g.ask(t, Request{Texts: []string{text}})[0].Printed; got != want {
				t.Errorf("%s: %s prints as %s, want %s", g.dialect.Name(), text, got, want)
			}
		}
	}
}

// checkCheap wants huge values read without being spelt out, which would take 20 kB or more.
func checkCheap(t *testing.T, g *generated, texts ...string) {
	t.Helper()
	answers := g.ask(t, Request{Texts: texts})
	for i, got := range g.ask(t, Request{Texts: texts, Weighs: true}) {
		if got.Allocated > 2000 || answers[i].Parse.Kind != "" {
			t.Errorf("%s: reading %s allocates %d bytes, and gives %+v", g.dialect.Name(), texts[i], got.Allocated, abridged(answers[i].Parse))
		}
	}
}
