package eval

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
)

// Loss tells how a [Value] differs from the number that it was made from.
type Loss uint8

// The kinds of loss.
const (
	Exact     Loss = iota // no difference
	Rounded               // a neighbouring value of the type
	Underflow             // zero, although the number is not
	Wrapped               // an integer's low bits
	Promoted              // a value of another type, perhaps rounded too
	Infinite              // infinity, although the number is finite
)

// String returns the loss's name in lower case.
func (l Loss) String() string {
	names := [...]string{"exact", "rounded", "underflow", "wrapped", "promoted", "infinite"}
	if int(l) >= len(names) {
		return "Loss(" + strconv.Itoa(int(l)) + ")"
	}
	return names[l]
}

// Value is an immutable number of some [Type]. Compare values with
// [Value.Equal]. The zero Value is invalid.
type Value struct {
	// Four fields in four words is the most that Go keeps in registers.
	typ  Type
	word uint64   // a magnitude that fits, or the bits of a float64
	wide *big.Int // a magnitude that does not fit
	detail
}

type detail struct {
	negative bool // of an integer or a decimal, and never of zero
	scale    uint8
	loss     Loss
}

// Of returns n as a value of the type of its width: i8 to i64, u8 to u64, f32
// or f64. An int or a uint has 64 bits. [Value.Convert] leads to other types.
func Of[N int | int8 | int16 | int32 | int64 | uint | uint8 | uint16 | uint32 | uint64 | float32 | float64](n N) Value {
	bits := 64
	switch any(n).(type) { // Go has no other switch on a type parameter
	case float32:
		return Value{typ: Float("f32", 32), word: math.Float64bits(float64(n))}
	case float64:
		return Value{typ: Float("f64", 64), word: math.Float64bits(float64(n))}
	case int8, uint8:
		bits = 8
	case int16, uint16:
		bits = 16
	case int32, uint32:
		bits = 32
	}
	if zero := N(0); zero-1 > 0 {
		return Value{typ: Unsigned("u"+strconv.Itoa(bits), bits), word: uint64(n)}
	}
	v := Value{typ: Signed("i"+strconv.Itoa(bits), bits), word: uint64(n)}
	if n < 0 {
		v.word, v.negative = -v.word, true
	}
	return v
}

// OfBigInt returns n as a value of the integer, float or decimal type t, under
// the rules of [Value.Convert].
func OfBigInt(n *big.Int, t Type) (Value, error) {
	if n == nil {
		return Value{}, fmt.Errorf("%w: the big.Int is nil", ErrType)
	}
	return Unbounded("integer").scaled(n.Sign() < 0, new(big.Int).Abs(n), 0, Exact).Convert(t)
}

// scaled makes an integer or a decimal from a magnitude, which it copies.
func (t Type) scaled(negative bool, magnitude *big.Int, scale int, loss Loss) Value {
	v := Value{typ: t, detail: detail{negative && magnitude.Sign() != 0, uint8(scale), loss}}
	if magnitude.IsUint64() {
		v.word = magnitude.Uint64()
	} else {
		v.wide = new(big.Int).Set(magnitude)
	}
	return v
}

// float makes a float from a magnitude that t holds exactly.
func (t Type) float(negative bool, magnitude float64, loss Loss) Value {
	word := math.Float64bits(magnitude) &^ (1 << 63)
	if negative && (word != 0 || !t.layout().noNegativeZero) {
		word |= 1 << 63
	}
	return Value{typ: t, word: word, detail: detail{loss: loss}}
}

// Type returns v's type.
func (v Value) Type() Type { return v.typ }

// Loss tells what was lost by the one step that made v: reading a literal, a
// conversion or an operation.
func (v Value) Loss() Loss { return v.loss }

// Equal reports whether v and w have the same type and are the same number.
// As in IEEE 754, -0.0 equals 0.0 and NaN equals nothing; the decimal 1.10
// equals 1.1.
func (v Value) Equal(w Value) bool {
	switch {
	case v.typ != w.typ || v.typ.Kind() == 0:
		return false
	case v.typ.layout().isBinaryFloat():
		return v.float() == w.float()
	}
	return v.rat().Cmp(w.rat()) == 0
}

func (v Value) float() float64 { return math.Float64frombits(v.word) }

func (v Value) isFinite() bool {
	return !v.typ.layout().isBinaryFloat() || math.Abs(v.float()) <= math.MaxFloat64
}

// coefficient returns a fresh copy of an integer, or of a decimal's digits.
func (v Value) coefficient() *big.Int {
	n := new(big.Int).SetUint64(v.word)
	if v.wide != nil {
		n.Set(v.wide)
	}
	if v.negative {
		n.Neg(n)
	}
	return n
}

// rat returns a finite v exactly.
func (v Value) rat() *big.Rat {
	if v.typ.layout().isBinaryFloat() {
		return new(big.Rat).SetFloat64(v.float())
	}
	return new(big.Rat).SetFrac(v.coefficient(), new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(v.scale)), nil))
}
