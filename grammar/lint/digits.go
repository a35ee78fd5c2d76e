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

// keepsDigits reports whether a rounded float, printed to as many digits as its
// decimal literal has, gives those back. So 0.1 does, though no float equals it.
func (c *Checker) keepsDigits(lit *ast.Literal, v eval.Value) bool {
	bits := v.Type().Bits()
	isDecimal := lit.ExponentBase == 0 || lit.ExponentBase == 10
	asWritten := isDecimal && lit.Custom == "" && c.strict.Scales[lit.Suffix] == nil
	if asWritten && (bits == 32 || bits == 64) {
		return keepsDigitsQuickly(lit, v)
	}
	return c.keepsDigitsExactly(lit, v)
}

// keepsDigitsQuickly is for the floats that Go has.
func keepsDigitsQuickly(lit *ast.Literal, v eval.Value) bool {
	f, _ := v.Float64()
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

// keepsDigitsExactly is for any float, whatever multiplies its digits. They come
// back if rounding moved the number by at most half a unit of the last.
func (c *Checker) keepsDigitsExactly(lit *ast.Literal, v eval.Value) bool {
	r, ok := c.measure(lit, v)
	if !ok {
		return true
	}
	twice := new(big.Rat).Add(r.moved, r.moved)
	return twice.Cmp(r.lastPlace) <= 0 || r.shortest == r.digits
}

// rounding is what a type did to a decimal literal. Its numbers have no sign.
type rounding struct {
	digits     string // the significant ones that were written
	shortest   string // the fewest that give the value
	meant, got *big.Rat
	moved      *big.Rat // the distance between those two
	lastPlace  *big.Rat // what a unit of the last digit is worth
}

// measure takes a finite, rounded value. It fails if lit has no last digit.
func (c *Checker) measure(lit *ast.Literal, v eval.Value) (r rounding, ok bool) {
	r.digits = c.writtenDigits(lit)
	unrounded, err := c.strict.EvalAs(*lit, anyFraction)
	if err != nil || r.digits == "" {
		return r, false
	}
	r.shortest = significantOf(v.String())
	r.meant = magnitude(unrounded)
	r.got = magnitude(v)
	r.moved = new(big.Rat).Sub(r.got, r.meant)
	r.moved.Abs(r.moved)
	units, ok := new(big.Rat).SetString(r.digits)
	if !ok {
		return r, false
	}
	r.lastPlace = units.Quo(r.meant, units)
	return r, true
}

// magnitude returns the size of a finite value.
func magnitude(v eval.Value) *big.Rat {
	x, _ := v.Rat()
	return x.Abs(x)
}

// writtenDigits returns lit's significant digits, or "" if they never end.
func (c *Checker) writtenDigits(lit *ast.Literal) string {
	if lit.Custom == "" {
		return significant(lit.Digits + lit.Fraction)
	}
	decimal, err := c.strict.EvalAs(*lit, anyDecimal)
	if err != nil || decimal.Loss() != eval.Exact {
		return ""
	}
	return significant(decimal.String())
}
