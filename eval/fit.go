package eval

import (
	"math"

	"github.com/numlit/numlit/eval/internal/round"
)

// Scaled returns ±coefficient × 10^exponent as a value of type t, rounded once,
// at the cost of a few multiplications. It is the shortcut for a scanner that
// gathers digits as it reads them. It declines, with ok false and a meaningless
// v, whatever is out of range or needs big numbers; [Type.Eval] takes every
// literal.
func (t Type) Scaled(negative bool, coefficient uint64, exponent int) (v Value, ok bool) {
	// Signs are unpredictable, so no branch here depends on one.
	l := t.layout()
	minus := asBit(negative)
	if l.inWord {
		f, exact, ok := round.Decimal(int(l.bits), coefficient, exponent)
		if f == 0 {
			return t.float(negative, 0, lossOf(exact, true)), ok
		}
		v = Value{typ: t, word: math.Float64bits(f) | minus*signBit, detail: detail{loss: Rounded - Loss(asBit(exact))}}
		return v, ok && f <= math.MaxFloat64
	}
	below := minus & asBit(coefficient != 0)
	v = Value{typ: t, word: coefficient, detail: detail{negative: below != 0}}
	switch {
	case l.kind == DecimalKind || l.kind == RationalKind:
		return t.scaledExactly(negative, coefficient, exponent)
	case l.kind != IntegerKind:
		return v, false
	case l.unsigned: // languages differ on an unsigned -0, so that is declined too
		return v, coefficient>>l.bits|minus|uint64(exponent) == 0
	}
	// For an unbounded type, this shifts all bits out.
	return v, (coefficient-below)>>(l.bits-1)|uint64(exponent) == 0
}

func asBit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func lossOf(exact, zero bool) Loss {
	switch {
	case exact:
		return Exact
	case zero:
		return Underflow
	}
	return Rounded
}

// fit rounds ±r to t. ok is false if the result is out of range.
func (t Type) fit(negative bool, r *round.Ratio, want scaling) (v Value, ok bool) {
	switch l := t.layout(); l.kind {
	case IntegerKind:
		n, exact := r.Fixed(0, round.HalfToEven)
		if !l.holds(negative, n) {
			return Value{}, false
		}
		return t.scaled(negative, n, 0, lossOf(exact, n.Sign() == 0)), true
	case DecimalKind:
		return t.fitDecimal(negative, r, want)
	case RationalKind:
		return t.fitRational(negative, r), true
	}
	return t.fitFloat(negative, r)
}

func (t Type) fitRational(negative bool, r *round.Ratio) Value {
	if n, whole := r.Fixed(0, round.TowardZero); whole {
		return t.scaled(negative, n, 0, Exact)
	}
	return Value{typ: t, wide: r.Rat(), detail: detail{negative: negative}}
}
