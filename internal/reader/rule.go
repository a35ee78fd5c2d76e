package reader

import (
	"math/big"
)

// Rule gives literals their type and value.
type Rule struct {
	Type  *Layout
	Wider []*Layout // are tried in order, if Type does not hold the literal
	Steps []Step    // are tried in order, if none of those does
	Last  *Layout   // is named by an overflow in place of the last of those, or is nil

	SignLast    bool   // a minus is applied only once the type is chosen
	SignWraps   bool   // and that may wrap
	NoUnderflow bool   // it is a fault to be rounded to zero
	Rounding    Mode   // as in a Literal
	Limit       *Limit // or nil
}

// Limit is the greatest size of a literal, though its type holds more.
type Limit struct {
	Word uint64   // as far as 64 bits go
	Int  *big.Int // isLibrary
	Text string   // in decimal, so that nothing is made at start-up
}

func (limit *Limit) size() *big.Int {
	if isLibrary {
		return limit.Int
	}
	size, _ := new(big.Int).SetString(limit.Text, 10)
	return size
}

// Fault is why a text has no value.
type Fault uint8

// The faults.
const (
	NoFault Fault = iota
	OutOfRange
	NegatedOutOfRange // only the minus, applied last, takes it out of range
	Underflow
	UnsignedMinus
	TooLarge // for the work that an unbounded type will do
	Inexact
	BadWidth
	RefusedByCustom

	// With these, the text is no literal.

	Malformed
	BadDigit
	BadBase
	TooLong
)

// Value returns the literal with the type that the rule gives it. Beside a fault, the
// value has the type that could not hold it.
func (r *Rule) Value(l *Literal) (Value, Fault) {
	t, wider := r.Type, r.Wider
	if hasWidths && l.Width != 0 {
		t, wider = t.sized(l.Width), nil
	}
	negative := l.Minus && !r.SignLast
	if negative && t.Unsigned {
		return Value{Type: t}, UnsignedMinus
	}
	if hasRatios {
		l.Rounding = r.Rounding
	}

	v, ok := r.try(l, t, negative)
	for _, next := range wider {
		if !ok && (!negative || !next.Unsigned) {
			t = next
			v, ok = r.try(l, t, negative)
		}
	}
	if hasRatios && !ok && l.IsFraction && t.Kind == Integer {
		return Value{Type: t}, Inexact
	}
	if hasSteps && !ok {
		v, ok = r.applySteps(l, t, negative)
		if r.Last != nil {
			t = r.Last
		}
	}

	switch {
	case hasBig && !ok && !t.IsBounded() && r.Limit == nil:
		return Value{Type: t}, TooLarge
	case !ok:
		return Value{Type: t}, OutOfRange
	case r.NoUnderflow && v.Loss == Underflowed:
		return v, Underflow
	case l.Minus && r.SignLast:
		return r.negate(l, v)
	}
	return v, NoFault
}

// Written returns the number that the literal spells as a value of type t, under no rule.
func (l *Literal) Written(t *Layout) (Value, Fault) {
	v, ok := l.As(t, l.Minus)
	switch {
	case ok:
		return v, NoFault
	case l.IsFraction:
		return Value{Type: t}, Inexact
	case t.IsBounded():
		return Value{Type: t}, OutOfRange
	}
	return Value{Type: t}, TooLarge
}

// try returns the literal in one type, and reports whether the rule allows that.
func (r *Rule) try(l *Literal, t *Layout, negative bool) (v Value, ok bool) {
	if r.Limit == nil {
		return l.As(t, negative)
	}
	v, ok = l.As(t, negative)
	return v, ok && r.Limit.allows(v)
}

func (limit *Limit) allows(v Value) bool {
	if !v.Type.IsBinaryFloat() && v.Large == nil && v.Exponent <= 0 && v.Word <= limit.Word {
		return true
	}
	size := v.Ratio()
	defer size.Release()
	return !size.Exceeds(limit.size())
}

// negate applies a minus to a value whose type is chosen.
func (r *Rule) negate(l *Literal, v Value) (Value, Fault) {
	if negated, ok := v.Negated(); ok {
		return negated, NoFault
	}
	if !r.SignWraps {
		return v, NegatedOutOfRange
	}
	// The least integer wraps to itself, and may then be the number that was written.
	if exact, ok := l.As(v.Type, true); ok {
		return exact, NoFault
	}
	return v.Type.wrapped(!v.Negative, v), NoFault
}
