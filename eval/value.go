package eval

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/numlit/numlit/internal/reader"
)

// Loss tells how a [Value] differs from the number that it was made from.
type Loss uint8

// The kinds of loss.
const (
	Exact     = Loss(reader.Exact)       // no difference
	Rounded   = Loss(reader.Rounded)     // a neighbouring value of the type
	Underflow = Loss(reader.Underflowed) // zero, although the number is not
	Wrapped   = Loss(reader.Wrapped)     // an integer's low bits
	Promoted  = Loss(reader.Promoted)    // a value of another type, perhaps rounded too
	Infinite  = Loss(reader.Infinite)    // infinity, although the number is finite
	Saturated = Loss(reader.Saturated)   // the end of a range that the number lies beyond
)

// String returns the loss's name in lower case.
func (l Loss) String() string {
	names := [...]string{"exact", "rounded", "underflow", "wrapped", "promoted", "infinite", "saturated"}
	if int(l) >= len(names) {
		return "Loss(" + strconv.Itoa(int(l)) + ")"
	}
	return names[l]
}

// Value is an immutable number of some [Type]. Compare values with
// [Value.Equal]. The zero Value is invalid.
type Value reader.SealedValue

// number is the inside of a Value.
type number = reader.Value

func seal(n number) Value { return Value(n.Seal()) }

func (v Value) open() number { return reader.SealedValue(v).Open() }

// sealed is seal for a result, of which an error leaves nothing.
func sealed(n number, err error) (Value, error) {
	if err != nil {
		return Value{}, err
	}
	return seal(n), nil
}

// Of returns n as a value of the type of its width: i8 to i64, u8 to u64, f32
// or f64. An int or a uint has 64 bits. [Value.Convert] leads to other types.
func Of[N int | int8 | int16 | int32 | int64 | uint | uint8 | uint16 | uint32 | uint64 | float32 | float64](n N) Value {
	var t Type
	switch any(n).(type) { // Go has no other switch on a type parameter
	case float32:
		return seal(number{Type: goTypes.f32.layout(), Word: math.Float64bits(float64(n))})
	case float64:
		return seal(number{Type: goTypes.f64.layout(), Word: math.Float64bits(float64(n))})
	case int8:
		t = goTypes.i8
	case int16:
		t = goTypes.i16
	case int32:
		t = goTypes.i32
	case int, int64:
		t = goTypes.i64
	case uint8:
		t = goTypes.u8
	case uint16:
		t = goTypes.u16
	case uint32:
		t = goTypes.u32
	case uint, uint64:
		t = goTypes.u64
	}
	mask := -asBit(n < 0) // signs are unpredictable, so this does not branch
	return seal(t.layout().Short(n < 0, (uint64(n)^mask)-mask, 0, reader.Exact))
}

// goTypes are the types that Of gives. Declaring one takes a look-up.
var goTypes = struct{ i8, i16, i32, i64, u8, u16, u32, u64, f32, f64 Type }{
	Signed("i8", 8), Signed("i16", 16), Signed("i32", 32), Signed("i64", 64),
	Unsigned("u8", 8), Unsigned("u16", 16), Unsigned("u32", 32), Unsigned("u64", 64),
	Float("f32", 32), Float("f64", 64),
}

// OfBigInt returns n as a value of the real type t, under the rules
// of [Value.Convert].
func OfBigInt(n *big.Int, t Type) (Value, error) {
	if n == nil {
		return Value{}, fmt.Errorf("%w: the big.Int is nil", ErrType)
	}
	return sealed(convert(bigIntType.layout().Long(n.Sign() < 0, new(big.Int).Abs(n), 0, reader.Exact), t.layout()))
}

// Type returns v's type.
func (v Value) Type() Type { return typeOf(v.open().Type) }

// Loss tells what was lost by the one step that made v: reading a literal, a
// conversion or an operation.
func (v Value) Loss() Loss { return Loss(v.open().Loss) }

// Equal reports whether v and w have the same type and are the same number.
// As in IEEE 754, -0.0 equals 0.0 and NaN equals nothing; the decimal 1.10
// equals 1.1.
func (v Value) Equal(w Value) bool {
	x, y := v.open(), w.open()
	switch {
	case x.Type != y.Type || x.Type.Kind == 0:
		return false
	case x.Type.InWord || !x.IsFinite() || !y.IsFinite():
		return x.Float() == y.Float()
	case isShort(x) && isShort(y):
		return areEqualShort(x, y)
	case x.Exponent == y.Exponent: // so it need not be worked out
		x.Exponent, y.Exponent = 0, 0
	}
	return x.Rat().Cmp(y.Rat()) == 0
}

// placesOf returns the number of a decimal's digits after the point.
func placesOf(n number) int {
	if n.Type.Kind != reader.Decimal {
		return 0
	}
	return max(0, -int(n.Exponent))
}

func asBit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
