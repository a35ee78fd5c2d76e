package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/cockroachdb/apd/v3"

	"github.com/numlit/numlit/internal/reader"
)

// The types that the accessors convert to, named for their messages.
var (
	int64Type   = Signed("int64", 64)
	uint64Type  = Unsigned("uint64", 64)
	float64Type = Float("float64", 64)
	bigIntType  = Unbounded("big.Int")
	bigRatType  = Rational("big.Rat")
	apdType     = BigDecimal("apd.Decimal")
)

// Int64 returns v as an int64. Like every accessor it is exact or fails: with
// [ast.ErrOverflow] if v is out of range, and with [ErrInexact] if it would
// have to be rounded. To round, call [Value.Convert] or [Value.NearestFloat64].
func (v Value) Int64() (int64, error) {
	n := v.open()
	if isShortWhole(n) && n.Word <= math.MaxInt64 {
		return signedWord(n), nil
	}
	if f := math.Float64frombits(n.Word); n.Type.Kind == reader.Float && n.Type.InWord && math.Abs(f) < 1<<63 && f == math.Trunc(f) {
		return int64(f), nil
	}
	n, err := exactly(n, int64Type)
	return signedWord(n), err
}

// Uint64 returns v as a uint64, checked as by [Value.Int64].
func (v Value) Uint64() (uint64, error) {
	n := v.open()
	if isShortWhole(n) && !n.Negative {
		return n.Word, nil
	}
	n, err := exactly(n, uint64Type)
	return n.Word, err
}

// Float64 returns v as a float64, checked as by [Value.Int64]. An imaginary
// value is an [ErrType]: see [Value.Coefficient].
func (v Value) Float64() (float64, error) {
	n := v.open()
	if n.Type.Kind == reader.Float && n.Type.InWord {
		return n.Float(), nil
	}
	if isShortWhole(n) && n.Word <= 1<<53 {
		return float64(signedWord(n)), nil
	}
	n, err := exactly(n, float64Type)
	return math.Float64frombits(n.Word), err
}

// NearestFloat64 returns v as a language with only that type would store it. Unlike
// [Value.Float64] it rounds, ties to even, and gives infinity for a number that is
// too large. Of an imaginary value and of the zero Value it returns NaN.
func (v Value) NearestFloat64() float64 {
	n := v.open()
	switch {
	case n.Type.Kind == 0 || n.Type.Kind == reader.Imaginary:
		return math.NaN()
	case n.Type.InWord || !n.IsFinite():
		return n.Float()
	}
	nearest, ok := convertFinite(n, float64Type.layout())
	if !ok {
		return math.Inf(1 - 2*int(asBit(n.Negative)))
	}
	return nearest.Float()
}

// Any returns v exactly, as the Go type that a host would store:
//
//   - An integer is a uint64 if its type is unsigned and has at most 64 bits. Any
//     other is an int64 if that holds it, and else a *big.Int.
//   - A float is a float64 if that holds every value of its type. So are infinity
//     and NaN.
//   - An imaginary value is a complex128.
//   - A wider float, a decimal or a rational is a *big.Rat, whose zero has no sign.
//
// A big number is new. The zero Value gives nil.
func (v Value) Any() any {
	switch n := v.open(); {
	case n.Type.Kind == 0:
		return nil
	case n.Type.Kind == reader.Imaginary:
		return complex(0, n.Float())
	case n.Type.InWord || !n.IsFinite():
		return n.Float()
	case n.Type.Kind != reader.Integer:
		return n.Rat()
	case n.Type.Unsigned && n.Type.Bits <= 64:
		return n.Word
	case n.Large == nil && int64Type.layout().Holds(n.Negative, n.Word):
		return signedWord(n)
	default:
		return bigIntOf(n)
	}
}

// Coefficient returns the float64 that an imaginary value is i times, and any other
// value as it is.
func (v Value) Coefficient() Value {
	n := v.open()
	if n.Type.Kind != reader.Imaginary {
		return v
	}
	n.Type = float64Type.layout()
	return seal(n)
}

func bigIntOf(integer number) *big.Int {
	n := integer.Magnitude()
	if integer.Negative {
		n.Neg(n)
	}
	return n
}

// BigInt returns v as a new big.Int, checked as by [Value.Int64].
func (v Value) BigInt() (*big.Int, error) {
	n, err := exactly(v.open(), bigIntType)
	if err != nil {
		return nil, err
	}
	return bigIntOf(n), nil
}

// Rat returns v as a new big.Rat, which holds every finite real value exactly.
func (v Value) Rat() (*big.Rat, error) {
	n := v.open()
	if err := convertible(n.Type, bigRatType.layout()); err != nil {
		return nil, err
	}
	if !n.IsFinite() {
		return nil, bigRatType.overflow(v.String())
	}
	return n.Rat(), nil
}

// Decimal returns v as a new apd.Decimal: a decimal with its scale, and a float
// with all its digits. Only a rational whose digits never end is [ErrInexact]. A value
// beyond apd's own limits on exponents is an [ast.ErrOverflow].
func (v Value) Decimal() (*apd.Decimal, error) {
	n := v.open()
	if err := convertible(n.Type, apdType.layout()); err != nil {
		return nil, err
	}
	if !n.IsFinite() {
		if math.IsNaN(n.Float()) {
			return &apd.Decimal{Form: apd.NaN}, nil
		}
		return &apd.Decimal{Form: apd.Infinite, Negative: n.IsNegative()}, nil
	}
	w, err := exactly(n, apdType)
	if err != nil {
		return nil, err
	}
	d := &apd.Decimal{Negative: n.IsNegative(), Exponent: w.Exponent}
	d.Coeff.SetMathBigInt(w.Magnitude())
	leading := int64(d.Exponent) + d.NumDigits() - 1 // apd bounds the exponents of both ends
	if leading > apd.MaxExponent || d.Exponent < apd.MinExponent {
		return nil, apdType.rangeError(fmt.Sprintf("%s is out of range for %s, whose digits count 1e%d to 1e%d", abridge(v.String()), apdType, apd.MinExponent, apd.MaxExponent))
	}
	return d, nil
}

// exactly is convert for a result that must not be rounded. Its error leaves zero.
func exactly(n number, t Type) (number, error) {
	converted, err := convert(n, t.layout())
	switch {
	case err != nil:
		return number{}, err
	case converted.Loss != reader.Exact:
		return number{}, fmt.Errorf("%w: %s cannot hold %s exactly", ErrInexact, t, abridge(textOf(n)))
	}
	return converted, nil
}
