package emit_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/internal/speller"
)

// literals returns the inputs of the dialect's cases, of so many generated ones, and as many
// numbers that end a word or a type.
func (g *generated) literals(count int) (texts []string) {
	for _, c := range slices.Concat(must(conformance.Cases(g.dialect)), must(conformance.Generate(g.dialect, count, 1))) {
		texts = append(texts, c.Input)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range count {
		e := g.program.Examples[random.IntN(len(g.program.Examples))]
		if e.Constant == "" {
			texts = append(texts, hardNumber(random, e))
		}
	}
	return texts
}

// hardNumber returns a literal like e whose digits are near a power of two, or have as many bits.
func hardNumber(random *rand.Rand, e ast.Literal) string {
	bits := []int{1, 7, 8, 11, 16, 24, 31, 32, 53, 63, 64, 65, 96, 127, 128}[random.IntN(15)]
	size := power(2, bits)
	if random.IntN(2) == 0 {
		size = randomBits(random, bits)
	}
	whole, fraction := size.Add(size, big.NewInt(random.Int64N(3)-1)).Text(e.Base), "0"
	if point := random.IntN(len(whole)); e.Fraction != "" {
		whole, fraction = whole[:max(point, 1)], whole[point:]+[]string{"", "5", "000"}[random.IntN(3)]
	}
	exponent := random.IntN(1<<random.IntN(10)) * (1 - 2*random.IntN(2))
	return speller.Respell(e, whole, fraction, strconv.Itoa(exponent))
}

// randomBits returns a number of just so many bits.
func randomBits(random *rand.Rand, bits int) *big.Int {
	n := big.NewInt(1)
	for range bits - 1 {
		n.Lsh(n, 1).SetBit(n, 0, random.UintN(2))
	}
	return n
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// followers are what the rules for ends look for, characters of each category beyond
// ASCII, and bytes that are no UTF-8.
var followers = []string{
	" ", ", 12345678", ")", "\x00", "..", "..1", ".5", ".5x", ".e-5", "._5", ".x", "_1", "e5", "e+", "e-5x", "-1", "+1", "x",
	"-05-27", ":30", " x", "#1#", "é", ".é", "世1", "٣", "Ⅷ", "²", "\u0301", "\u0903", "‿", "\u00a0", "\u2028", "😀", "\ufffd",
	"\xff", "\x80", "\xe4\xb8", "\xed\xa0\x80",
}

// cells returns up to so many texts that lead to a state of the automaton, and then end, or go
// on with a character of some class or with a follower.
func (g *generated) cells(count int) (texts []string) {
	tails := append([]string{""}, followers...)
	for _, char := range must(g.program.Printable()).Alphabet.Samples {
		tails = append(tails, string(char))
	}
	for _, place := range g.program.Automaton.Whole.Places() {
		for _, tail := range tails {
			texts = append(texts, place.Text+tail)
		}
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
	return texts[:min(count, len(texts))]
}

// longest returns a literal at the limit of length, and one beyond it.
func (g *generated) longest() (texts []string) {
	i := slices.IndexFunc(g.program.Examples, func(e ast.Literal) bool { return e.Digits != "" })
	e := g.program.Examples[i]
	zeros := strings.Repeat("0", ast.MaxLength-len(speller.Respell(e, "1", e.Fraction, e.Exponent)))
	return []string{speller.Respell(e, "1"+zeros, e.Fraction, e.Exponent), speller.Respell(e, "10"+zeros, e.Fraction, e.Exponent)}
}
