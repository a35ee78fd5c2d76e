package reader

import "math"

// Shape is what the literals that end in a state have in common.
type Shape struct {
	// These tell at once what the Rule makes of most Plain literals.

	Whole  Range   // of those that its first type holds
	Beyond []Range // of some larger ones, in order
	Float  *Layout // the first type, if that is a float and the literals are decimal
	// Scaled is Whole for the digits of a fraction whose suffix makes it an integer, as in 1.5s.
	Scaled Range

	Scale *Scale // or nil
	Traits
}

// Traits tell one shape from another.
type Traits struct {
	Rule *Rule // or nil, if the literals are refused
	// Plain says that the roles of the characters give the number.
	Plain bool

	Parts              uint32 // has the bit of each Part that the literals have
	Base, ExponentBase uint8  // zero if the literal writes its base
	Pointed, Suffixed  bool
	HasUnit            bool // a suffix that no rule names
	ZeroPrefix         bool // the first of its digits is a prefix

	IsConstant bool
	Constant   uint64 // the bits of a float64
}

// Range is the literals with no point and no exponent that get one type.
type Range struct {
	// Count is how many there are from 0 up, and from -1 down.
	Count [2]uint64
	Type  *Layout
	Times uint64 // the factor of their suffix, or else 1
	Wraps bool
}

// Holds reports whether the range has the literal ±size.
func (r *Range) Holds(minus bool, size uint64) bool {
	return size-uint64(bit(minus)) < r.Count[bit(minus)]
}

// Value returns that of a literal in the range, as it is written.
func (r *Range) Value(minus bool, size uint64) Value {
	if hasScales {
		size *= r.Times
	}
	return Value{Type: r.Type, Word: size, Detail: Detail{Negative: minus}}
}

// ValueBeyond returns that of the literal ±size, if one of those ranges has it.
func (s *Shape) ValueBeyond(minus bool, size uint64) (v Value, ok bool) {
	for i := range s.Beyond {
		switch r := &s.Beyond[i]; {
		case !r.Holds(minus, size):
		case r.Wraps:
			return r.Type.wrapped(minus, Value{Word: size}), true
		default:
			return r.Value(minus, size), true
		}
	}
	return v, false
}

func (s *Shape) constant(minus bool) (Value, Fault) {
	return s.Rule.Type.Constant(math.Float64frombits(s.Constant ^ uint64(bit(minus))*SignBit))
}
