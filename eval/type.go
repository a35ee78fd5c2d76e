// Package eval gives numeric literals their values, and works on those values
// with overflow checks.
//
// It knows no syntax and no language. A language is a set of [Rules], which
// choose a [Type] for an [ast.Literal] and round it, once, to a [Value].
package eval

import (
	"fmt"
	"math"
	"math/big"
	"unique"
)

// Kind is the family that a [Type] belongs to.
type Kind uint8

// The kinds of type. Zero is the kind of an invalid type.
const (
	IntegerKind Kind = 1 + iota
	FloatKind
	ImaginaryKind
	DecimalKind
)

// A decimal is a coefficient of decimalBits over ten to a scale of at most maxScale.
const decimalBits, maxScale = 96, 28

// Type is a named numeric type. Types that are declared alike are equal under
// ==. The zero Type is invalid, and so is one with an unsupported width.
type Type struct{ spec unique.Handle[typeSpec] }

// typeSpec is small enough that reading one field does not copy the others.
type typeSpec struct {
	layout
	names unique.Handle[names]
}

type names struct{ own, overflow string }

// layout is what evaluation needs of a type.
type layout struct {
	kind           Kind
	bits           uint8
	unsigned       bool
	noNegativeZero bool
}

func newType(name string, kind Kind, bits int, unsigned bool) Type {
	return Type{unique.Make(typeSpec{layout{kind: kind, bits: uint8(bits), unsigned: unsigned}, unique.Make(names{own: name})})}
}

func sizedInteger(name string, bits int, unsigned bool) Type {
	if bits < 8 || bits > 128 {
		return Type{}
	}
	return newType(name, IntegerKind, bits, unsigned)
}

// Signed returns a two's complement integer type of 8 to 128 bits.
func Signed(name string, bits int) Type { return sizedInteger(name, bits, false) }

// Unsigned returns an unsigned integer type of 8 to 128 bits.
func Unsigned(name string, bits int) Type { return sizedInteger(name, bits, true) }

// Unbounded returns an integer type that never overflows.
func Unbounded(name string) Type { return newType(name, IntegerKind, 0, false) }

// Float returns an IEEE 754 binary float type of 32 or 64 bits.
func Float(name string, bits int) Type {
	if bits != 32 && bits != 64 {
		return Type{}
	}
	return newType(name, FloatKind, bits, false)
}

// Imaginary returns a type whose values are a 64-bit float times i.
func Imaginary(name string) Type { return newType(name, ImaginaryKind, 64, false) }

// Decimal returns a type with a 96-bit coefficient and 0 to 28 digits after
// the point. Its zero has no sign.
func Decimal(name string) Type { return newType(name, DecimalKind, decimalBits, false) }

// WithoutNegativeZero returns a float type like t in which -0.0 is 0.0.
func (t Type) WithoutNegativeZero() Type {
	l := t.layout()
	l.noNegativeZero = true
	return Type{unique.Make(typeSpec{l, unique.Make(t.names())})}
}

// Raising returns a type like t whose overflow messages start with the
// language's own name for that error.
func (t Type) Raising(errorName string) Type {
	return Type{unique.Make(typeSpec{t.layout(), unique.Make(names{t.Name(), errorName})})}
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

func (l layout) isBinaryFloat() bool { return l.kind == FloatKind || l.kind == ImaginaryKind }

// Name returns what the language calls t.
func (t Type) Name() string { return t.names().own }

// String returns t's name.
func (t Type) String() string { return t.Name() }

// Kind returns t's family.
func (t Type) Kind() Kind { return t.layout().kind }

// Bits returns t's width, or zero if it is unbounded.
func (t Type) Bits() int { return int(t.layout().bits) }

// Range returns the least and the greatest finite value of t. An unbounded
// type has none, and ok is false.
func (t Type) Range() (least, greatest Value, ok bool) {
	l := t.layout()
	if l.bits == 0 {
		return Value{}, Value{}, false
	}
	if l.isBinaryFloat() {
		limit := math.MaxFloat64
		if l.bits == 32 {
			limit = math.MaxFloat32
		}
		return t.float(true, limit, Exact), t.float(false, limit, Exact), true
	}
	bits := uint(l.bits)
	if l.kind == IntegerKind && !l.unsigned {
		bits--
	}
	low := new(big.Int).Lsh(big.NewInt(1), bits)
	high := new(big.Int).Sub(low, big.NewInt(1))
	switch {
	case l.unsigned:
		low.SetInt64(0)
	case l.kind == DecimalKind:
		low = high
	}
	return t.scaled(true, low, 0, Exact), t.scaled(false, high, 0, Exact), true
}

// holds reports whether an integer type, or a decimal's coefficient, has room
// for the given sign and magnitude.
func (l layout) holds(negative bool, magnitude *big.Int) bool {
	length, bits := magnitude.BitLen(), int(l.bits)
	switch {
	case bits == 0 || length == 0:
		return true
	case l.unsigned:
		return !negative && length <= bits
	case l.kind == DecimalKind:
		return length <= bits
	}
	return length < bits || negative && length == bits && int(magnitude.TrailingZeroBits()) == bits-1
}

func (t Type) check() error {
	if t.Kind() == 0 {
		return fmt.Errorf("%w: the type is invalid; integers have 8 to 128 bits, and floats 32 or 64", ErrType)
	}
	return nil
}
