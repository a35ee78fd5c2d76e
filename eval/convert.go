package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/reader"
)

// Convert returns the value of type t that is nearest to v, ties to even; its
// Loss tells whether the two differ. A value out of t's range is an
// [ast.ErrOverflow], and so is infinity or NaN unless t is a float type.
//
// A float that no value of a decimal type equals becomes the decimal of its
// shortest digits, so 0.1 stays 0.1. Imaginary and real values do not convert.
func (v Value) Convert(t Type) (Value, error) { return sealed(convert(v.open(), t.layout())) }

func convert(n number, to *reader.Layout) (number, error) {
	if err := convertible(n.Type, to); err != nil {
		return n, err
	}
	if !n.IsFinite() {
		if !to.IsBinaryFloat() {
			return n, typeOf(to).overflow(textOf(n))
		}
		return to.Float(n.IsNegative(), math.Abs(n.Float()), reader.Exact), nil
	}
	converted, ok := convertFinite(n, to)
	if !ok {
		return n, typeOf(to).tooLarge(textOf(n))
	}
	return converted, nil
}

// convertFinite reports whether the result is in range.
func convertFinite(n number, to *reader.Layout) (converted number, ok bool) {
	switch {
	case n.Type.InWord && to.InWord:
		converted = narrowed(to, n.Float(), true)
		return converted, converted.Loss != reader.Infinite
	case n.Type.InWord && to.Kind == reader.Integer:
		converted, ok = floatToInteger(to, n.Float())
	case n.Type.InWord && !to.IsBinaryFloat():
		converted, ok = floatToFraction(to, n.Float())
	case !isShort(n):
	case to.Kind == reader.Integer:
		converted, ok = shortToInteger(n, to)
	case to.InWord:
		l := reader.Literal{Base: 10, ExponentBase: 10, Leading: n.Word, Exponent: int(n.Exponent)}
		return l.As(to, n.Negative)
	case !to.IsBinaryFloat():
		converted, ok = shortToFraction(n, to)
	}
	if ok {
		return converted, true
	}
	return convertExactly(n, to)
}

func convertExactly(n number, to *reader.Layout) (converted number, ok bool) {
	if to.Kind == reader.Rational && !n.Type.IsBinaryFloat() || to.Kind == reader.Integer && to.Bits == 0 && n.Type.Kind == reader.Integer {
		n.Type, n.Loss = to, reader.Exact // it holds these as they are
		return n, true
	}
	if !n.Type.IsBinaryFloat() && n.Exponent != 0 && !n.IsZero() && to.Bits != 0 {
		// Beyond the horizon, all exponents give the same.
		h := to.Horizon()
		n.Exponent = max(-int32(h.Below+n.Magnitude().BitLen()), min(n.Exponent, int32(h.Above)))
	}
	r := n.Ratio()
	defer r.Release()
	if to.Kind != reader.Decimal || n.Type.Kind == reader.Decimal {
		return to.Fit(n.IsNegative(), r, placesOf(n), reader.HalfToEven)
	}
	converted, ok = to.Fit(n.IsNegative(), r, to.PlacesFor(r, 0), reader.HalfToEven)
	if !ok || converted.Loss == reader.Exact || n.Type.Kind != reader.Float {
		return converted, ok
	}
	shortest, _ := new(big.Rat).SetString(textOf(n))
	r.Set(shortest)
	converted, ok = to.Fit(n.IsNegative(), r, to.PlacesFor(r, 0), reader.HalfToEven)
	converted.Loss = max(converted.Loss, reader.Rounded)
	return converted, ok
}

func convertible(from, to *reader.Layout) error {
	switch {
	case from.Kind == 0 || to.Kind == 0:
		return Type{}.check()
	case (from.Kind == reader.Imaginary) != (to.Kind == reader.Imaginary):
		return fmt.Errorf("%w: %s does not convert to %s, as only one of them is imaginary", ErrType, from.Name, to.Name)
	}
	return nil
}
