package reader

import (
	"math"
	"math/big"
)

const (
	// AnyPlaces is the Places of a decimal type that sets no limit.
	AnyPlaces = math.MaxInt32
	// MaxPlaces is the most that even such a type takes: about UnboundedBits.
	MaxPlaces = 118_000

	// EndlessDigits is how many are kept of digits that never end.
	EndlessDigits = 34

	// fewPlaces is the most that a 96-bit decimal has.
	fewPlaces = 28
)

// RefusesPlaces reports whether a literal with too many places is an overflow for t.
func (t *Layout) RefusesPlaces() bool { return t.Limited && t.Rounding == 0 }

// writtenPlaces returns how many the literal has once its exponent has moved the point.
func (l *Literal) writtenPlaces(t *Layout) int {
	if l.BarePoint && t.Kind == Decimal && t.Bits != 0 && l.isDecimal() { // there, 42. reads as 42.0
		return 1 - l.Exponent
	}
	return l.Places - l.Exponent
}

// asFraction is As for a decimal or a rational type.
func (l *Literal) asFraction(t *Layout, negative bool) (v Value, ok bool) {
	if l.isAsWritten() && l.isDecimal() && t.RefusesPlaces() && !t.Trimmed && l.writtenPlaces(t) > t.Places {
		return v, false
	}
	size, tens, ok := l.short()
	if places := l.writtenPlaces(t); t.Kind == Decimal && tens != -places { // it keeps the written places, and adds no zero
		least := -greater(places, 0)
		for ; tens < least && size%10 == 0 && size != 0; tens++ {
			size /= 10
		}
		if ok && (tens > least || size == 0) {
			size, ok = Rescaled(size, tens-least)
			tens = least
		}
	}
	if ok {
		v, ok = t.ShortFraction(negative, size, tens)
	}
	if ok {
		return v, true
	}
	return l.exactly(t, negative)
}

// placesIn returns how many places a literal of the size r keeps in a decimal type.
func (l *Literal) placesIn(t *Layout, r *Ratio) int {
	switch {
	case hasCustom && l.Custom != nil || !l.isDecimal(): // only decimal digits count as places
		return t.PlacesFor(r, 0)
	case hasScales && l.Scale != nil:
		return t.PlacesFor(r, l.writtenPlaces(t))
	}
	return l.writtenPlaces(t)
}

// ShortFraction returns ±size × 10^tens as a decimal or a rational, with no big numbers.
// It declines what is out of range, and some more.
func (t *Layout) ShortFraction(negative bool, size uint64, tens int) (v Value, ok bool) {
	const farthest = 4096 // well within every horizon
	loss := Exact
	if t.Rounding != 0 && tens < -t.Places {
		size, loss = RoundedOff(size, -t.Places-tens, t.Rounding)
		tens = -t.Places
	}
	for t.Trimmed && -farthest <= tens && tens < 0 && size%10 == 0 {
		size /= 10
		tens++
	}
	least, most := -farthest, farthest
	if t.Kind == Decimal {
		least = greater(least, -t.Places)
	}
	if t.Bits != 0 {
		most = 0
	}
	if t.Limited {
		most = lesser(most, t.Before-digitCount(size))
	}
	return t.Short(negative, size, tens, loss), least <= tens && tens <= most
}

// RoundedOff drops the last digits of size.
func RoundedOff(size uint64, digits int, rounding Mode) (kept uint64, loss Loss) {
	rest, side := size, -1 // against half a unit
	if digits < len(Tens) {
		kept, rest = size/Tens[digits], size%Tens[digits]
		side = bit(rest > Tens[digits]/2) - bit(rest < Tens[digits]/2)
	}
	if rounding.GoesUp(side, rest == 0, kept%2 == 1) {
		kept++
	}
	return kept, LossOf(rest == 0, kept == 0)
}

// digitCount is 0 for zero.
func digitCount(n uint64) (count int) {
	for count < len(Tens) && Tens[count] <= n {
		count++
	}
	return count
}

func (t *Layout) fitDecimal(negative bool, r *Ratio, places int, rounding Mode) (v Value, ok bool) {
	if t.Rounding != 0 {
		rounding = t.Rounding
	}
	places = greater(0, lesser(places, t.Places))
	if r.IsZero() {
		places = lesser(places, MaxPlaces)
	}
	for ; 0 <= places && places <= MaxPlaces; places-- {
		size, exact := r.Fixed(places, rounding)
		if !t.HoldsLong(negative, size) {
			continue
		}
		if !t.allowsBefore(size, places) {
			break
		}
		if t.Trimmed {
			places -= r.DropZeros(size, places)
		}
		return t.Long(negative, size, -places, LossOf(exact, size.Sign() == 0)), true
	}
	return v, false
}

// allowsBefore reports whether size × 10^-places has few enough digits before the point.
func (t *Layout) allowsBefore(size *big.Int, places int) bool {
	if !t.Limited || size.Sign() == 0 {
		return true
	}
	most := t.Before + places
	// Only a number near the limit is worth a power of ten.
	if excess := float64(size.BitLen()) - float64(most)*math.Log2(10); math.Abs(excess) > 2 {
		return excess < 0
	}
	return size.Cmp(bigPower(10, greater(most, 0))) < 0
}

// PlacesFor returns the fewest places, from least up, with which a decimal type holds r
// exactly. If there are none, it returns those to round r to.
func (t *Layout) PlacesFor(r *Ratio, least int) int {
	least = greater(least, 0)
	if t.Places <= fewPlaces {
		for places := least; places < t.Places; places++ {
			if _, exact := r.Fixed(places, TowardZero); exact {
				return places
			}
		}
		return t.Places
	}
	if places, ends := placesToEnd(r.Rat().Denom()); ends {
		return greater(least, places)
	}
	if t.Rounding != 0 {
		return t.Places
	}
	leadingZeros := math.Ceil(float64(1-r.Log2()) * math.Log10(2))
	return greater(least, EndlessDigits+int(leadingZeros))
}

// placesToEnd returns how many decimal places a fraction in lowest terms has. It
// ends only if its denominator is a product of twos and fives.
func placesToEnd(denominator *big.Int) (places int, ends bool) {
	twos := denominator.TrailingZeroBits()
	odd := new(big.Int).Rsh(denominator, twos)
	fives := int(math.Ceil(float64(odd.BitLen()-1) / math.Log2(5)))
	return greater(int(twos), fives), bigPower(5, fives).Cmp(odd) == 0
}
