package compare

// This file chooses the texts to judge. The walk of both automata gives
// every spelling. It cannot see what digits are worth, so each kind of literal
// that it finds is spelled again with chosen digits.

import (
	"cmp"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/engine"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/suite/numeral"
)

const (
	// hugeExponent is beyond every type, and beyond what is worked out exactly.
	hugeExponent = 999_999_999
)

// texts returns the same set whichever dialect is the first.
func (p *pair) texts() ([]string, error) {
	var automata [2]*automaton.Recognizer
	for side, d := range p {
		program, err := engine.Of(d.Dialect).Program()
		if err != nil {
			return nil, err
		}
		automata[side] = program.Automaton.Recognizer
	}
	texts, _ := dfa.Probes(automata[0].Table, automata[1].Table)
	if slices.ContainsFunc(slices.Concat(p[0].Examples(), p[1].Examples()), hasWrittenBase) {
		texts = append(texts, withValidBases(texts)...)
	}
	for _, d := range p {
		texts = append(texts, d.samples()...)
	}
	for _, vary := range []func(ast.Literal) []string{withOtherWidths, withOtherDigits, withMinus} {
		for _, lits := range p.specimens(texts) {
			texts = append(texts, vary(lits[0])...)
			texts = append(texts, vary(lits[1])...)
		}
	}
	for _, lits := range p.specimens(texts) {
		if lits[0].Text != "" && lits[1].Text != "" {
			texts = append(texts, p.atEdges(lits)...)
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts), nil
}

// samples returns the texts of a dialect's examples.
func (d dialect) samples() (texts []string) {
	for _, example := range d.Examples() {
		texts = append(texts, example.Text)
	}
	return texts
}

var decimalNumeral = regexp.MustCompile(`[0-9]+`)

// withValidBases mends texts such as 1#1, as the automaton takes any numeral for
// a base. It does not know which numeral is the base, and so tries each.
func withValidBases(texts []string) (mended []string) {
	for _, text := range texts {
		for _, span := range decimalNumeral.FindAllStringIndex(text, -1) {
			for _, base := range []string{"2", "16", "36"} {
				mended = append(mended, text[:span[0]]+base+text[span[1]:])
			}
		}
	}
	return mended
}

// anatomy is all that a literal's value depends on, but for its digits.
type anatomy struct {
	rule, base             int
	scale, width, constant string

	minus, padded, digits, point, fraction, exponent, custom, sized bool
}

func (d dialect) anatomyOf(lit ast.Literal) anatomy {
	if lit.Text == "" {
		return anatomy{}
	}
	a := anatomy{
		rule:     d.rules.RuleIndex(lit),
		base:     lit.Base,
		constant: lit.Constant,
		minus:    lit.Sign == "-",
		padded:   lit.Prefix == "" && hasLeadingZero(lit) && lit.Form() != ast.Float,
		digits:   lit.Digits != "",
		point:    lit.Point,
		fraction: lit.Fraction != "",
		exponent: lit.Exponent != "",
		custom:   lit.Custom != "",
		sized:    lit.Width != "",
	}
	if slices.Contains(chosenWidths, lit.Width) {
		a.width = lit.Width
	}
	if d.rules.Factor(lit) != nil {
		a.scale = cmp.Or(lit.Scale, lit.Suffix)
	}
	return a
}

// specimens returns the shortest text of each pair of anatomies, as the two
// dialects parse it. One that refuses it has the zero Literal.
func (p *pair) specimens(texts []string) [][2]ast.Literal {
	found := map[[2]anatomy][2]ast.Literal{}
	for _, text := range texts {
		first, _ := p[0].literal(text)
		second, _ := p[1].literal(text)
		key := [2]anatomy{p[0].anatomyOf(first), p[1].anatomyOf(second)}
		held, known := found[key]
		if !known || compareSpellings(text, max(held[0].Text, held[1].Text)) < 0 {
			found[key] = [2]ast.Literal{first, second}
		}
	}
	return slices.Collect(maps.Values(found))
}

var chosenWidths = []string{"0", "1", "8", "64", "128"}

func withOtherWidths(lit ast.Literal) (texts []string) {
	if lit.Width == "" {
		return nil
	}
	for _, width := range chosenWidths {
		texts = append(texts, strings.Replace(lit.Text, lit.Width, width, 1))
	}
	return texts
}

// withOtherDigits tries zero, leading zeros, the greatest digit of the base, and
// separators in a row, which the walk leaves at the end of a text.
func withOtherDigits(lit ast.Literal) (texts []string) {
	if lit.Text == "" {
		return nil
	}
	greatest := strconv.FormatInt(int64(lit.Base-1), lit.Base)
	separated := "1" + strings.Repeat(separatorIn(lit), 2) + "0"
	for _, digits := range []string{"0", "1", "10", "00", "01", "08", "010", greatest, strings.ToUpper(greatest), separated} {
		texts = append(texts,
			speller.Respell(lit, digits, "0", lit.Exponent),
			speller.Respell(lit, digits, "1", lit.Exponent),
			speller.Respell(lit, digits, "1", zerosToOnes(lit.Exponent)))
	}
	if lit.Exponent != "" { // the other may take all after a separator for a suffix
		texts = append(texts, speller.Respell(lit, "1"+separatorIn(lit)+"0", "0", strconv.Itoa(hugeExponent)))
	}
	return texts
}

func withMinus(lit ast.Literal) []string {
	switch {
	case lit.Text == "" || lit.Sign != "":
		return nil
	case lit.Minus != 0:
		return []string{"-" + lit.Text, string(lit.Minus) + lit.Text}
	}
	return []string{"-" + lit.Text}
}

var (
	smallNumerals = []numeral.Numeral{
		{Whole: "0", Fraction: "0"},
		{Whole: "0", Fraction: "1"},
		{Whole: "1", Fraction: "1"},
		{Whole: "1", Fraction: "1", Exponent: -1},
	}
	hugeNumerals = []numeral.Numeral{
		{Whole: "0", Fraction: "0", Exponent: hugeExponent},
		{Whole: "1", Fraction: "1", Exponent: hugeExponent},
		{Whole: "1", Fraction: "1", Exponent: -hugeExponent},
	}
)

// atEdges spells a literal that both dialects take at the edges of the types of both.
func (p *pair) atEdges(lits [2]ast.Literal) (texts []string) {
	if lits[0].Constant != "" && lits[1].Constant != "" {
		return nil
	}
	sizes := map[string]*big.Rat{} // the two have most in common
	for side, d := range p {
		for _, size := range d.edgeSizes(lits[side]) {
			size.Quo(size, d.scaleOf(lits[side]))
			sizes[size.Num().Text(16)+"/"+size.Denom().Text(16)] = size
		}
	}
	distinct := lits[:]
	if lits[0] == lits[1] {
		distinct = lits[:1]
	}
	for _, lit := range distinct {
		numerals := slices.Clone(smallNumerals)
		if lit.Exponent != "" {
			numerals = append(numerals, hugeNumerals...)
		}
		for _, size := range sizes {
			numerals = append(numerals, numeralsNear(lit, size)...)
		}
		for _, n := range numerals {
			texts = append(texts, p.spelledForBoth(lit, n))
		}
	}
	return texts
}

// edgeSizes returns the sizes at which something changes for a literal.
func (d dialect) edgeSizes(lit ast.Literal) []*big.Rat {
	rule, _ := d.rules.RuleFor(lit)
	var sizes []*big.Rat
	powersOfTwo := func(exponents ...int) {
		for _, exponent := range exponents {
			sizes = append(sizes, numeral.Ratio(2, exponent))
		}
	}
	if rule.Limit != nil {
		sizes = append(sizes, new(big.Rat).SetInt(rule.Limit))
	}
	if rule.Overflow != (eval.Leniency{}) || d.rules.Lenient {
		powersOfTwo(8, 16, 32, 64, 128) // a wrap may end past the type's own width
	}
	width, err := strconv.Atoi(lit.Width)
	if err == nil && width <= numeral.LongRun {
		powersOfTwo(width-1, width)
	}
	for _, t := range (eval.Rules{Literals: []eval.Rule{rule}}).Types() {
		switch t.Kind() {
		case eval.FloatKind, eval.ImaginaryKind:
			precision, past := numeral.Format(t)
			powersOfTwo(precision, past, 2-past-precision)
			continue
		case eval.DecimalKind:
			sizes = append(sizes, numeral.Limits(t)...)
			// Each way to round parts from the others at one of these.
			for _, tenths := range []int64{1, 5, 15, 25} {
				sizes = append(sizes, new(big.Rat).Mul(big.NewRat(tenths, 1), numeral.Ratio(10, -numeral.Places(t)-1)))
			}
		}
		if t.Bits() != 0 {
			powersOfTwo(t.Bits()-1, t.Bits())
		}
	}
	return sizes
}

// numeralsNear returns the round numbers around a size, which are short with an
// exponent, and the size itself with its neighbours in the last place.
func numeralsNear(lit ast.Literal, size *big.Rat) (numerals []numeral.Numeral) {
	if lit.Exponent != "" {
		fraction := "0"
		if lit.Digits == "" {
			fraction = "1"
		}
		power := numeral.Logarithm(size, speller.ExponentBase(lit))
		for exponent := power - 1; exponent <= power+2; exponent++ {
			numerals = append(numerals, numeral.Numeral{Whole: "1", Fraction: fraction, Exponent: exponent})
		}
		if max(power, -power) > numeral.NearBits {
			return numerals
		}
	}
	places := 0
	if lit.Fraction != "" && !size.IsInt() {
		places = max(0, -numeral.Logarithm(size, lit.Base)) + 1
	}
	for _, step := range []int64{-1, 0, 1} {
		numerals = append(numerals, numeral.Near(size, lit.Base, places, step))
	}
	return append(numerals, numeral.Numeral{Whole: "1", Fraction: strings.Repeat("0", max(0, places-1)) + "1"})
}

// spelledForBoth puts a numeral into lit, in a style that both dialects take. If
// there is none it returns lit's own text.
func (p *pair) spelledForBoth(lit ast.Literal, n numeral.Numeral) string {
	if lit.Prefix == "" && hasLeadingZero(lit) {
		n.Whole = "0" + n.Whole
	}
	bothAccept := func(text string) bool { return p[0].Accepts(text) && p[1].Accepts(text) }
	text, _ := n.Spell(lit, bothAccept, "", "+")
	return cmp.Or(text, lit.Text)
}
