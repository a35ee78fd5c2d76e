package reader

import (
	"math"
	"math/big"
)

// Value is a number of some type.
type Value struct {
	Type  *Layout
	Word  uint64 // the bits of a float64 if the type is InWord, or else a magnitude
	Large *Large // a magnitude that does not fit there
	Detail
}

// Detail is the small parts of a Value. They are apart so that it fits Go's registers.
type Detail struct {
	Exponent int32 // the magnitude is times this power of ten, or of two in a float
	Negative bool  // false for an integer's zero, and if the type is InWord
	Loss     Loss
}

// These exponents mark the wide floats that are no numbers.
const infinityMark, nanMark = math.MaxInt32, math.MinInt32

// Large is the magnitude Rat × Base^Power. The power is worked out only when it is
// asked for, so that a short text is always cheap to read.
type Large struct {
	Rat   big.Rat // whole, unless the type is rational
	Base  int
	Power int
}

// Loss tells how a value differs from the number that it was made from.
type Loss uint8

// The kinds of loss.
const (
	Exact Loss = iota
	Rounded
	Underflowed
	Wrapped
	Promoted
	Infinite
	Saturated
)

// LossOf returns the loss of a number that was rounded, unless it is exact.
func LossOf(exact, zero bool) Loss {
	switch {
	case exact:
		return Exact
	case zero:
		return Underflowed
	}
	return Rounded
}

// SignBit is that of a float64.
const SignBit = 1 << 63

// Short returns ±size × 10^exponent, which t must hold.
func (t *Layout) Short(negative bool, size uint64, exponent int, loss Loss) Value {
	negative = bit(negative)&bit(size != 0) != 0
	return Value{Type: t, Word: size, Detail: Detail{Exponent: int32(exponent), Negative: negative, Loss: loss}}
}

// Long is Short for a size of any length, which it copies.
func (t *Layout) Long(negative bool, size *big.Int, exponent int, loss Loss) Value {
	if size.IsUint64() {
		return t.Short(negative, size.Uint64(), exponent, loss)
	}
	large := new(Large)
	large.Rat.SetInt(size)
	return Value{Type: t, Large: large, Detail: Detail{Exponent: int32(exponent), Negative: negative, Loss: loss}}
}

// Float returns a float of a size that t holds exactly.
func (t *Layout) Float(negative bool, size float64, loss Loss) Value {
	if t.NoNegativeZero && size == 0 {
		negative = false
	}
	if hasWideFloats && !t.InWord {
		return t.wideFloat(negative, size, loss)
	}
	word := math.Float64bits(size)&^SignBit | uint64(bit(negative))*SignBit
	return Value{Type: t, Word: word, Detail: Detail{Loss: loss}}
}

func (t *Layout) wideFloat(negative bool, size float64, loss Loss) Value {
	v := Value{Type: t, Detail: Detail{Negative: negative, Loss: loss}}
	switch {
	case math.IsNaN(size):
		v.Exponent = nanMark
	case math.IsInf(size, 0):
		v.Exponent = infinityMark
	default:
		mantissa, exponent := FloatParts(size)
		v.Word, v.Exponent = mantissa, int32(exponent)
	}
	return v
}

// Float returns a float that is InWord. For a wider one it returns a stand-in of the
// same sign: 0, 1, infinity or NaN.
func (v Value) Float() float64 {
	if !hasWideFloats || v.Type.InWord {
		return math.Float64frombits(v.Word)
	}
	size := 1.0
	switch {
	case v.Exponent == nanMark:
		size = math.NaN()
	case v.Exponent == infinityMark:
		size = math.Inf(1)
	case v.Word == 0 && v.Large == nil:
		size = 0
	}
	if v.Negative {
		return -size
	}
	return size
}

// IsFinite is false only of a float.
func (v Value) IsFinite() bool {
	return !v.Type.IsBinaryFloat() || math.Abs(v.Float()) <= math.MaxFloat64
}

// IsZero is true of a negative zero too.
func (v Value) IsZero() bool {
	if v.Type.IsBinaryFloat() {
		return v.Float() == 0
	}
	return v.Word == 0 && (!hasBig || v.Large == nil)
}

// IsNegative is true of a negative zero too.
func (v Value) IsNegative() bool { return v.Negative || v.Type.InWord && v.Word&SignBit != 0 }

// Negated returns -v with the same loss, and reports whether its type holds that.
func (v Value) Negated() (negated Value, ok bool) {
	t := v.Type
	if t.IsBinaryFloat() && (t.InWord || v.IsZero()) {
		return t.Float(!v.IsNegative(), v.Float(), v.Loss), true
	}
	v.Negative = !v.Negative && !v.IsZero()
	if hasBig && v.Large != nil {
		return v, t.Kind != Integer || t.Bits == 0 || t.HoldsLong(v.Negative, v.Magnitude())
	}
	return v, t.Kind != Integer || t.Holds(v.Negative, v.Word)
}

// Magnitude returns a copy of a magnitude that is whole, without the Exponent.
func (v Value) Magnitude() *big.Int {
	switch {
	case v.Large == nil:
		return new(big.Int).SetUint64(v.Word)
	case hasRatios && v.Large.Power != 0:
		v.Negative = false
		return v.Rat().Num()
	}
	return new(big.Int).Set(v.Large.Rat.Num())
}

// Ratio returns the size of a finite v. Call Release when done with it.
func (v Value) Ratio() *Ratio {
	r := NewRatio()
	size, base, exponent := v.Word, 10, int(v.Exponent)
	if v.Type.IsBinaryFloat() {
		base = 2
	}
	if v.Type.InWord {
		size, exponent = FloatParts(v.Float())
	}
	r.SetUint64(size)
	if v.Large != nil {
		r.Set(&v.Large.Rat)
		r.Scale(v.Large.Base, v.Large.Power)
	}
	r.Scale(base, exponent)
	return r
}

// Rat returns a finite v exactly.
func (v Value) Rat() *big.Rat {
	r := v.Ratio()
	defer r.Release()
	x := r.Rat()
	if v.IsNegative() {
		x.Neg(x)
	}
	return x
}
