package emittest

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/round"
	"github.com/numlit/numlit/internal/settings"
	"github.com/numlit/numlit/internal/speller"
)

// hardNumbers returns numbers at which the types of each rule round or overflow, in
// the shapes of its literals.
func (r *Reader) hardNumbers(count int) (texts []string) {
	random := rand.New(rand.NewPCG(20, 0))
	byRule := make([][]ast.Literal, len(r.program.Types.Literals))
	for _, e := range r.program.Examples {
		if e.Constant == "" {
			index := r.program.RuleFor(e)
			byRule[index] = append(byRule[index], e)
		}
	}
	for index, examples := range byRule {
		rule := r.program.Types.Literals[index]
		for _, t := range (eval.Rules{Literals: []eval.Rule{rule}}).Types() {
			for i := 0; i < count && len(examples) > 0; i++ {
				e := examples[random.IntN(len(examples))]
				text := hardNumeral(random, t, e).spell(e, r.Dialect.Accepts)
				if negative := "-" + text; random.IntN(3) == 0 && r.Dialect.Accepts(negative) {
					text = negative
				}
				texts = append(texts, text)
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func hardNumeral(random *rand.Rand, t eval.Type, e ast.Literal) numeral {
	format := settings.Of(t).Format
	if format.Precision != 0 && e.Base == 10 && e.Exponent != "" && random.IntN(4) != 0 {
		return nearTie(random, format, e.Fraction != "")
	}
	// A power of two, or any number of as many bits, is where words and widths end.
	size := power(2, []int{1, 7, 8, 16, 31, 32, 53, 63, 64, 65, 96, 128, t.Bits(), max(t.Bits()-1, 1)}[random.IntN(14)])
	if random.IntN(2) == 0 {
		size = randomBits(random, size.BitLen())
	}
	digits := size.Add(size, big.NewInt(random.Int64N(3)-1)).Text(e.Base)
	n := numeral{Whole: digits, Fraction: "0", Exponent: random.IntN(1<<random.IntN(8)) * (1 - 2*random.IntN(2))}
	if e.Fraction != "" {
		point := random.IntN(len(digits))
		n.Whole, n.Fraction = digits[:max(point, 1)], digits[point:]+[]string{"", "5", "000"}[random.IntN(3)]
	}
	return n
}

// randomBits returns a number of just so many bits.
func randomBits(random *rand.Rand, bits int) *big.Int {
	n := big.NewInt(1)
	for range bits - 1 {
		n.Lsh(n, 1).SetBit(n, 0, random.UintN(2))
	}
	return n
}

// nearTie returns a decimal number halfway between two floats, or just beside that.
func nearTie(random *rand.Rand, format round.Format, isPointed bool) numeral {
	tie := randomBits(random, format.Precision+1)
	reach := min(format.MaxExponent, 1100) // those of wider floats take too long
	twos := []int{random.IntN(40) - 20, random.IntN(2*reach) - reach, reach}[random.IntN(3)] - format.Precision
	if random.IntN(4) == 0 && reach == format.MaxExponent { // a subnormal
		tie, twos = randomBits(random, 1+random.IntN(format.Precision)), format.LeastExponent()-1
	}
	tie.SetBit(tie, 0, 1)
	tie.Mul(tie, power(2, max(twos, 0))).Mul(tie, power(5, max(-twos, 0)))
	digits, tens := tie.String(), min(twos, 0)

	padding := []int{1, 20, 900}[random.IntN(3)]
	switch random.IntN(5) {
	case 0: // just above
		digits, tens = digits+strings.Repeat("0", padding-1)+"1", tens-padding
	case 1: // just below
		digits, tens = tie.Sub(tie, big.NewInt(1)).String()+strings.Repeat("9", padding), tens-padding
	case 2, 3: // with about as many digits as a word holds
		cut := max(0, len(digits)-16-random.IntN(6))
		tie.Quo(tie, power(10, cut)).Add(tie, big.NewInt(random.Int64N(2)))
		digits, tens = tie.String(), tens+cut
	}
	if isPointed && len(digits) > 1 {
		return numeral{Whole: digits[:1], Fraction: digits[1:], Exponent: tens + len(digits) - 1}
	}
	return numeral{Whole: digits, Fraction: "0", Exponent: tens}
}

// numeral is digits to put into a literal.
type numeral struct {
	Whole, Fraction string
	Exponent        int
}

// spell puts n into e in the first style that is accepted, or else returns "".
func (n numeral) spell(e ast.Literal, accepts func(string) bool) string {
	for _, whole := range []string{n.Whole, strings.ToUpper(n.Whole), "0" + n.Whole} {
		for _, exponent := range []string{"%d", "%+d"} {
			if text := speller.Respell(e, whole, n.Fraction, fmt.Sprintf(exponent, n.Exponent)); accepts(text) {
				return text
			}
		}
	}
	return ""
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}
