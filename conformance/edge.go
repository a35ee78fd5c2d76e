package conformance

// An edge is a size at which something changes for a literal: its type, its
// rounding, or whether it has a value at all.

import (
	"math/big"

	"github.com/numlit/numlit/eval"
)

// wordSizes are where an implementation's own integers end.
var wordSizes = []int{32, 54, 64, 128}

// edgeOfRule returns an edge of any type that the rule can give, or its Limit.
func (g *generator) edgeOfRule(rule eval.Rule) *big.Rat {
	if rule.Limit != nil && g.IntN(2) == 0 {
		return new(big.Rat).SetInt(rule.Limit)
	}
	if rule.Overflow != (eval.Leniency{}) && g.IntN(8) == 0 { // a wrap may end past the type's own width
		return dyadic(big.NewInt(1), pick(g.Rand, []int{8, 16, 32, 64, 128}))
	}
	t := pick(g.Rand, eval.Rules{Literals: []eval.Rule{rule}}.Types())
	switch t.Kind() {
	case eval.IntegerKind:
		return g.integerEdge(t.Bits())
	case eval.DecimalKind:
		return g.decimalEdge(t)
	case eval.RationalKind:
		return g.rationalEdge()
	}
	return g.floatEdge(t)
}

// integerEdge serves both signs, whenever they apply. Zero bits are unbounded.
func (g *generator) integerEdge(bits int) *big.Rat {
	if bits == 0 {
		bits = pick(g.Rand, wordSizes)
	}
	return dyadic(big.NewInt(1), bits-g.IntN(2))
}

func (g *generator) decimalEdge(t eval.Type) *big.Rat {
	unit := ratio(10, -placesOf(t))
	halves := new(big.Int).SetUint64(1 + g.Uint64N(2<<g.IntN(60)))
	limit := dyadic(big.NewInt(1), t.Bits())
	if t.Bits() == 0 {
		limit = g.integerEdge(0)
	}
	return pick(g.Rand, append(decimalLimits(t),
		new(big.Rat).Mul(unit, dyadic(halves, -1)), // a tie, or a value: each rounding turns at one of them
		limit,
		new(big.Rat).Sub(limit, big.NewRat(1, 2)),
	))
}

// rationalEdge is where an implementation would fail if it were not exact.
func (g *generator) rationalEdge() *big.Rat {
	if g.IntN(2) == 0 {
		return g.floatEdge(eval.Float("float", 64))
	}
	edge := g.integerEdge(0)
	if g.IntN(2) == 0 {
		edge.Inv(edge)
	}
	return edge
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
