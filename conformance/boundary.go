package conformance

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
)

// boundary spells a number at or beside an edge of some literal's type.
func (g *generator) boundary() string {
	if len(g.examples) == 0 {
		return ""
	}
	e := pick(g.Rand, g.examples)
	if e.Constant != "" {
		return e.Text
	} else if g.IntN(5) == 0 { // zero, and leading zeros
		return e.Respell(pick(g.Rand, []string{"0", "00", "010", "09"}), "0", e.Exponent)
	}
	rule := g.rules[slices.IndexFunc(g.rules, func(r eval.Rule) bool { return r.Matches(e) })]
	x := g.edge(pick(g.Rand, append(slices.Clip(rule.Wider), rule.Type)))

	places := 0
	if e.Fraction != "" || e.Exponent != "" && e.Base == 10 {
		// This many places hold a binary fraction exactly, in any even base.
		places = x.Denom().BitLen() - 1 + pick(g.Rand, []int{0, 1, 1, 20})
	}
	n := new(big.Int).Exp(big.NewInt(int64(e.Base)), big.NewInt(int64(places)), nil)
	n.Mul(n, x.Num()).Quo(n, x.Denom()).Add(n, big.NewInt(g.Int64N(3)-1))
	digits, exponent := n.Abs(n).Text(e.Base), 0
	if e.Exponent != "" && e.Base == 10 {
		exponent, places = -places, 0
		if e.Fraction != "" {
			exponent, places = exponent+len(digits)-1, len(digits)-1
		}
	}
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	whole, fraction := digits[:len(digits)-places], digits[len(digits)-places:]
	if fraction == "" {
		fraction = "0"
	}
	power := strconv.Itoa(exponent)
	if exponent >= 0 && g.dialect.Accepts(e.Respell(e.Digits, e.Fraction, "+1")) {
		power = "+" + power
	}
	for _, lead := range []string{"", "0"} {
		for _, change := range []func(string) string{strings.ToLower, strings.ToUpper} {
			if text := e.Respell(lead+change(whole), change(fraction), power); g.dialect.Accepts(text) {
				return text
			}
		}
	}
	return e.Respell(whole, fraction, power)
}

// edge returns a magnitude at which something changes for the type.
func (g *generator) edge(t eval.Type) *big.Rat {
	bits := t.Bits()
	switch t.Kind() {
	case eval.IntegerKind:
		if bits == 0 { // where an implementation's own integers end
			bits = pick(g.Rand, []int{32, 54, 64, 128})
		}
		return dyadic(1, bits-g.IntN(2))
	case eval.DecimalKind:
		tie := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(big.NewInt(10), big.NewInt(28), nil))
		tie.Mul(tie, dyadic(2*g.Uint64N(1<<g.IntN(60))+1, -1))
		limit := dyadic(1, bits)
		return pick(g.Rand, []*big.Rat{tie, limit, new(big.Rat).Sub(limit, dyadic(1, -1))})
	}
	precision, most := 53, 1024
	if bits == 32 {
		precision, most = 24, 128
	}
	least, top := 3-most-precision, uint64(1)<<precision
	return pick(g.Rand, []*big.Rat{
		dyadic(top-1, most-precision),                   // the greatest
		dyadic(2*top-1, most-precision-1),               // the tie with infinity
		dyadic(top-1, least-1),                          // the tie of subnormal and normal
		dyadic(1+g.Uint64N(3), least-1),                 // the least, and its ties
		dyadic(top+2*g.Uint64N(top/2)+1, g.IntN(80)-60), // any tie
	})
}

// dyadic returns m × 2^exp.
func dyadic(m uint64, exp int) *big.Rat {
	num := new(big.Int).SetUint64(m)
	return new(big.Rat).SetFrac(num.Lsh(num, uint(max(exp, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(-exp, 0))))
}
