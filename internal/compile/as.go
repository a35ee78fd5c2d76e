package compile

import (
	"math"

	"github.com/numlit/numlit/internal/reader"
)

// ReadAs returns what eval's Rules.EvalAs gives a literal, if that is quick to tell from
// the literal's own value. Otherwise it declines.
func (l *Lazy) ReadAs(text string, t *reader.Layout) (v reader.Value, ok bool) {
	p := l.ready.Load()
	if p == nil {
		return v, false
	}
	v, length, shape := reader.Quick(&p.Tables, text)
	if shape == nil || length < len(text) || shape.HasUnit || v.Large != nil {
		return v, false
	}
	if p.Types.Lenient && shape.Rule.SignLast { // a wrap and then the minus may leave no loss
		return v, false
	}
	own := v.Type
	if t.Kind == reader.Integer && !own.IsBinaryFloat() {
		v.Type = t
		isMeant := v.Loss == reader.Exact || v.Loss == reader.Wrapped && !p.Types.Lenient
		return v, isMeant && v.Exponent == 0 && t.Holds(v.Negative, v.Word)
	}
	switch {
	case v.Loss > reader.Rounded || (own.Kind == reader.Imaginary) != (t.Kind == reader.Imaginary):
	case v.IsZero() && text[0] != '0': // its own type may keep the minus of -0, and t not, or the other way round
	case own.InWord && t.InWord && (own.Format == t.Format || shape.Suffixed && own.Format.IsWithin(t.Format)):
		v.Type = t
		return v, true
	case own.InWord:
		return floatAs(v, t)
	case t.InWord && !own.IsBinaryFloat() && v.Loss == reader.Exact:
		size, exact, isSettled := t.Format.Decimal(v.Word, int(v.Exponent), false)
		return t.Float(v.Negative, size, reader.LossOf(exact, false)), isSettled && (size != 0 || exact) && size <= math.MaxFloat64
	}
	return v, false
}

// floatAs declines if to round twice could differ from rounding once.
func floatAs(v reader.Value, t *reader.Layout) (converted reader.Value, ok bool) {
	if t.Kind == reader.Integer {
		size := math.Abs(v.Float())
		whole := uint64(min(size, 1<<63))
		return t.Short(v.IsNegative(), whole, 0, reader.Exact), float64(whole) == size && v.Loss == reader.Exact && t.Holds(v.IsNegative(), whole)
	}
	if !t.InWord || !v.IsFinite() {
		return v, false
	}
	mantissa, twos := reader.FloatParts(v.Float())
	size, exact := t.Format.Binary(mantissa, twos, false)
	ok = v.Loss == reader.Exact
	if !ok && v.Type.Format.IsFloat64() && mantissa>>52 != 0 {
		// The digits lie between the float's neighbours.
		below, _ := t.Format.Binary(mantissa-1, twos, false)
		above, _ := t.Format.Binary(mantissa+1, twos, false)
		ok, exact = below == above, false
	}
	return t.Float(v.IsNegative(), size, reader.LossOf(exact, false)), ok && (size != 0 || exact) && size <= math.MaxFloat64
}
