package conformance

// This file spells sizes as digits.

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/speller"
)

const (
	// longRun is enough digits for any tie of 64-bit floats. More are slow to
	// read, so an edge that needs them is seldom spelled in full.
	longRun = 1100
	// nearBits are kept of an edge that is cut short: more than any float has.
	nearBits = 160
)

// power returns base to an exponent that is not negative.
func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// ratio is power for an exponent of either sign.
func ratio(base, exponent int) *big.Rat {
	x := new(big.Rat).SetInt(power(base, max(exponent, -exponent)))
	if exponent < 0 {
		x.Inv(x)
	}
	return x
}

// logarithm returns that of x to a base, and may be out by one.
func logarithm(x *big.Rat, base int) int {
	return digitsFor(x.Num().BitLen()-x.Denom().BitLen(), base)
}

// digitsFor returns how many whole digits of a base so many bits are worth.
func digitsFor(bits, base int) int {
	return int(math.Floor(float64(bits) / math.Log2(float64(base))))
}

// numeral is digits to put into a literal.
type numeral struct {
	Whole, Fraction string
	Exponent        int
}

// numeralNear spells x to so many places, and then moves it by steps in the last one.
func numeralNear(x *big.Rat, base, places int, steps int64) numeral {
	n := power(base, places)
	n.Mul(n, x.Num())
	n.Quo(n, x.Denom())
	n.Add(n, big.NewInt(steps))
	digits := n.Abs(n).Text(base)
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	point := len(digits) - places
	return numeral{Whole: digits[:point], Fraction: cmp.Or(digits[point:], "0")}
}

// spell puts n into lit, in the first style that is accepted: with or without a
// leading zero, in either case, and with one of the signs before the exponent.
func (n numeral) spell(lit ast.Literal, accepts func(string) bool, signs ...string) (text string, ok bool) {
	for _, lead := range []string{"", "0"} {
		for _, change := range []func(string) string{strings.ToLower, strings.ToUpper} {
			for _, sign := range signs {
				text := speller.Respell(lit, lead+change(n.Whole), change(n.Fraction), sign+strconv.Itoa(n.Exponent))
				if accepts(text) {
					return text, true
				}
			}
		}
	}
	return "", false
}
