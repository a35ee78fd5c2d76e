package fixed

import (
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/round"
)

// These bound the work on a number of a type that has no range.
const (
	unboundedBits = 6 * 65536
	mostPlaces    = 118_000
)

// scale is the factor of a suffix: times × 10^tens if that can say it, or else fraction.
type scale struct {
	times    uint64
	tens     int
	fraction string
}

func (t *layout) isBounded() bool {
	return t.bits != 0 || hasDecimals && t.kind == decimalKind && t.before >= 0
}

// refusesPlaces reports whether a literal with too many places is an overflow.
func (t *layout) refusesPlaces() bool {
	return hasDecimals && t.kind == decimalKind && t.before >= 0 && t.rounding == 0
}

func (n Number) bitCount() int {
	if hasWidths && n.Bits != 0 {
		return n.Bits
	}
	return layouts[n.Type].bits
}

// anyLarge is Any for a number that needs a *big.Int or a *big.Rat.
func (n Number) anyLarge() any {
	if hasWideFloats && layouts[n.Type].kind == wideKind && n.large == nil { // it is not finite
		value, _ := n.Float64()
		return value
	}
	value := n.rat()
	if n.negative {
		value.Neg(value)
	}
	if !hasFractions && !hasWideFloats || layouts[n.Type].kind == integerKind {
		return value.Num()
	}
	return value
}

// rat returns the size of a number that is no float, as a new big.Rat.
func (n Number) rat() *big.Rat {
	if n.large != nil {
		return new(big.Rat).Set(n.large)
	}
	if !hasFractions {
		return new(big.Rat).SetUint64(n.size)
	}
	var r round.Ratio
	r.SetUint64(n.size)
	r.Scale(10, n.tens)
	return r.Rat()
}

func ratOf(fraction string) *big.Rat {
	x, _ := new(big.Rat).SetString(fraction)
	return x
}

func ratioOf(x *big.Rat) *round.Ratio {
	r := new(round.Ratio)
	r.Set(x)
	return r
}

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// scaled returns ±size × 10^tens as a decimal or a rational that needs no rounding, or declines.
func (t *layout) scaled(negative bool, size uint64, tens int) (n Number, ok bool) {
	ok = t.kind >= decimalKind && -4096 <= tens && tens <= 4096
	if hasDecimals && t.kind == decimalKind {
		ok = ok && (t.places < 0 || -tens <= t.places) && (t.bits == 0 || tens <= 0) && (t.before < 0 || 20+tens <= t.before)
	}
	return Number{Type: t.id, negative: negative, size: size, tens: tens}, ok
}

// isWhole reports whether the literal is written as a whole number.
func (lit *literal[T]) isWhole() bool {
	return lit.fractionDigits == 0 && lit.exponent >= 0 && (!hasScales && !hasCustom || lit.isAsWritten())
}

// word returns the size of such a literal, if that fits 64 bits.
func (lit *literal[T]) word() (size uint64, fits bool) {
	size = lit.leading
	for i := 0; i < lit.exponent && size != 0; i++ {
		base := uint64(lit.exponentBase())
		if size > math.MaxUint64/base {
			return 0, false
		}
		size *= base
	}
	return size, lit.shift == 0
}

// isAsWritten reports whether the digits and the exponent alone give the size.
func (lit *literal[T]) isAsWritten() bool {
	return (!hasScales || lit.scale == 0) && (!hasCustom || lit.custom == nil)
}

func (lit *literal[T]) isDecimal() bool {
	return lit.base == 10 && (lit.exponent == 0 || lit.exponentBase() == 10)
}

// asAny is as for every kind of type, within the rule's limit.
func (lit *literal[T]) asAny(t *layout, negative bool) (n Number, ok bool) {
	if !hasLimits {
		return lit.exactly(t, negative)
	}
	n, ok = lit.exactly(t, negative)
	if ok && lit.rule.limit != "" {
		return n, !n.exceeds(lit.rule)
	}
	return n, ok
}

// exceeds reports whether n's size is greater than a rule's limit.
func (n Number) exceeds(r *rule) bool {
	limit := r.limit
	if layouts[n.Type].kind == integerKind && n.large == nil {
		return n.size > r.wordLimit
	}
	if layouts[n.Type].kind == floatKind {
		return new(big.Rat).SetFloat64(math.Float64frombits(n.size)).Cmp(ratOf(limit)) > 0
	}
	digits := 0
	if hasFractions {
		digits = n.tens
	}
	for size := n.size; size != 0; size /= 10 {
		digits++
	}
	return (n.large != nil || digits >= len(limit)) && n.rat().Cmp(ratOf(limit)) > 0
}

// exactly rounds the literal to a type. It uses big numbers only if it must.
func (lit *literal[T]) exactly(t *layout, negative bool) (n Number, ok bool) {
	if hasFloats && t.kind == floatKind && (!hasScales && !hasCustom || lit.isAsWritten()) && (lit.isDecimal() || hasBinaryFloats && lit.isBinary()) {
		return t.float(negative, lit.nearest(t.format))
	}
	if t.kind == integerKind && lit.isWhole() {
		if size, fits := lit.word(); fits || 0 < t.bits && t.bits <= 64 {
			return Number{Type: t.id, negative: negative, size: size}, fits && t.holds(negative, size)
		}
	}
	if hasFractions || hasScales {
		if n, ok = lit.inWord(t, negative); ok {
			return n, true
		}
	}
	r, ok := lit.ratio(t)
	if !ok {
		return n, false
	}
	if t.kind == integerKind {
		size, isWhole := r.Fixed(0, lit.rule.rounding)
		lit.isFraction = !isWhole && lit.rule.rounding == 0
		return t.integer(negative, size), !lit.isFraction && t.holdsLarge(negative, size)
	}
	if hasDecimals && t.kind == decimalKind {
		return lit.decimal(t, negative, r)
	}
	return t.fit(negative, r, 0)
}

func (lit *literal[T]) isBinary() bool {
	return lit.base&(lit.base-1) == 0 && (lit.exponent == 0 || lit.exponentBase()&(lit.exponentBase()-1) == 0)
}

// inWord is exactly for a scaled number or a fraction of few digits. It may decline.
func (lit *literal[T]) inWord(t *layout, negative bool) (n Number, ok bool) {
	size, tens := lit.leading, lit.exponent-lit.fractionDigits
	if !lit.isDecimal() || lit.shift != -lit.fractionDigits || hasCustom && lit.custom != nil {
		return n, false
	}
	if hasScales && lit.scale != 0 {
		if scales[lit.scale].times == 0 || size > math.MaxUint64/scales[lit.scale].times {
			return n, false
		}
		size *= scales[lit.scale].times
		tens += scales[lit.scale].tens
	}
	if hasFractions && t.kind != integerKind {
		return t.scaled(negative, size, tens)
	}
	return Number{Type: t.id, negative: negative, size: size}, t.kind == integerKind && tens == 0 && t.holds(negative, size)
}

// ratio returns the literal's size, or reports false if that is far out of a type's range.
func (lit *literal[T]) ratio(t *layout) (r *round.Ratio, ok bool) {
	r = new(round.Ratio)
	r.SetUint64(0)
	if hasCustom && lit.custom != nil {
		r.Set(lit.custom)
	} else {
		lit.appendDigits(r)
	}
	if hasScales && lit.scale != 0 {
		r.Mul(ratOf(scales[lit.scale].fraction))
	}
	if r.IsZero() || hasCustom && lit.custom != nil {
		return r, true
	}
	base, exponentBase := uint64(lit.base), uint64(lit.exponentBase())
	point := float64(lit.fractionDigits) * math.Log2(float64(base))
	switch log2 := float64(r.Log2()) - point + float64(lit.exponent)*math.Log2(float64(exponentBase)); {
	case log2 > float64(t.above), log2 < -float64(t.below) && t.limited:
		return r, false
	case log2 < -float64(t.below):
		r.Scale(2, -t.below-r.Log2())
	case base == exponentBase:
		r.Scale(base, lit.exponent-lit.fractionDigits)
	default:
		r.Scale(base, -lit.fractionDigits)
		r.Scale(exponentBase, lit.exponent)
	}
	return r, true
}

func (lit *literal[T]) appendDigits(r *round.Ratio) {
	factor, chunk := uint64(1), uint64(0)
	for _, run := range lit.runs {
		for i := 0; i < len(run); i++ {
			if value := digitValue(run[i]); value < 36 {
				factor *= uint64(lit.base)
				chunk = chunk*uint64(lit.base) + value
			}
			if factor > math.MaxUint64/36 {
				r.Append(factor, chunk)
				factor, chunk = 1, 0
			}
		}
	}
	r.Append(factor, chunk)
}

// fit rounds ±r to a type. A decimal gets so many places, or as many as fit.
func (t *layout) fit(negative bool, r *round.Ratio, places int) (n Number, ok bool) {
	if hasFloats && t.kind == floatKind {
		f, _ := r.Float(t.format)
		return t.float(negative, f)
	}
	switch {
	case hasWideFloats && t.kind == wideKind:
		mantissa, twos, _ := r.Wide(t.format)
		ok = twos+mantissa.BitLen()-1 <= t.format.MaxExponent
		r.SetInt(mantissa)
		r.Scale(2, twos)
		return Number{Type: t.id, negative: negative, large: r.Rat()}, ok
	case hasDecimals && t.kind == decimalKind:
		return t.fitDecimal(negative, r, places)
	case hasFractions && t.kind == rationalKind:
		return Number{Type: t.id, negative: negative, large: r.Rat()}, true
	}
	size, _ := r.Fixed(0, round.HalfToEven)
	return t.integer(negative, size), t.holdsLarge(negative, size)
}

// largeInteger is as for an integer of more than 64 bits.
func (lit *literal[T]) largeInteger(t *layout, negative bool) (n Number, ok bool) {
	var digits []byte
	for _, c := range []byte(lit.runs[0]) {
		if digitValue(c) < 36 {
			digits = append(digits, c)
		}
	}
	size, _ := new(big.Int).SetString(string(digits), lit.base) // the digits have been checked
	return t.integer(negative, size), t.holdsLarge(negative, size)
}

func (t *layout) integer(negative bool, size *big.Int) Number {
	if size.IsUint64() {
		return Number{Type: t.id, negative: negative, size: size.Uint64()}
	}
	return Number{Type: t.id, negative: negative, large: new(big.Rat).SetInt(size)}
}

// holdsLarge reports whether an integer type has room for a number.
func (t *layout) holdsLarge(negative bool, size *big.Int) bool {
	length := size.BitLen()
	switch {
	case t.bits == 0 || length == 0:
		return true
	case t.unsigned:
		return !negative && length <= t.bits
	}
	isLeast := negative && length == t.bits && int(size.TrailingZeroBits()) == t.bits-1
	return length < t.bits || isLeast
}

// oddConstant returns a named number that may be a fraction, or out of its rule's range.
func oddConstant(index int, r *rule) (Number, error) {
	n := constants[index]
	if n.Type == 0 {
		return Number{Type: r.first}, layouts[r.first].overflow("out-of-range", "number is out of range for ")
	}
	if hasBig && constantFractions[index] != "" {
		n.large = ratOf(constantFractions[index])
	}
	return n, nil
}
