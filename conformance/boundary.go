package conformance

import (
	"math/big"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/speller"
)

// boundary spells a number at or beside an edge of some literal's type.
func (g *generator) boundary() string {
	if len(g.byRule) == 0 {
		return ""
	}
	e := g.withAnyWidth(pick(g.Rand, pick(g.Rand, g.byRule)))
	rule, ok := g.rules.RuleFor(e)
	switch {
	case !ok || e.Constant != "" || e.Custom != "":
		return e.Text
	case g.IntN(5) == 0:
		return g.withZeros(e)
	case rule.Pattern != "" && len(e.Digits) > 1 && g.IntN(2) == 0:
		return g.atCountOfDigits(e)
	}
	x := g.edge(e, rule)
	if factor := g.rules.Factor(e); factor != nil {
		x.Quo(x, factor)
	}
	return g.spellNear(e, x)
}

// groupByRule lets each rule have its turn, however many ways there are to spell
// its suffix. One for literals with no suffix, which are most used, is listed thrice.
func groupByRule(rules eval.Rules, examples []ast.Literal) (groups [][]ast.Literal) {
	for i, rule := range rules.Literals {
		group := slices.DeleteFunc(slices.Clone(examples), func(e ast.Literal) bool { return rules.RuleIndex(e) != i })
		if len(group) == 0 {
			continue
		}
		groups = append(groups, group)
		if len(rule.Suffixes) == 0 && !rule.OpenSuffix {
			groups = append(groups, group, group)
		}
	}
	return groups
}

// withZeros spells zero, or leading zeros. Those matter most where nothing else
// gives the base, so the shortest example often takes the place of e.
func (g *generator) withZeros(e ast.Literal) string {
	if g.IntN(4) == 0 {
		e = slices.MinFunc(g.examples, func(a, b ast.Literal) int { return len(a.Text) - len(b.Text) })
	}
	return speller.Respell(e, pick(g.Rand, []string{"0", "00", "010", "09", "0777"}), "0", e.Exponent)
}

// atCountOfDigits spells a small number with about as many digits as e. An example
// is the shortest of its shape, so that is where a Pattern that counts them turns.
func (g *generator) atCountOfDigits(e ast.Literal) string {
	digit := strconv.FormatInt(g.Int64N(int64(e.Base)), e.Base)
	return speller.Respell(e, speller.Padded(digit, len(e.Digits)-g.IntN(2)), e.Fraction, e.Exponent)
}

// withAnyWidth changes an example's Width, if it has one.
func (g *generator) withAnyWidth(e ast.Literal) ast.Literal {
	if e.Width == "" {
		return e
	}
	width := pick(g.Rand, []int{1, 2, 7, 8, 16, 31, 32, 33, 63, 64, 65, 128, 256})
	resized, err := g.dialect.Parse(strings.Replace(e.Text, e.Width, strconv.Itoa(width), 1))
	if err != nil {
		return e
	}
	return resized
}

// spellNear writes x in the shape of e, to within one in the last place.
func (g *generator) spellNear(e ast.Literal, x *big.Rat) string {
	spare := pick(g.Rand, []int{0, 1, 1, 20}) // digits past the last that x needs
	exponent := 0
	if e.Exponent != "" {
		exponent = exponentFor(e, x, spare)
		x = new(big.Rat).Mul(x, ratio(speller.ExponentBase(e), -exponent))
	}
	places := 0
	if e.Fraction != "" {
		places = placesFor(x, e.Base) + spare
	}
	if max(places, logarithm(x, e.Base)) > longRun+spare && g.IntN(16) != 0 {
		return ""
	}

	n := numeralNear(x, e.Base, places, g.Int64N(3)-1)
	n.Exponent = exponent
	return g.respell(e, n)
}

// exponentFor brings x near 1 if e has a fraction, and else makes it whole.
func exponentFor(e ast.Literal, x *big.Rat, spare int) int {
	base := speller.ExponentBase(e)
	size := logarithm(x, base)
	switch {
	case e.Fraction != "":
		return size
	case size > longRun:
		return size - digitsFor(nearBits, base)
	case x.IsInt() && spare < 2: // an integer's exponent may not be negative
		return 0
	}
	return -placesFor(x, base) - spare
}

// placesFor returns the places that hold x exactly, or if those are too many,
// enough to come very near.
func placesFor(x *big.Rat, base int) int {
	exact := sort.Search(longRun, func(places int) bool {
		unit := power(base, places)
		return unit.Rem(unit, x.Denom()).Sign() == 0
	})
	if exact < longRun {
		return exact
	}
	return max(0, -logarithm(x, base)) + digitsFor(nearBits, base)
}

// respell puts digits into e, in a style that the dialect takes if there is one.
func (g *generator) respell(e ast.Literal, n numeral) string {
	plus := ""
	if n.Exponent >= 0 && g.dialect.Accepts(speller.Respell(e, e.Digits, e.Fraction, "+1")) {
		plus = "+"
	}
	text, ok := n.spell(e, g.dialect.Accepts, plus)
	if !ok {
		return speller.Respell(e, n.Whole, n.Fraction, plus+strconv.Itoa(n.Exponent))
	}
	return text
}
