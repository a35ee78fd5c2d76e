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
	l, minus := t.layout(), asBit(negative)
	if l.isBinaryFloat() {
		f, exact, ok := round.Decimal(int(l.bits), coefficient, exponent)
		if f == 0 {
			return t.float(negative, 0, lossOf(exact, true)), ok
		}
		v = Value{typ: t, word: math.Float64bits(f) | minus<<63, detail: detail{loss: Rounded - Loss(asBit(exact))}}
		return v, ok && f <= math.MaxFloat64
	}
	below := minus & asBit(coefficient != 0)
	v = Value{typ: t, word: coefficient, detail: detail{negative: below != 0}}
	switch {
	case l.kind != IntegerKind:
		v.scale = uint8(-exponent)
		return v, l.kind == DecimalKind && -maxScale <= exponent && exponent <= 0
	case l.unsigned: // languages differ on an unsigned -0, so that is declined too
		return v, coefficient>>l.bits|minus|uint64(exponent) == 0
	}
	// For an unbounded type, this shifts by 255.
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

// scaling tells how a number becomes a decimal: with scale digits after the
// point if they fit, and with as many as fit otherwise.
type scaling struct {
	scale int
	ties  round.Ties
}

// fit rounds ±r to t. ok is false if the result is out of range.
func (t Type) fit(negative bool, r *round.Ratio, want scaling) (v Value, ok bool) {
	l := t.layout()
	if l.isBinaryFloat() {
		f, exact := r.Float(int(l.bits))
		return t.float(negative, f, lossOf(exact, f == 0)), f <= math.MaxFloat64
	}
	if l.kind == IntegerKind {
		want = scaling{0, round.ToEven}
	}
	for scale := max(0, min(want.scale, maxScale)); scale >= 0; scale-- {
		if n, exact := r.Fixed(scale, want.ties); l.holds(negative, n) {
			return t.scaled(negative, n, scale, lossOf(exact, n.Sign() == 0)), true
		}
	}
	return Value{}, false
}
