// Package eval gives numeric literals their values, and works on those values
// with overflow checks.
//
// It knows no syntax and no language. A language is a set of [Rules], which
// choose a [Type] for an [ast.Literal] and round it, once, to a [Value].
package eval

import (
	"fmt"
	"math/bits"

	"github.com/numlit/numlit/internal/reader"
)

// Kind is the family that a [Type] belongs to.
type Kind uint8

// The kinds of type. Zero is the kind of an invalid type.
const (
	IntegerKind   = Kind(reader.Integer)
	FloatKind     = Kind(reader.Float)
	ImaginaryKind = Kind(reader.Imaginary)
	DecimalKind   = Kind(reader.Decimal)
	RationalKind  = Kind(reader.Rational)
)

// Type is a named numeric type. Types that are declared alike are equal under
// ==. The zero Type is invalid, and so is one with an unsupported width.
type Type reader.SealedType

func newType(l reader.Layout) Type { return typeOf(reader.Intern(l)) }

func typeOf(l *reader.Layout) Type { return Type(l.Seal()) }

func (t Type) layout() *reader.Layout { return reader.SealedType(t).Open() }

func sizedInteger(name string, bits int, unsigned bool) Type {
	if bits < 1 || bits > reader.MaxBits {
		return Type{}
	}
	return newType(reader.Layout{Name: name, Kind: reader.Integer, Unsigned: unsigned}.WithBits(bits))
}

// standardFormats has IEEE 754's formats by their widths, and the x87's.
var standardFormats = map[int]reader.Format{
	16:  {Precision: 11, MaxExponent: 15},
	32:  {Precision: 24, MaxExponent: 127},
	64:  {Precision: 53, MaxExponent: 1023},
	80:  {Precision: 64, MaxExponent: 16383},
	128: {Precision: 113, MaxExponent: 16383},
}

func floatLayout(name string, kind reader.Kind, bits int, f reader.Format) reader.Layout {
	return reader.Layout{Name: name, Kind: kind, Bits: bits, Format: f, InWord: f.IsWithin(standardFormats[64])}
}

// Signed returns a two's complement integer type of 1 to 65,536 bits.
func Signed(name string, bits int) Type { return sizedInteger(name, bits, false) }

// Unsigned returns an unsigned integer type of 1 to 65,536 bits.
func Unsigned(name string, bits int) Type { return sizedInteger(name, bits, true) }

// Unbounded returns an integer type that never overflows.
func Unbounded(name string) Type {
	return newType(reader.Layout{Name: name, Kind: reader.Integer}.WithBits(0))
}

// Float returns an IEEE 754 binary float type of 16, 32, 64 or 128 bits, or for
// 80 bits the x87's extended format.
func Float(name string, bits int) Type {
	format, ok := standardFormats[bits]
	if !ok {
		return Type{}
	}
	return newType(floatLayout(name, reader.Float, bits, format))
}

// BinaryFloat returns a float type by IEEE 754's two parameters: the bits of
// precision, with the leading one, and the exponent of the greatest power of two.
// They are 8 and 127 for bfloat16. Like any float it has subnormals, infinities and
// NaN, and where the parameters are those of a width of [Float], it is that type.
//
// The type is invalid unless precision is 2 to 113, and maxExponent is one less than
// a power of two, from 3 to 16,383.
func BinaryFloat(name string, precision, maxExponent int) Type {
	format := reader.Format{Precision: precision, MaxExponent: maxExponent}
	fillsItsField := maxExponent&(maxExponent+1) == 0
	switch {
	case precision < 2 || maxExponent < 3 || !fillsItsField || !format.IsWithin(standardFormats[128]):
		return Type{}
	case format == standardFormats[80]: // which has a bit to spare
		return Float(name, 80)
	}
	return newType(floatLayout(name, reader.Float, precision+1+bits.Len(uint(maxExponent)), format))
}

// Imaginary returns a type whose values are a 64-bit float times i.
func Imaginary(name string) Type {
	return newType(floatLayout(name, reader.Imaginary, 64, standardFormats[64]))
}

// Decimal returns a type with a 96-bit coefficient and 0 to 28 digits after
// the point. Its zero has no sign.
func Decimal(name string) Type {
	return newType(reader.Layout{Name: name, Kind: reader.Decimal, Bits: 96, Places: 28})
}

// BigDecimal returns a decimal type of any size, which keeps its written digits
// after the point. A number whose digits never end, such as 1/3, is rounded to
// at least 34 of them. Its zero has no sign.
func BigDecimal(name string) Type {
	return newType(reader.Layout{Name: name, Kind: reader.Decimal, Places: reader.AnyPlaces})
}

// Rational returns a type of exact fractions. Its zero has no sign.
func Rational(name string) Type { return newType(reader.Layout{Name: name, Kind: reader.Rational}) }

// WithoutNegativeZero returns a float type like t in which -0.0 is 0.0.
func (t Type) WithoutNegativeZero() Type {
	changed := *t.layout()
	changed.NoNegativeZero = true
	return newType(changed)
}

// Rounding tells which neighbour takes the place of a number that a type lacks. See
// [Type.WithPlaces] and [Rule.Rounding].
type Rounding uint8

// The ways to round.
const (
	HalfToEven       = Rounding(reader.HalfToEven)       // the nearest; of two, the even one
	HalfAwayFromZero = Rounding(reader.HalfAwayFromZero) // the nearest; of two, the larger in size
	AwayFromZero     = Rounding(reader.AwayFromZero)     // the larger in size
	TowardZero       = Rounding(reader.TowardZero)       // the smaller in size
)

func (r Rounding) isValid() bool { return HalfToEven <= r && r <= TowardZero }

// WithPlaces returns a decimal type like t that keeps at most the given number
// of digits after the point, and always rounds in the given way. It is invalid
// if t is no decimal type, or cannot have that many.
func (t Type) WithPlaces(places int, rounding Rounding) Type {
	changed := *t.layout()
	if t.Kind() != DecimalKind || places < 0 || places > min(changed.Places, reader.MaxPlaces) || !rounding.isValid() {
		return Type{}
	}
	changed.Places = places
	changed.Rounding = reader.Mode(rounding)
	return newType(changed)
}

// WithLimits returns a decimal type like t with at most so many digits before and
// after the point. A number with more before it is an overflow. So is a literal
// with more after it, even if they are zeros, unless [Type.WithPlaces] says how to
// round it or [Type.WithoutTrailingZeros] drops them. Conversions and operations
// always round.
//
// The type is invalid unless t comes from [BigDecimal], before is 0 to 200,000 and
// after is 0 to 118,000. Limits can only be narrowed, and must leave one digit.
func (t Type) WithLimits(before, after int) Type {
	changed := *t.layout()
	mostBefore := 200_000
	if changed.Limited {
		mostBefore = changed.Before
	}
	switch {
	case t.Kind() != DecimalKind || t.Bits() != 0:
		return Type{}
	case before < 0 || before > mostBefore || after < 0 || after > min(changed.Places, reader.MaxPlaces) || before+after == 0:
		return Type{}
	}
	changed.Limited = true
	changed.Before = before
	changed.Places = after
	return newType(changed)
}

// WithoutTrailingZeros returns a decimal type like t in which 1.50 is 1.5. It is
// invalid if t is no decimal type.
func (t Type) WithoutTrailingZeros() Type {
	if t.Kind() != DecimalKind {
		return Type{}
	}
	changed := *t.layout()
	changed.Trimmed = true
	return newType(changed)
}

// Raising returns a type like t whose overflow messages start with the
// language's own name for that error.
func (t Type) Raising(errorName string) Type {
	changed := *t.layout()
	changed.Raises = errorName
	return newType(changed)
}

// Name returns what the language calls t.
func (t Type) Name() string { return t.layout().Name }

// String returns t's name.
func (t Type) String() string { return t.Name() }

// Kind returns t's family.
func (t Type) Kind() Kind { return Kind(t.layout().Kind) }

// Bits returns t's width. It is zero for an unbounded type, and for a decimal whose
// limits are counts of digits.
func (t Type) Bits() int { return t.layout().Bits }

// IsUnsigned reports whether t comes from [Unsigned].
func (t Type) IsUnsigned() bool { return t.layout().Unsigned }

// FloatParameters returns those by which [BinaryFloat] would make a float or an imaginary
// type like t. They are zero for any other kind.
func (t Type) FloatParameters() (precision, maxExponent int) {
	return t.layout().Format.Precision, t.layout().Format.MaxExponent
}

// Limits returns those that [Type.WithLimits] has given t, if any.
func (t Type) Limits() (before, after int, ok bool) {
	return t.layout().Before, t.layout().Places, t.layout().Limited
}

// Range returns the least and the greatest finite value of t. An unbounded
// type has none, and ok is false.
func (t Type) Range() (least, greatest Value, ok bool) {
	l := t.layout()
	if !l.IsBounded() {
		return Value{}, Value{}, false
	}
	return seal(l.Extreme(true)), seal(l.Extreme(false)), true
}

// validTypes tells an author what the constructors take.
const validTypes = "integers have 1 to 65536 bits, floats 16, 32, 64, 80 or 128, and only decimals have places; " +
	"BinaryFloat and WithLimits document what they take"

func (t Type) check() error {
	if t.Kind() == 0 {
		return fmt.Errorf("%w: the type is invalid; %s", ErrType, validTypes)
	}
	return nil
}
