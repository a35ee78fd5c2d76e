package lint

// This file tells a float that only stands for its digits, as 0.1 does, from one
// that has lost some.

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// The types that hold a literal's number before it is rounded.
var (
	anyFraction = eval.Rational("fraction")
	anyDecimal  = eval.BigDecimal("decimal")
)

// significant returns digits without separators, a point, or zeros at either end.
func significant(digits string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, digits), "0")
}

// significantOf is significant for a float that may be printed with an exponent.
func significantOf(text string) string {
	mantissa, _, _ := strings.Cut(text, "e")
	return significant(mantissa)
}

// keepsDigitsQuickly is [rounding.keepsDigits] without big numbers, where that can
// be sure.
func (c *Checker) keepsDigitsQuickly(lit *ast.Literal, v eval.Value) (keeps, isSure bool) {
	bits := v.Type().Bits()
	isDecimal := lit.ExponentBase == 0 || lit.ExponentBase == 10
	switch {
	case !isDecimal || lit.Custom != "" || c.strict.Factor(*lit) != nil:
	case !isStandard(v.Type()):
	case bits == 32 || bits == 64:
		return goFloatKeepsDigits(lit, v), true
	case bits > 64 && len(lit.Digits)+len(lit.Fraction) <= 18 && isNormalWide(v):
		return true, true
	}
	return false, false
}

// isNormalWide reports whether a float of 80 or 128 bits has all its precision,
// and so keeps 18 digits. Its encoding has 15 bits of exponent after the sign.
func isNormalWide(v eval.Value) bool {
	high, _, _ := v.FloatBits()
	return high>>(v.Type().Bits()-80)&(1<<15-1) != 0
}

func goFloatKeepsDigits(lit *ast.Literal, v eval.Value) bool {
	f, _ := v.Coefficient().Float64()
	always, leastNormal := 15, 0x1p-1022 // a normal float keeps this many digits
	if v.Type().Bits() == 32 {
		always, leastNormal = 6, 0x1p-126
	}
	if len(lit.Digits)+len(lit.Fraction) <= always && math.Abs(f) >= leastNormal {
		return true
	}
	written := significant(lit.Digits + lit.Fraction)
	for _, precision := range []int{-1, len(written) - 1} {
		if significantOf(strconv.FormatFloat(f, 'e', precision, v.Type().Bits())) == written {
			return true
		}
	}
	return false
}

// keepsDigits reports whether a rounded float, printed to as many digits as its
// decimal literal has, gives those back. So 0.1 does, though no float equals it.
// They come back if rounding moved the number by at most half a unit of the last.
func (r rounding) keepsDigits() bool {
	// Next to a power of two, the shortest may be up to a whole unit away.
	return r.movedOver(r.place, 2) <= 0 || r.movedOver(r.place, 1) <= 0 && r.shortest() == r.digits
}

// rounding is what a type did to a decimal literal. Its numbers have no sign.
type rounding struct {
	value   eval.Value
	digits  string // the significant ones that were written
	isWhole bool   // of the value
	// These have one denominator, which is left out: to reduce fractions is slow.
	meant *big.Int
	moved *big.Int // the distance from that to the value
	place *big.Int // what a unit of the last digit is worth
	one   *big.Int
}

// shortest returns the fewest digits that give the value.
func (r rounding) shortest() string { return significantOf(r.value.String()) }

// movedOver compares the distance with size / parts.
func (r rounding) movedOver(size *big.Int, parts int64) int {
	return product(r.moved, big.NewInt(parts)).Cmp(size)
}

func product(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

// measure takes a finite, rounded value. It fails if lit has no last digit.
func (c *Checker) measure(lit *ast.Literal, v eval.Value) (r rounding, ok bool) {
	r = rounding{value: v, digits: c.writtenDigits(lit)}
	units, ok := new(big.Int).SetString(r.digits, 10)
	unrounded, err := c.strict.EvalWritten(*lit, anyFraction)
	if err != nil || !ok {
		return r, false
	}
	meant, got := magnitude(unrounded), magnitude(v)
	below := product(meant.Denom(), units)
	r.isWhole = got.IsInt()
	r.one = new(big.Int).Lsh(below, got.Denom().TrailingZeroBits()) // a float's is a power of two
	r.place = product(meant.Num(), got.Denom())
	r.meant = product(r.place, units)
	r.moved = product(got.Num(), below)
	r.moved.Abs(r.moved.Sub(r.moved, r.meant))
	return r, true
}

// magnitude returns the size of a finite value.
func magnitude(v eval.Value) *big.Rat {
	x, _ := v.Coefficient().Rat()
	return x.Abs(x)
}

// writtenDigits returns lit's significant digits, or "" if they never end.
func (c *Checker) writtenDigits(lit *ast.Literal) string {
	if lit.Custom == "" {
		return significant(lit.Digits + lit.Fraction)
	}
	decimal, err := c.strict.EvalWritten(*lit, anyDecimal)
	if err != nil || decimal.Loss() != eval.Exact {
		return ""
	}
	return significant(decimal.String())
}

// isStandard reports whether a float type is the one that its width alone stands for.
func isStandard(t eval.Type) bool {
	precision, _ := t.FloatParameters()
	usual, _ := eval.Float("usual", t.Bits()).FloatParameters()
	return precision == usual
}
