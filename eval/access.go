package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/cockroachdb/apd/v3"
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
	switch l := v.typ.layout(); {
	case l.kind == FloatKind && l.inWord:
		f := math.Float64frombits(v.word)
		if math.Abs(f) < 1<<63 && float64(int64(f)) == f {
			return int64(f), nil
		}
	case v.isShortWhole(l) && v.word <= math.MaxInt64:
		return v.signedWord(), nil
	}
	w, err := v.exactly(int64Type)
	return w.signedWord(), err
}

// Uint64 returns v as a uint64, checked as by [Value.Int64].
func (v Value) Uint64() (uint64, error) {
	switch l := v.typ.layout(); {
	case l.kind == FloatKind && l.inWord:
		f := math.Float64frombits(v.word)
		if 0 <= f && f < 1<<64 && float64(uint64(f)) == f {
			return uint64(f), nil
		}
	case v.isShortWhole(l) && !v.negative:
		return v.word, nil
	}
	w, err := v.exactly(uint64Type)
	return w.word, err
}

// Float64 returns v as a float64, checked as by [Value.Int64]. An imaginary
// value is an [ErrType]: see [Value.Coefficient].
func (v Value) Float64() (float64, error) {
	switch l := v.typ.layout(); {
	case l.kind == FloatKind && l.inWord:
		return math.Float64frombits(v.word), nil
	case v.isShortWhole(l) && v.word <= 1<<53:
		return float64(v.signedWord()), nil
	}
	w, err := v.exactly(float64Type)
	return math.Float64frombits(w.word), err
}

// NearestFloat64 returns v as a language with only that type would store it. Unlike
// [Value.Float64] it rounds, ties to even, and gives infinity for a number that is
// too large. Of an imaginary value and of the zero Value it returns NaN.
func (v Value) NearestFloat64() float64 {
	switch l := v.typ.layout(); {
	case l.kind == 0 || l.kind == ImaginaryKind:
		return math.NaN()
	case l.inWord || !v.isFinite():
		return v.float()
	}
	// An error would cost the digits of its message.
	w, ok := Value{}, false
	if v.typ.layout().isScaled() && v.wide == nil {
		w, ok = float64Type.Scaled(v.negative, v.word, int(v.exponent))
	}
	if !ok {
		w, ok = v.convertFinite(float64Type)
	}
	if !ok {
		w = float64Type.float(v.negative, math.Inf(1), Infinite)
	}
	return w.float()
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
	switch l := v.typ.layout(); {
	case l.kind == 0:
		return nil
	case l.kind == IntegerKind:
		return v.anyInteger(l)
	case l.kind == ImaginaryKind:
		return complex(0, v.float())
	case v.typ.isWithinFloat64() || !v.isFinite():
		return v.NearestFloat64()
	}
	return v.rat()
}

// Coefficient returns the float64 that an imaginary value is i times, and any other
// value as it is.
func (v Value) Coefficient() Value {
	if v.typ.Kind() == ImaginaryKind {
		v.typ = float64Type
	}
	return v
}

func (v Value) anyInteger(l layout) any {
	switch {
	case l.unsigned && l.bits <= 64:
		return v.word
	case v.wide == nil && int64Type.layout().holdsWord(v.negative, v.word):
		return v.signedWord()
	}
	return v.bigInt()
}

// bigInt takes an integer.
func (v Value) bigInt() *big.Int {
	n := v.magnitude()
	if v.negative {
		n.Neg(n)
	}
	return n
}

// BigInt returns v as a new big.Int, checked as by [Value.Int64].
func (v Value) BigInt() (*big.Int, error) {
	v, err := v.exactly(bigIntType)
	if err != nil {
		return nil, err
	}
	return v.bigInt(), nil
}

// Rat returns v as a new big.Rat, which holds every finite real value exactly.
func (v Value) Rat() (*big.Rat, error) {
	if err := v.typ.convertible(bigRatType); err != nil {
		return nil, err
	}
	if !v.isFinite() {
		return nil, bigRatType.overflow(v.String())
	}
	return v.rat(), nil
}

// Decimal returns v as a new apd.Decimal: a decimal with its scale, and a float
// with all its digits. Only a rational whose digits never end is [ErrInexact]. A value
// beyond apd's own limits on exponents is an [ast.ErrOverflow].
func (v Value) Decimal() (*apd.Decimal, error) {
	if err := v.typ.convertible(apdType); err != nil {
		return nil, err
	}
	if !v.isFinite() {
		if math.IsNaN(v.float()) {
			return &apd.Decimal{Form: apd.NaN}, nil
		}
		return &apd.Decimal{Form: apd.Infinite, Negative: v.isNegative()}, nil
	}
	w, err := v.exactly(apdType)
	if err != nil {
		return nil, err
	}
	d := &apd.Decimal{Negative: v.isNegative(), Exponent: w.exponent}
	d.Coeff.SetMathBigInt(w.magnitude())
	leading := int64(d.Exponent) + d.NumDigits() - 1 // apd bounds the exponents of both ends
	if leading > apd.MaxExponent || d.Exponent < apd.MinExponent {
		return nil, apdType.rangeError(fmt.Sprintf("%s is out of range for %s, whose digits count 1e%d to 1e%d", abridge(v.String()), apdType, apd.MinExponent, apd.MaxExponent))
	}
	return d, nil
}

func (v Value) exactly(t Type) (Value, error) {
	w, err := v.Convert(t)
	if err == nil && w.loss != Exact {
		return Value{}, fmt.Errorf("%w: %s cannot hold %s exactly", ErrInexact, t, abridge(v.String()))
	}
	return w, err
}
