package fixed

import (
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/round"
)

// step is one try at a value for a literal that is out of range.
type step struct {
	action uint8
	on     NumberType // the type that it applies to, or zero for the last that was tried
	bits   int        // that the digits must fit to wrap, unless zero, or that truncating keeps
}

// The actions.
const (
	toInfinity = 1
	wrap       = 2
	truncate   = 3
	promote    = 4
	saturate   = 5
)

func (lit *literal[T]) apply(s *step, t *layout, negative bool) (Number, bool) {
	if hasTruncate && s.action == truncate {
		return lit.truncatedTo(s, t, negative)
	}
	if s.on != 0 {
		t = &layouts[s.on]
	}
	switch {
	case hasInfinity && s.action == toInfinity:
		n, _ := t.float(negative, math.Inf(1))
		return n, t.kind == floatKind || hasBig && t.kind == wideKind
	case hasWrap && s.action == wrap && t.kind == integerKind && t.bits != 0:
		if hasBig {
			return lit.wrappedTo(t, negative, s.bits)
		}
		return t.wrapped(negative, lit.low), s.bits == 0 || lit.shift == 0 && lit.leading>>uint(s.bits) == 0
	case hasPromote && s.action == promote:
		if hasBig {
			return lit.exactly(t, negative)
		}
		return lit.as(t, negative)
	case hasSaturate && s.action == saturate:
		if hasBig {
			return lit.saturated(t, negative)
		}
		return t.greatest(negative), true
	}
	return Number{}, false
}

// wrapped returns the integer of up to 64 bits that has the low bits of ±size.
func (t *layout) wrapped(negative bool, size uint64) Number {
	if negative {
		size = -size
	}
	spare := uint(64 - t.bits)
	if signed := int64(size<<spare) >> spare; signed < 0 && (!hasUnsigned || !t.unsigned) {
		return Number{Type: t.id, negative: true, size: uint64(-signed)}
	}
	return Number{Type: t.id, size: size << spare >> spare}
}

// greatest returns an end of the range of an integer or a float of up to 64 bits.
func (t *layout) greatest(negative bool) Number {
	switch {
	case hasFloats && t.kind == floatKind:
		n, _ := t.float(negative, math.Ldexp(2-math.Ldexp(2, -t.format.Precision), t.format.MaxExponent))
		return n
	case hasUnsigned && t.unsigned && negative:
		return Number{Type: t.id}
	}
	return Number{Type: t.id, negative: negative, size: t.most + bit(negative)}
}

// negate applies a minus to a value, once its type is chosen.
func (lit *literal[T]) negate(n Number, tried *layout) (negated Number, t *layout, ok bool) {
	t = tried
	if n.Type != t.id {
		t = &layouts[n.Type]
	}
	n.negative = !n.negative && (!hasNoNegativeZero || !t.noNegativeZero || !n.isZero())
	if t.kind != integerKind {
		return n, t, true
	}
	if t.holds(n.negative, n.size) && (!hasBig || n.large == nil) {
		return n, t, true
	}
	if hasBig && (n.large != nil || t.bits > 64) {
		return lit.negateLarge(n, t)
	}
	if hasSignWraps && lit.rule.signWraps {
		return t.wrapped(n.negative, n.size), t, true
	}
	return n, t, false
}

func (lit *literal[T]) negateLarge(n Number, t *layout) (Number, *layout, bool) {
	size := n.rat().Num()
	if t.holdsLarge(n.negative, size) {
		return n, t, true
	}
	return t.wrappedLarge(n.negative, size), t, lit.rule.signWraps
}

// whole returns the literal's size as an integer of so many bits, or of any number.
func (lit *literal[T]) whole(bits int) (size *big.Int, ok bool) {
	t := layout{kind: integerKind, unsigned: true, bits: bits, above: bits + 64, below: 64, most: 1<<uint(bits) - 1}
	if bits == 0 {
		t.above, t.most = unboundedBits, math.MaxUint64
	}
	n, ok := lit.exactly(&t, false)
	return n.rat().Num(), ok
}

func (lit *literal[T]) wrappedTo(t *layout, negative bool, bits int) (Number, bool) {
	if size, fits := lit.word(); fits && lit.isWhole() && t.bits <= 64 {
		return t.wrapped(negative, size), bits == 0 || size>>uint(bits) == 0
	}
	size, ok := lit.whole(bits)
	return t.wrappedLarge(negative, size), ok
}

func (t *layout) wrappedLarge(negative bool, size *big.Int) Number {
	modulus := new(big.Int).Lsh(big.NewInt(1), uint(t.bits))
	low := new(big.Int).Set(size)
	if negative {
		low.Neg(low)
	}
	if low.Mod(low, modulus); t.holdsLarge(false, low) {
		return t.integer(false, low)
	}
	return t.integer(true, low.Sub(modulus, low))
}

// truncatedTo keeps the low bits of the digits, and then chooses a type anew.
func (lit *literal[T]) truncatedTo(s *step, tried *layout, negative bool) (Number, bool) {
	low, ok := lit.lowBits(s.bits)
	low.negative = negative
	t, wider := &layouts[lit.rule.first], lit.rule.wider
	if hasWidths && lit.width != 0 {
		t, wider = tried, nil
	}
	for i := 0; !t.holdsInteger(low) && i < len(wider); i++ {
		t = &layouts[wider[i]]
	}
	if !t.holdsInteger(low) {
		t = &layouts[s.on]
	}
	low.Type = t.id
	return low, ok && t.holdsInteger(low)
}

// lowBits returns so many of the lowest bits of the literal's size, with no type yet.
func (lit *literal[T]) lowBits(bits int) (n Number, ok bool) {
	if size, fits := lit.word(); fits && lit.isWhole() {
		return Number{size: size & (1<<uint(bits) - 1)}, true
	}
	size, ok := lit.whole(0)
	return new(layout).integer(false, new(big.Int).Mod(size, new(big.Int).Lsh(big.NewInt(1), uint(bits)))), ok
}

func (t *layout) holdsInteger(n Number) bool {
	if n.large != nil {
		return t.kind == integerKind && t.holdsLarge(n.negative, n.large.Num())
	}
	return t.kind == integerKind && t.holds(n.negative, n.size)
}

// saturated returns the nearest end of a type's range, or the rule's limit.
func (lit *literal[T]) saturated(t *layout, negative bool) (Number, bool) {
	if t.refusesPlaces() {
		rounding := *t
		rounding.rounding, rounding.limited = round.TowardZero, false
		if _, inRange := lit.as(&rounding, negative); inRange { // it only has too many places
			return Number{}, false
		}
	}
	if lit.rule.limit != "" {
		if n, fits := t.fit(negative, ratioOf(ratOf(lit.rule.limit)), 0); fits {
			return n, true
		}
	}
	one := big.NewInt(1)
	most := new(big.Int).Lsh(one, uint(t.bits))
	n := Number{Type: t.id, negative: negative, large: new(big.Rat)}
	switch {
	case !t.isBounded():
		return n, false
	case t.kind == floatKind || t.kind == integerKind && t.bits <= 64:
		return t.greatest(negative), true
	case t.kind == wideKind:
		most.Sub(most.Lsh(one, uint(t.format.Precision)), one)
		n.large.SetInt(most.Lsh(most, uint(t.format.MaxExponent+1-t.format.Precision)))
	case t.kind == decimalKind && t.before >= 0:
		n.large.SetFrac(most.Sub(powerOfTen(t.before+t.places), one), powerOfTen(t.places))
	case t.kind == decimalKind || t.unsigned && !negative:
		n.large.SetInt(most.Sub(most, one))
	case t.unsigned:
		return Number{Type: t.id}, true
	default:
		return t.integer(negative, most.Sub(most.Rsh(most, 1), big.NewInt(int64(bit(!negative))))), true
	}
	return n, true
}
