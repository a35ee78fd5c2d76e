package conformance

// This file chooses the texts that Diff judges. The walk of both automata gives
// every spelling. It cannot see what digits are worth, so each kind of literal
// that it finds is spelled again with chosen digits.

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/trait"
)

// hugeExponent is beyond every type, and beyond what is worked out exactly.
const hugeExponent = 999_999_999

// eachText calls judge once for each chosen text that either dialect parses. The texts
// are the same whichever dialect is the first.
func (p *pair) eachText(judge func(text string, lits parses)) {
	seen := map[string]bool{}
	specimens := map[[2]anatomy]string{} // the plainest text of each kind
	add := func(texts ...string) {
		for _, text := range texts {
			if seen[text] {
				continue
			}
			seen[text] = true
			lits := p.parse(text)
			if lits[0].Text == "" && lits[1].Text == "" {
				continue
			}
			judge(text, lits)
			kind := [2]anatomy{p[0].anatomyOf(lits[0]), p[1].anatomyOf(lits[1])}
			if held, known := specimens[kind]; !known || plainestFirst(text, held) < 0 {
				specimens[kind] = text
			}
		}
	}
	probes, _ := dfa.Probes(p[0].program.Automaton.Table, p[1].program.Automaton.Table)
	add(probes...)
	for _, d := range p {
		for _, text := range probes {
			add(d.withValidBase(text)...)
		}
		for _, example := range d.Examples() {
			add(example.Text)
		}
	}
	for _, vary := range []func(ast.Literal) []string{withOtherWidths, trait.WithOtherDigits, withHugeExponent, withMinus} {
		for _, text := range slices.Collect(maps.Values(specimens)) {
			for _, lit := range p.parse(text) {
				if lit.Text != "" {
					add(vary(lit)...)
				}
			}
		}
	}
	for _, text := range slices.Collect(maps.Values(specimens)) {
		add(p.atEdges(p.parse(text))...)
	}
}

// withValidBase mends a text such as 1#1, as the automaton takes any numeral for a base.
func (d side) withValidBase(text string) (mended []string) {
	lit := d.program.Example(text)
	if lit.Prefix == "" || d.Accepts(text) {
		return nil
	}
	afterWidth := strings.Index(text, lit.Width) + len(lit.Width)
	for _, base := range []string{"2", "16", "36"} {
		mended = append(mended, text[:afterWidth]+strings.Replace(text[afterWidth:], lit.Prefix, base, 1))
	}
	return mended
}

// anatomy is all that a literal's value depends on, but for its digits.
type anatomy struct {
	rule, base             int
	scale, width, constant string

	minus, padded, digits, point, fraction, exponent, custom, sized bool
}

func (d side) anatomyOf(lit ast.Literal) anatomy {
	if lit.Text == "" {
		return anatomy{}
	}
	a := anatomy{
		rule:     d.rules.RuleIndex(lit),
		base:     lit.Base,
		constant: lit.Constant,
		minus:    lit.Sign == "-",
		padded:   lit.Prefix == "" && trait.HasLeadingZero(lit) && lit.Form() != ast.Float,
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

// withHugeExponent has a separator too, as the other may take all after that for a suffix.
func withHugeExponent(lit ast.Literal) []string {
	return []string{speller.Respell(lit, "1"+trait.Separator(lit)+"0", "0", strconv.Itoa(hugeExponent))}
}

func withMinus(lit ast.Literal) []string {
	switch {
	case lit.Sign != "":
		return nil
	case lit.Minus != 0:
		return []string{"-" + lit.Text, string(lit.Minus) + lit.Text}
	}
	return []string{"-" + lit.Text}
}

var (
	smallNumerals = []numeral{
		{Whole: "0", Fraction: "0"},
		{Whole: "0", Fraction: "1"},
		{Whole: "1", Fraction: "1"},
		{Whole: "1", Fraction: "1", Exponent: -1},
	}
	hugeNumerals = []numeral{
		{Whole: "0", Fraction: "0", Exponent: hugeExponent},
		{Whole: "0", Fraction: "0", Exponent: -hugeExponent},
		{Whole: "1", Fraction: "1", Exponent: hugeExponent},
		{Whole: "1", Fraction: "1", Exponent: -hugeExponent},
	}
)

// atEdges spells a literal that both dialects take at the edges of the types of both.
func (p *pair) atEdges(lits parses) (texts []string) {
	if lits[0].Text == "" || lits[1].Text == "" || lits[0].Constant != "" && lits[1].Constant != "" {
		return nil
	}
	sizes := map[string]*big.Rat{} // the two have most in common
	for i, d := range p {
		for _, size := range edgesOf(&d.rules, lits[i]) {
			size.Quo(size, d.scaleOf(lits[i]))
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

// numeralsNear returns the round numbers around a size, which are short with an
// exponent, and the size itself with its neighbours in the last place.
func numeralsNear(lit ast.Literal, size *big.Rat) (numerals []numeral) {
	if lit.Exponent != "" {
		fraction := "0"
		if lit.Digits == "" {
			fraction = "1"
		}
		order := logarithm(size, speller.ExponentBase(lit))
		for exponent := order - 1; exponent <= order+2; exponent++ {
			numerals = append(numerals, numeral{Whole: "1", Fraction: fraction, Exponent: exponent})
		}
		if max(order, -order) > nearBits {
			return numerals
		}
	}
	places := 0
	if lit.Fraction != "" && !size.IsInt() {
		places = max(0, -logarithm(size, lit.Base)) + 1
	}
	for _, step := range []int64{-1, 0, 1} {
		numerals = append(numerals, numeralNear(size, lit.Base, places, step))
	}
	return append(numerals, numeral{Whole: "1", Fraction: strings.Repeat("0", max(0, places-1)) + "1"})
}

// spelledForBoth puts a numeral into lit, in a style that both dialects take. If
// there is none it returns lit's own text.
func (p *pair) spelledForBoth(lit ast.Literal, n numeral) string {
	if lit.Prefix == "" && trait.HasLeadingZero(lit) {
		n.Whole = "0" + n.Whole
	}
	bothAccept := func(text string) bool { return p[0].Accepts(text) && p[1].Accepts(text) }
	text, _ := n.spell(lit, bothAccept, "", "+")
	return cmp.Or(text, lit.Text)
}
