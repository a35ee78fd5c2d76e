package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numlit/numlit/eval/internal/round"
)

// Convert returns the value of type t that is nearest to v, ties to even; its
// Loss tells whether the two differ. A value out of t's range is an
// [ast.ErrOverflow], and so is infinity or NaN unless t is a float type.
//
// A float that no decimal holds exactly becomes the decimal of its shortest
// digits, so 0.1 stays 0.1. Imaginary and real values do not convert.
func (v Value) Convert(t Type) (Value, error) {
	if err := v.typ.convertible(t); err != nil {
		return Value{}, err
	}
	fromFloat := v.typ.layout().isBinaryFloat()
	negative := v.negative || fromFloat && math.Signbit(v.float())
	if !v.isFinite() {
		if !t.layout().isBinaryFloat() {
			return Value{}, t.overflow(v.String())
		}
		return t.float(negative, v.float(), Exact), nil
	}
	r := round.NewRatio()
	defer r.Release()
	r.Set(v.rat())
	scale, toDecimal := int(v.scale), fromFloat && t.Kind() == DecimalKind
	if toDecimal {
		scale = fewestPlaces(r, 0)
	}
	w, ok := t.fit(negative, r, scaling{scale, round.ToEven})
	if ok && toDecimal && w.loss != Exact {
		shortest, _ := new(big.Rat).SetString(v.String())
		r.Set(shortest)
		w, ok = t.fit(negative, r, scaling{fewestPlaces(r, 0), round.ToEven})
		w.loss = max(w.loss, Rounded)
	}
	if !ok {
		return Value{}, t.overflow(v.String())
	}
	return w, nil
}

func (t Type) convertible(to Type) error {
	if err := t.check(); err != nil {
		return err
	}
	if (t.Kind() == ImaginaryKind) != (to.Kind() == ImaginaryKind) {
		return fmt.Errorf("%w: %s does not convert to %s, as only one of them is imaginary", ErrType, t, to)
	}
	return to.check()
}
