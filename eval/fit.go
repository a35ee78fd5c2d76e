package eval

import (
	"math"

	"github.com/numlit/numlit/eval/internal/round"
)

// Scaled returns ±coefficient × 10^exponent as a value of type t, rounded once,
// at the cost of a few multiplications. It is the shortcut for a scanner that
// gathers digits as it reads them. It declines, with ok false, whatever is out
// of range or needs big numbers; [Type.Eval] takes every literal.
func (t Type) Scaled(negative bool, coefficient uint64, exponent int) (v Value, ok bool) {
	switch l := t.layout(); l.kind {
	case IntegerKind:
		v = Value{typ: t, word: coefficient, detail: detail{negative: negative && coefficient != 0}}
		return v, exponent == 0 && l.holdsWord(negative, coefficient)
	case FloatKind, ImaginaryKind:
		f, exact, ok := round.Decimal(int(l.bits), coefficient, exponent)
		return t.float(negative, f, lossOf(exact, f == 0)), ok && f <= math.MaxFloat64
	case DecimalKind:
		v = Value{typ: t, word: coefficient, detail: detail{negative: negative && coefficient != 0, scale: uint8(-exponent)}}
		return v, -maxScale <= exponent && exponent <= 0
	}
	return Value{}, false
}

// holdsWord is holds for a small magnitude, except that it refuses an unsigned
// -0, which languages judge differently.
func (l layout) holdsWord(negative bool, magnitude uint64) bool {
	if l.unsigned {
		return !negative && magnitude>>l.bits == 0
	}
	if negative && magnitude != 0 {
		magnitude--
	}
	return magnitude>>(l.bits-1) == 0 // for an unbounded type, a shift by 255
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
