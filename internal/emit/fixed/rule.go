package fixed

import (
	"math"

	"github.com/numlit/numlit/internal/round"
)

// layout tells which numbers a type holds.
type layout struct {
	id             NumberType
	name           string
	kind           uint8
	most           uint64 // the greatest integer, as far as 64 bits go
	format         round.Format
	bits           int // zero if it has no width
	unsigned       bool
	noNegativeZero bool
	imaginary      bool
	// A number is refused above 2^above. Below 2^-below it is refused if limited, and
	// else rounds as that does.
	above, below int
	limited      bool
	// A decimal has at most so many digits before and after its point, unless that is -1.
	before, places int
	rounding       round.Mode // zero unless it has its own
	trimmed        bool       // it keeps no trailing zeros
	raises         string     // the language's name for an overflow
}

// The kinds of type.
const integerKind, floatKind = 1, 2

// A wide type is a float that a float64 cannot hold.
const wideKind, decimalKind, rationalKind = 3, 4, 5

// holds reports whether an integer type has room for a number.
func (t *layout) holds(negative bool, size uint64) bool {
	if hasUnsigned && t.unsigned {
		return size <= t.most && (!negative || size == 0)
	}
	return size-bit(negative && size != 0) <= t.most
}

// float makes a number of a float's size, and reports whether that is finite.
func (t *layout) float(negative bool, size float64) (n Number, ok bool) {
	if hasNoNegativeZero && t.noNegativeZero && size == 0 {
		negative = false
	}
	return Number{Type: t.id, negative: negative, size: math.Float64bits(size)}, size <= math.MaxFloat64
}

// rule gives literals their type.
type rule struct {
	first NumberType
	wider []NumberType // are tried in order
	steps []step       // are tried if none of those holds it
	last  NumberType   // is named by an overflow, if a step has led to it
	// signLast applies a minus only once the type is chosen, and signWraps lets that wrap.
	signLast, signWraps bool
	noUnderflow         bool
	rounding            round.Mode // of a fraction into an integer type, or zero
	limit               string     // the greatest size, in decimal digits
	wordLimit           uint64     // the same, as far as 64 bits go
}

// quick returns ±size × 10^exponent with the rule's type, or declines.
func (r *rule) quick(negative bool, size uint64, exponent int) (n Number, ok bool) {
	t := &layouts[r.first]
	if hasLimits && r.limit != "" && (size > r.wordLimit || exponent > 0) {
		return n, false
	}
	if hasFloats && t.kind == floatKind {
		f, tie, _ := estimate(t.format, size, exponent, false)
		n, ok = t.float(negative, f)
		return n, ok && tie == 0 && (!hasNoUnderflow || f != 0 || size == 0)
	}
	if hasFractions && t.kind != integerKind {
		return t.scaled(negative, size, exponent)
	}
	if hasWider {
		for i := 0; size > t.most && i < len(r.wider) && t.kind == integerKind; i++ {
			if negative && (size-1 == t.most || hasUnsigned && t.unsigned) {
				return n, false
			}
			t = &layouts[r.wider[i]]
		}
	}
	ok = size <= t.most && exponent == 0 && (!hasWider && !hasBig || t.kind == integerKind)
	return Number{Type: t.id, negative: negative, size: size}, ok && (!hasUnsigned || !t.unsigned || !negative)
}

// value returns the literal's value, with the type that its rule gives it.
func (lit *literal[T]) value() (Number, error) {
	t, negative := &layouts[lit.rule.first], lit.minus && (!hasSignLast || !lit.rule.signLast)
	if hasWidths && lit.width != 0 {
		sized := t.withWidth(lit.width)
		t = &sized
	}
	if hasUnsigned && negative && t.unsigned {
		return Number{Type: t.id}, t.overflow("unsigned-minus", "a minus is out of range for ")
	}
	n, ok := lit.as(t, negative)
	if hasWider {
		for _, wider := range lit.rule.wider {
			if !ok && (!hasWidths || lit.width == 0) && (!hasUnsigned || !negative || !layouts[wider].unsigned) {
				t = &layouts[wider]
				n, ok = lit.as(t, negative)
			}
		}
	}
	if hasRatios && lit.isFraction && t.kind == integerKind {
		return Number{Type: t.id}, &NumberError{Kind: "inexact", Code: "inexact", Msg: "number is not whole, so it is no " + t.name, ofValue: true}
	}
	if hasNoUnderflow && ok && lit.rule.noUnderflow && n.isZero() && !lit.isZero() {
		return Number{Type: t.id}, t.overflow("underflow", "number is too small for ")
	}
	if hasSteps {
		for i := 0; !ok && i < len(lit.rule.steps); i++ {
			n, ok = lit.apply(&lit.rule.steps[i], t, negative)
		}
		if !ok && lit.rule.last != 0 {
			t = &layouts[lit.rule.last]
		}
	}
	if hasSignLast && ok && lit.minus && lit.rule.signLast {
		n, t, ok = lit.negate(n, t)
	}
	if hasRatios && !ok && !t.isBounded() && (!hasLimits || lit.rule.limit == "") {
		return Number{}, &NumberError{Kind: "limit", Code: "too-large", Msg: "number has too many digits for " + t.name}
	}
	if !ok {
		return Number{Type: t.id}, t.overflow("out-of-range", "number is out of range for ")
	}
	if hasWidths && n.Type == lit.rule.first {
		n.Bits = lit.width
	}
	return n, nil
}

func (t *layout) overflow(code, msg string) error {
	if hasRaises && t.raises != "" {
		msg = t.raises + ": " + msg
	}
	return &NumberError{Kind: "overflow", Code: code, Msg: msg + t.name}
}

func (lit *literal[T]) valueWithSuffix(length int) (Number, error) {
	n, err := lit.value()
	n.SuffixLength = length
	return n, err
}

func (n Number) isZero() bool {
	if hasBig && n.large != nil {
		return n.large.Sign() == 0
	}
	return n.size == 0
}

func (lit *literal[T]) isZero() bool {
	if hasCustom && lit.custom != nil {
		return lit.custom.Sign() == 0
	}
	return lit.leading == 0
}

// withWidth returns the integer type of a literal that says how many bits it has.
func (t layout) withWidth(bits int) layout {
	t.bits, t.above = bits, bits+64
	t.most = 1<<uint(bits-1+int(bit(t.unsigned))) - 1
	return t
}
