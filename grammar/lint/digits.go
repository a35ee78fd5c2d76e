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

// keepsDigits reports whether a rounded value, printed to as many digits as the
// literal has, gives those digits back. So 0.1 does, though no float equals it.
func (c *Checker) keepsDigits(lit *ast.Literal, v eval.Value) bool {
	kind := v.Type().Kind()
	if lit.Base != 10 || kind != eval.FloatKind && kind != eval.ImaginaryKind {
		return false
	}
	bits := v.Type().Bits()
	isDecimal := lit.ExponentBase == 0 || lit.ExponentBase == 10
	asWritten := isDecimal && lit.Custom == "" && c.strict.Scales[lit.Suffix] == nil
	switch {
	case lit.Constant != "":
		return true
	case asWritten && (bits == 32 || bits == 64):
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
	written := significant(lit.Digits + lit.Fraction)
	if lit.Custom != "" {
		decimal, err := c.strict.EvalAs(*lit, anyDecimal)
		if err != nil || decimal.Loss() != eval.Exact { // it has no last digit to keep
			return true
		}
		written = significant(decimal.String())
	}
	unrounded, err := c.strict.EvalAs(*lit, anyFraction)
	if err != nil || written == "" {
		return true
	}
	// Both are finite, and as v was rounded, not zero.
	meant, _ := unrounded.Rat()
	got, _ := v.Rat()
	units, _ := new(big.Rat).SetString(written)

	moved := new(big.Rat).Sub(got, meant)
	moved.Quo(moved, meant)
	moved.Mul(moved, units)
	return moved.Abs(moved).Cmp(big.NewRat(1, 2)) <= 0 || significantOf(v.String()) == written
}
