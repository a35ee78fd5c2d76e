// Package eval gives numeric literals their values, and works on those values
// with overflow checks.
//
// It knows no syntax and no language. A language is a set of [Rules], which
// choose a [Type] for an [ast.Literal] and round it, once, to a [Value].
package eval

import (
	"fmt"
	"math/bits"
	"unique"

	"github.com/numlit/numlit/internal/round"
)

// Kind is the family that a [Type] belongs to.
type Kind uint8

// The kinds of type. Zero is the kind of an invalid type.
const (
	IntegerKind Kind = 1 + iota
	FloatKind
	ImaginaryKind
	DecimalKind
	RationalKind
)

// maxIntegerBits is the greatest width of an integer type.
const maxIntegerBits = 1 << 16

// Type is a named numeric type. Types that are declared alike are equal under
// ==. The zero Type is invalid, and so is one with an unsupported width.
type Type struct{ spec unique.Handle[typeSpec] }

// typeSpec is small enough that reading one field does not copy the others.
type typeSpec struct {
	layout layout
	traits traits
	names  unique.Handle[names]
}

type names struct{ own, overflow string }

// traits are what the With methods change.
type traits struct {
	flags
	rounding Rounding // zero leaves it to the operation
	places   int32    // the most that a decimal has, or anyPlaces
	before   int32    // the most digits before the point, if limited
}

// flags are apart because Go keeps at most four fields in registers.
type flags struct {
	noNegativeZero bool
	trimmed        bool // a decimal has no trailing zeros
	limited        bool // by WithLimits
}

func newType(name string, l layout, t traits) Type {
	return Type{unique.Make(typeSpec{l, t, unique.Make(names{own: name})})}
}

func sizedInteger(name string, bits int, unsigned bool) Type {
	if bits < 1 || bits > maxIntegerBits {
		return Type{}
	}
	return newType(name, layout{kind: IntegerKind, unsigned: unsigned, bits: uint32(bits)}, traits{})
}

// Signed returns a two's complement integer type of 1 to 65,536 bits.
func Signed(name string, bits int) Type { return sizedInteger(name, bits, false) }

// Unsigned returns an unsigned integer type of 1 to 65,536 bits.
func Unsigned(name string, bits int) Type { return sizedInteger(name, bits, true) }

// Unbounded returns an integer type that never overflows.
func Unbounded(name string) Type { return newType(name, layout{kind: IntegerKind}, traits{}) }

// Float returns an IEEE 754 binary float type of 16, 32, 64 or 128 bits, or for
// 80 bits the x87's extended format.
func Float(name string, bits int) Type {
	switch bits {
	case 16, 32, 64, 80, 128:
		return newType(name, layoutOfFloat(FloatKind, round.FormatOf(bits)), traits{})
	}
	return Type{}
}

// BinaryFloat returns a float type by IEEE 754's two parameters: the bits of
// precision, with the leading one, and the exponent of the greatest power of two.
// They are 8 and 127 for bfloat16. Like any float it has subnormals, infinities and
// NaN, and where the parameters are those of a width of [Float], it is that type.
//
// The type is invalid unless precision is 2 to 113, and maxExponent is one less than
// a power of two, from 3 to 16,383.
func BinaryFloat(name string, precision, maxExponent int) Type {
	f := round.Format{Width: precision + 1 + bits.Len(uint(maxExponent)), Precision: precision, MaxExponent: maxExponent}
	fillsItsField := maxExponent&(maxExponent+1) == 0
	if precision < 2 || maxExponent < 3 || !fillsItsField || !f.Within(round.FormatOf(128)) {
		return Type{}
	}
	if x87 := round.FormatOf(80); f.Within(x87) && x87.Within(f) {
		f = x87
	}
	return newType(name, layoutOfFloat(FloatKind, f), traits{})
}

// Imaginary returns a type whose values are a 64-bit float times i.
func Imaginary(name string) Type {
	return newType(name, layoutOfFloat(ImaginaryKind, round.FormatOf(64)), traits{})
}

// Decimal returns a type with a 96-bit coefficient and 0 to 28 digits after
// the point. Its zero has no sign.
func Decimal(name string) Type {
	return newType(name, layout{kind: DecimalKind, bits: decimalBits}, traits{places: decimalPlaces})
}

// BigDecimal returns a decimal type of any size, which keeps its written digits
// after the point. A number whose digits never end, such as 1/3, is rounded to
// at least 34 of them. Its zero has no sign.
func BigDecimal(name string) Type {
	return newType(name, layout{kind: DecimalKind}, traits{places: anyPlaces})
}

// Rational returns a type of exact fractions. Its zero has no sign.
func Rational(name string) Type { return newType(name, layout{kind: RationalKind}, traits{}) }

// with returns t with other traits.
func (t Type) with(changed traits) Type {
	return Type{unique.Make(typeSpec{t.layout(), changed, unique.Make(t.names())})}
}

// WithoutNegativeZero returns a float type like t in which -0.0 is 0.0.
func (t Type) WithoutNegativeZero() Type {
	changed := t.traits()
	changed.noNegativeZero = true
	return t.with(changed)
}

// WithPlaces returns a decimal type like t that keeps at most the given number
// of digits after the point, and always rounds in the given way. It is invalid
// if t is no decimal type, or cannot have that many.
func (t Type) WithPlaces(places int, rounding Rounding) Type {
	changed := t.traits()
	if t.Kind() != DecimalKind || places < 0 || places > min(int(changed.places), maxPlaces) || !rounding.isValid() {
		return Type{}
	}
	changed.places = int32(places)
	changed.rounding = rounding
	return t.with(changed)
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
	changed := t.traits()
	mostBefore := maxBefore
	if changed.limited {
		mostBefore = int(changed.before)
	}
	switch {
	case t.Kind() != DecimalKind || t.Bits() != 0:
		return Type{}
	case before < 0 || before > mostBefore || after < 0 || after > min(int(changed.places), maxPlaces) || before+after == 0:
		return Type{}
	}
	changed.limited = true
	changed.before = int32(before)
	changed.places = int32(after)
	return t.with(changed)
}

// WithoutTrailingZeros returns a decimal type like t in which 1.50 is 1.5. It is
// invalid if t is no decimal type.
func (t Type) WithoutTrailingZeros() Type {
	if t.Kind() != DecimalKind {
		return Type{}
	}
	changed := t.traits()
	changed.trimmed = true
	return t.with(changed)
}

// Raising returns a type like t whose overflow messages start with the
// language's own name for that error.
func (t Type) Raising(errorName string) Type {
	return Type{unique.Make(typeSpec{t.layout(), t.traits(), unique.Make(names{t.Name(), errorName})})}
}

// withWidth returns the type of a literal that says how many bits it has.
func (t Type) withWidth(bits int) Type {
	name := fmt.Sprintf("%s[%d]", t.Name(), bits)
	return sizedInteger(name, bits, t.layout().unsigned).Raising(t.names().overflow)
}

func (t Type) names() names {
	if t == (Type{}) {
		return names{}
	}
	return t.spec.Value().names.Value()
}

func (t Type) layout() layout {
	if t == (Type{}) {
		return layout{}
	}
	return t.spec.Value().layout
}

func (t Type) traits() traits {
	if t == (Type{}) {
		return traits{}
	}
	return t.spec.Value().traits
}

// Name returns what the language calls t.
func (t Type) Name() string { return t.names().own }

// String returns t's name.
func (t Type) String() string { return t.Name() }

// Kind returns t's family.
func (t Type) Kind() Kind { return t.layout().kind }

// Bits returns t's width. It is zero for an unbounded type, and for a decimal whose
// limits are counts of digits.
func (t Type) Bits() int { return int(t.layout().bits) }

// IsUnsigned reports whether t comes from [Unsigned].
func (t Type) IsUnsigned() bool { return t.layout().unsigned }

// FloatParameters returns those by which [BinaryFloat] would make a float or an imaginary
// type like t. They are zero for any other kind.
func (t Type) FloatParameters() (precision, maxExponent int) {
	if !t.layout().isBinaryFloat() {
		return 0, 0
	}
	format := t.layout().format()
	return format.Precision, format.MaxExponent
}

// Limits returns those that [Type.WithLimits] has given t, if any.
func (t Type) Limits() (before, after int, ok bool) {
	return int(t.traits().before), int(t.traits().places), t.traits().limited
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
