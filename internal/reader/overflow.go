package reader

import (
	"math"
	"math/big"
)

// Step is one try at a value for a literal that is out of range.
type Step struct {
	Does Overflow
	On   *Layout // the type that it applies to, or nil for the last that was tried
	Bits int     // that the digits must fit to wrap, unless zero, or that truncating keeps
}

// Overflow is what a step does.
type Overflow uint8

// The ways to overflow.
const (
	ToInfinity Overflow = 1 + iota
	Wrap
	Truncate
	Promote
	Saturate
)

func (r *Rule) applySteps(l *Literal, last *Layout, negative bool) (v Value, ok bool) {
	for _, step := range r.Steps {
		t := last
		if step.On != nil {
			t = step.On
		}
		switch {
		case step.Does == ToInfinity && t.IsBinaryFloat():
			return t.Float(negative, math.Inf(1), Infinite), true
		case step.Does == Promote:
			v, ok = l.As(t, negative)
			v.Loss = Promoted
		case step.Does == Wrap && t.Kind == Integer && t.Bits != 0:
			v, ok = l.wrappedTo(t, negative, step.Bits)
		case step.Does == Truncate:
			v, ok = r.truncated(l, t, negative, step.Bits)
		case step.Does == Saturate:
			v, ok = r.saturated(l, t, negative)
		}
		if ok {
			break
		}
	}
	return v, ok
}

// wrappedTo keeps the low bits of an integer whose digits fit in so many, or of any.
func (l *Literal) wrappedTo(t *Layout, negative bool, bits int) (v Value, ok bool) {
	if size, fits := l.whole(); fits {
		return t.wrapped(negative, Value{Word: size}), bits == 0 || size>>uint(bits) == 0
	}
	if hasRatios {
		v, ok = l.As(anyInteger, false)
		if !ok {
			return v, false
		}
		return t.wrapped(negative, v), bits == 0 || v.Magnitude().BitLen() <= bits
	}
	for i := 0; i < len(l.Runs[0]); i++ {
		if digit := DigitValue(l.Runs[0][i]); digit < l.Base {
			v.Word = v.Word*uint64(l.Base) + uint64(digit)
		}
	}
	return t.wrapped(negative, v), bits == 0
}

var anyInteger = &Layout{Kind: Integer, Most: math.MaxUint64}

// wrapped returns the integer that has the low bits of ±size.
func (t *Layout) wrapped(negative bool, size Value) Value {
	if hasBig && (t.Bits > 64 || size.Large != nil) {
		return t.wrappedLong(negative, size.Magnitude())
	}
	low := size.Word
	if negative {
		low = -low
	}
	spare := uint(64 - t.Bits)
	if signed := int64(low<<spare) >> spare; signed < 0 && !t.Unsigned {
		return t.Short(true, uint64(-signed), 0, Wrapped)
	}
	return t.Short(false, low<<spare>>spare, 0, Wrapped)
}

func (t *Layout) wrappedLong(negative bool, size *big.Int) Value {
	modulus := bigPower(2, t.Bits)
	if negative {
		size.Neg(size)
	}
	size.Mod(size, modulus)
	if t.HoldsLong(false, size) {
		return t.Long(false, size, 0, Wrapped)
	}
	return t.Long(true, size.Sub(modulus, size), 0, Wrapped)
}

// truncated keeps the low bits of the digits, and then chooses a type anew.
func (r *Rule) truncated(l *Literal, last *Layout, negative bool, bits int) (v Value, ok bool) {
	v, ok = l.As(anyInteger, false)
	if !ok {
		return v, false
	}
	low, loss := v.Magnitude(), Promoted
	if low.BitLen() > bits {
		low, loss = low.Mod(low, bigPower(2, bits)), Wrapped
	}
	types := append([]*Layout{r.Type}, r.Wider...)
	if hasWidths && l.Width != 0 {
		types = []*Layout{r.Type.sized(l.Width)}
	}
	for _, t := range append(types, last) {
		if t.Kind == Integer && t.HoldsLong(negative, low) {
			return t.Long(negative, low, 0, loss), true
		}
	}
	return v, false
}

// saturated returns the nearest end of the range that a rule allows in a type.
func (r *Rule) saturated(l *Literal, t *Layout, negative bool) (v Value, ok bool) {
	if t.RefusesPlaces() {
		rounding := *t
		rounding.Rounding = TowardZero
		if _, inRange := r.try(l, &rounding, negative); inRange { // it only has too many places
			return v, false
		}
	}
	if r.Limit != nil {
		size := NewRatio()
		defer size.Release()
		size.SetInt(r.Limit.size())
		v, ok = t.Fit(negative, size, 0, HalfToEven)
	}
	if !ok && t.IsBounded() {
		v, ok = t.Extreme(negative), true
	}
	v.Loss = Saturated
	return v, ok
}
