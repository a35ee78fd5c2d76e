package eval

import (
	"math"
	"math/bits"

	"github.com/numlit/numlit/internal/reader"
)

// This file holds the shortcuts for floats that are kept in a word. The processor
// rounds, and what is left to work out is whether that lost anything. They
// decline infinity and NaN, for which the exact path needs no big numbers.

func isFiniteFloat(f float64) bool { return math.Abs(f) <= math.MaxFloat64 }

// operateOnWordFloats returns x op y as a value of type t.
//
// A float32 or a narrower result is rounded twice, which does no harm: a float64 has more
// than twice its precision and two bits (Figueroa, "When is double rounding innocuous?").
func operateOnWordFloats(t *reader.Layout, op byte, x, y float64) (result number, ok bool) {
	isHarmless := t.Format.IsFloat64() || t.Format.IsWithin(reader.Format{Precision: 24, MaxExponent: 127})
	if !isFiniteFloat(x) || !isFiniteFloat(y) || !isHarmless {
		return result, false
	}
	var f float64
	var exact bool
	switch op {
	case '*':
		f = x * y
		exact = isProduct(f, x, y)
	case '/':
		if y == 0 {
			return result, false
		}
		f = x / y
		exact = isProduct(x, f, y)
	case '+':
		f = x + y
		exact = isSum(f, x, y)
	default:
		f = x - y
		exact = isSum(f, x, -y)
	}
	return narrowed(t, f, exact), true
}

// isSum reports whether sum, the rounded x + y, is exact. Taking the larger
// operand from it never rounds, so that gives the other back only if it is.
func isSum(sum, x, y float64) bool {
	return asBit(sum-x == y)&asBit(sum-y == x) != 0
}

// isProduct reports whether p, which is zero or near x × y, is exactly that.
func isProduct(p, x, y float64) bool {
	// A product has 106 bits, so from here up no residual can underflow.
	const leastSafe = 0x1p-960
	if math.Abs(p) >= leastSafe {
		return math.FMA(x, y, -p) == 0
	}
	if x == 0 || y == 0 {
		return p == 0
	}
	xFraction, xExponent := math.Frexp(x)
	yFraction, yExponent := math.Frexp(y)
	return math.FMA(xFraction, yFraction, -math.Ldexp(p, -xExponent-yExponent)) == 0
}

// narrowed rounds f to a type that is InWord. f stands for a finite number, and exact
// tells whether it is that number.
func narrowed(t *reader.Layout, f float64, exact bool) number {
	size := math.Abs(f)
	switch {
	case t.Format.IsFloat64():
	case t.Format.IsFloat32() && size <= math.MaxFloat32:
		size = float64(float32(size))
	default:
		mantissa, exponent := reader.FloatParts(size)
		size, _ = t.Format.Binary(mantissa, exponent, false)
	}
	if !isFiniteFloat(size) {
		return t.Float(math.Signbit(f), size, reader.Infinite)
	}
	return t.Float(math.Signbit(f), size, reader.LossOf(exact && size == math.Abs(f), size == 0))
}

// floatToInteger rounds a finite f to an integer type.
func floatToInteger(t *reader.Layout, f float64) (n number, ok bool) {
	size := math.Abs(f)
	if size >= 1<<64 {
		return n, false
	}
	whole := math.RoundToEven(size)
	return t.Short(f < 0, uint64(whole), 0, reader.LossOf(whole == size, whole == 0)), t.Holds(f < 0, uint64(whole))
}

// floatToFraction gives a finite f a decimal or rational type, if all its digits fit a word.
func floatToFraction(t *reader.Layout, f float64) (n number, ok bool) {
	if f == 0 {
		return number{Type: t}, true
	}
	mantissa, exponent := reader.FloatParts(f)
	zeros := bits.TrailingZeros64(mantissa)
	mantissa >>= zeros
	exponent += zeros
	if exponent >= 0 {
		n, ok = exactFraction(t, f < 0, mantissa<<exponent, 0)
		return n, ok && exponent <= bits.LeadingZeros64(mantissa)
	}
	places := -exponent
	if places >= len(reader.Tens) {
		return n, false
	}
	high, size := bits.Mul64(mantissa, reader.Tens[places]>>places) // a half is five tenths
	n, ok = exactFraction(t, f < 0, size, exponent)
	return n, ok && high == 0
}
