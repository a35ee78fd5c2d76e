package conformance

// An edge is a size at which something changes for a literal: its type, its
// rounding, or whether it has a value at all. Generating cases and comparing
// dialects both aim at edges.

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// edgesOf returns those that a literal's rule and width set, before any scale.
func edgesOf(rules *eval.Rules, lit ast.Literal) (sizes []*big.Rat) {
	powersOfTwo := func(exponents ...int) {
		for _, exponent := range exponents {
			sizes = append(sizes, ratio(2, exponent))
		}
	}
	rule, _ := rules.RuleFor(lit)
	if rule.Limit != nil {
		sizes = append(sizes, new(big.Rat).SetInt(rule.Limit))
	}
	if rule.Overflow != (eval.Leniency{}) || rules.Lenient {
		powersOfTwo(8, 16, 32, 64, 128) // a wrap may end past the type's own width
	}
	if width, err := strconv.Atoi(lit.Width); err == nil && width <= longRun {
		powersOfTwo(width-1, width)
	}
	for _, t := range typesOf(rule) {
		if precision, past := floatFormat(t); precision > 0 {
			powersOfTwo(precision, past, 2-past-precision)
		} else if t.Bits() != 0 {
			powersOfTwo(t.Bits()-1, t.Bits())
		}
		if t.Kind() == eval.DecimalKind {
			sizes = append(sizes, decimalEdges(t)...)
		}
	}
	return sizes
}

func typesOf(rule eval.Rule) []eval.Type { return eval.Rules{Literals: []eval.Rule{rule}}.Types() }

// floatFormat returns a float type's precision in bits, and the exponent of the
// first power of two past its range.
func floatFormat(t eval.Type) (precision, past int) {
	precision, maxExponent := t.FloatParameters()
	return precision, maxExponent + 1
}

// decimalEdges returns a size for each way to round, at which it parts from the others, and
// the type's limits on either side of the point, unless they take over longRun digits.
func decimalEdges(t eval.Type) (sizes []*big.Rat) {
	tenth := ratio(10, -placesOf(t)-1)
	for _, tenths := range []int64{1, 5, 15, 25} {
		sizes = append(sizes, new(big.Rat).Mul(big.NewRat(tenths, 1), tenth))
	}
	before, after, limited := t.Limits()
	for _, exponent := range []int{before, -after} {
		if limited && max(exponent, -exponent) <= longRun {
			sizes = append(sizes, ratio(10, exponent))
		}
	}
	return sizes
}

// placesOf returns how many digits a decimal type keeps of those that never end.
func placesOf(t eval.Type) int {
	rational := eval.Rational("rational")
	one, _ := eval.Of(1).Convert(rational)
	three, _ := eval.Of(3).Convert(rational)
	third, _ := one.Div(three)
	rounded, _ := third.Convert(t)
	_, fraction, _ := strings.Cut(rounded.String(), ".")
	return len(fraction)
}

// edge returns one of a literal's edges, or a size that one of its types finds hard.
func (g *generator) edge(e ast.Literal, rule eval.Rule) *big.Rat {
	t := pick(g.Rand, typesOf(rule))
	switch precision, _ := t.FloatParameters(); {
	case precision > 0 && g.IntN(8) != 0:
		return g.floatEdge(t)
	case t.Kind() == eval.RationalKind && g.IntN(2) == 0: // where an implementation would fail if it were not exact
		return g.floatEdge(eval.Float("float", 64))
	case t.Kind() == eval.DecimalKind && g.IntN(3) == 0: // a tie, or a value: each rounding turns at one of them
		halves := new(big.Int).SetUint64(1 + g.Uint64N(2<<g.IntN(60)))
		return new(big.Rat).Mul(dyadic(halves, -1), ratio(10, -placesOf(t)))
	}
	edges := edgesOf(&g.rules, e)
	if t.Bits() == 0 { // an implementation's own integers end somewhere
		edges = append(edges, ratio(2, pick(g.Rand, []int{32, 54, 64, 128})-g.IntN(2)))
	}
	return pick(g.Rand, edges)
}

func (g *generator) floatEdge(t eval.Type) *big.Rat {
	precision, past := floatFormat(t)
	least := 3 - past - precision // the exponent of the least subnormal
	switch g.IntN(5) {
	case 0: // the greatest
		return dyadic(allOnes(precision), past-precision)
	case 1: // the tie with infinity
		return dyadic(allOnes(precision+1), past-precision-1)
	case 2: // the tie of subnormal and normal
		return dyadic(allOnes(precision), least-1)
	case 3: // the least, and its ties
		return dyadic(big.NewInt(1+g.Int64N(3)), least-1)
	}
	// Any tie has one bit too many, and that bit is set.
	tie := big.NewInt(1)
	for range precision {
		tie.Lsh(tie, 1)
		tie.SetBit(tie, 0, g.UintN(2))
	}
	tie.SetBit(tie, 0, 1)
	reach := min(past-2, precision+20)
	return dyadic(tie, g.IntN(2*reach)-reach-precision)
}

func allOnes(bits int) *big.Int { return new(big.Int).Sub(power(2, bits), big.NewInt(1)) }

// dyadic returns m × 2^exponent.
func dyadic(m *big.Int, exponent int) *big.Rat {
	return new(big.Rat).Mul(new(big.Rat).SetInt(m), ratio(2, exponent))
}
