package reader

import (
	"math"
	"math/big"
)

// UnboundedBits caps the number that an exponent can ask for, at about what MaxLength
// digits of base 36 can spell.
const UnboundedBits = 6 * MaxLength

// Horizon tells how far from 1, in powers of two, a number need be worked out.
type Horizon struct {
	Above, Below int
	// Refuses says that the type refuses the numbers beyond Below. Otherwise they all
	// round as the one there does.
	Refuses bool
}

// Horizon returns that of t.
func (t *Layout) Horizon() Horizon {
	const margin, bitsPerDigit = 64, 4
	switch {
	case t.IsBinaryFloat():
		return Horizon{Above: t.Format.MaxExponent + margin, Below: margin - t.Format.LeastExponent()}
	case hasFractions && (t.Kind == Rational || t.Places == AnyPlaces):
		return Horizon{Above: UnboundedBits, Below: UnboundedBits, Refuses: true}
	case t.Limited:
		return Horizon{Above: bitsPerDigit*t.Before + margin, Below: bitsPerDigit*t.Places + margin, Refuses: t.RefusesPlaces()}
	case t.Bits == 0:
		return Horizon{Above: UnboundedBits, Below: bitsPerDigit*t.Places + margin}
	}
	return Horizon{Above: t.Bits + margin, Below: bitsPerDigit*t.Places + margin}
}

// exactly is As with big numbers, for any literal and any type.
func (l *Literal) exactly(t *Layout, negative bool) (v Value, ok bool) {
	r := NewRatio()
	defer r.Release()
	l.setWhole(r)
	if !r.IsZero() && (!hasCustom || l.Custom == nil) {
		switch log2, horizon := l.log2(r), t.Horizon(); {
		case log2 > float64(horizon.Above), log2 < -float64(horizon.Below) && horizon.Refuses:
			return v, false
		case log2 < -float64(horizon.Below):
			r.Scale(2, -horizon.Below-r.Log2())
		case l.canPutOffPower(t):
			return l.withPowerPutOff(t, negative, r)
		case l.Base == l.ExponentBase:
			r.Scale(l.Base, l.Exponent-l.Places)
		default:
			r.Scale(l.Base, -l.Places)
			r.Scale(l.ExponentBase, l.Exponent)
		}
	}

	if t.Kind == Decimal {
		v, ok = t.Fit(negative, r, l.placesIn(t, r), HalfAwayFromZero)
		return v, ok && (v.Loss == Exact || !t.RefusesPlaces())
	}
	if t.Kind == Integer && l.Rounding == 0 {
		_, isWhole := r.Fixed(0, TowardZero)
		l.IsFraction = !isWhole
		if l.IsFraction {
			return v, false
		}
	}
	return t.Fit(negative, r, 0, l.Rounding)
}

// setWhole sets r to the literal's size, as if it had no point and no exponent.
func (l *Literal) setWhole(r *Ratio) {
	switch {
	case hasCustom && l.Custom != nil:
		r.Set(l.Custom)
	case l.Truncated:
		r.SetDigits(l.Runs, l.Base)
	default:
		r.SetUint64(l.Leading)
		r.Scale(l.Base, l.Dropped)
	}
	if hasScales && l.Scale != nil {
		r.Mul(l.Scale.factor())
	}
}

// log2 is about the binary logarithm of the literal's size, given what setWhole gives.
func (l *Literal) log2(whole *Ratio) float64 {
	point := float64(l.Places) * math.Log2(float64(l.Base))
	return float64(whole.Log2()) - point + float64(l.Exponent)*math.Log2(float64(l.ExponentBase))
}

// canPutOffPower reports whether t holds the literal's digits and its power as they are.
func (l *Literal) canPutOffPower(t *Layout) bool {
	const cheap = 512 // a lesser power costs no more than putting it off
	power := l.Exponent - l.Places
	switch {
	case !l.isAsWritten() || t.Bits != 0:
		return false
	case hasFractions && t.Kind != Integer && l.isDecimal():
		return power >= 0 || t.Horizon().Refuses && !t.Trimmed
	}
	return l.Base == l.ExponentBase && t.Kind != Decimal && (power > cheap || t.Kind == Rational && power < -cheap)
}

func (l *Literal) withPowerPutOff(t *Layout, negative bool, whole *Ratio) (v Value, ok bool) {
	digits, _ := whole.Fixed(0, TowardZero)
	power := l.Exponent - l.Places
	if hasFractions && t.Kind != Integer && l.isDecimal() {
		return t.Long(negative, digits, power, Exact), t.allowsBefore(digits, -power) && (t.Kind != Decimal || -power <= MaxPlaces)
	}
	large := &Large{Base: l.Base, Power: power}
	large.Rat.SetInt(digits)
	return Value{Type: t, Large: large, Detail: Detail{Negative: negative}}, true
}

// Fit rounds ±r to t, and reports whether that is in range. An integer or a decimal is
// rounded in the given way, and a decimal gets so many places, or as many as fit.
func (t *Layout) Fit(negative bool, r *Ratio, places int, rounding Mode) (v Value, ok bool) {
	switch {
	case hasFloats && t.InWord:
		size, exact := r.Float(t.Format)
		return t.Float(negative, size, LossOf(exact, size == 0)), size <= math.MaxFloat64
	case hasWideFloats && t.IsBinaryFloat():
		mantissa, twos, exact := r.Wide(t.Format)
		ok = twos+mantissa.BitLen()-1 <= t.Format.MaxExponent
		return t.binaryFloat(negative, mantissa, twos, LossOf(exact, mantissa.Sign() == 0)), ok
	case t.Kind == Decimal:
		return t.fitDecimal(negative, r, places, rounding)
	case t.Kind == Rational:
		return t.rational(negative, r.Rat()), true
	}
	size, exact := r.Fixed(0, rounding)
	return t.Long(negative, size, 0, LossOf(exact, size.Sign() == 0)), t.HoldsLong(negative, size)
}

// binaryFloat returns ±mantissa × 2^twos, which t must hold exactly. It may change mantissa.
func (t *Layout) binaryFloat(negative bool, mantissa *big.Int, twos int, loss Loss) Value {
	if t.InWord || mantissa.Sign() == 0 {
		return t.Float(negative, math.Ldexp(float64(mantissa.Uint64()), twos), loss)
	}
	zeros := mantissa.TrailingZeroBits()
	return t.Long(negative, mantissa.Rsh(mantissa, zeros), twos+int(zeros), loss)
}

func (t *Layout) rational(negative bool, size *big.Rat) Value {
	if size.IsInt() {
		return t.Long(negative, size.Num(), 0, Exact)
	}
	return Value{Type: t, Large: &Large{Rat: *size}, Detail: Detail{Negative: negative}}
}

// Extreme returns the least or the greatest finite value of a bounded type.
func (t *Layout) Extreme(negative bool) Value {
	switch {
	case t.Limited:
		return t.Long(negative, below(bigPower(10, t.Before+t.Places)), -t.Places, Exact)
	case t.IsBinaryFloat():
		return t.binaryFloat(negative, below(bigPower(2, t.Format.Precision)), t.Format.MaxExponent+1-t.Format.Precision, Exact)
	case t.Unsigned && negative:
		return Value{Type: t}
	case t.Unsigned || t.Kind == Decimal:
		return t.Long(negative, below(bigPower(2, t.Bits)), 0, Exact)
	case negative:
		return t.Long(true, bigPower(2, t.Bits-1), 0, Exact)
	}
	return t.Long(false, below(bigPower(2, t.Bits-1)), 0, Exact)
}

func bigPower(base int64, n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(n)), nil)
}

func below(n *big.Int) *big.Int { return n.Sub(n, big.NewInt(1)) }
