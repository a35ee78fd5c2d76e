package fixed

import (
	"math/big"
	"math/bits"
)

// literal is a well-formed number, before it has a type. Its digits are about
// leading × base^shift, and exactly that unless they are truncated.
type literal[T input] struct {
	rule                  *rule
	runs                  [2]T // the digits before and after the point
	minus, truncated      bool
	isFraction            bool // an integer type has refused it for that
	base, shift, exponent int
	leading               uint64 // as many of the first digits as fit
	low                   uint64 // the lowest bits of all the digits
	fractionDigits        int
	width                 int
	scale                 int      // an index of scales, or zero
	custom                *big.Rat // in place of the digits, or nil
}

// digitValue returns 255 for a separator.
func digitValue(c byte) uint64 { return uint64(digitRanks[c] - 1) }

var digitRanks = [256]uint8{'0': 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
	'A': 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36,
	'a': 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36}

// numeral reads decimal digits, and stops counting far beyond every range.
func numeral[T input](text T) (n int) {
	for i := 0; i < len(text); i++ {
		if text[i]-'0' <= 9 && n < 1e7 {
			n = n*10 + int(text[i]-'0')
		}
	}
	return n
}

// sum reads the digits and the exponent.
func (lit *literal[T]) sum(exponent T) {
	isFull := false
	for afterPoint, run := range lit.runs {
		for i := 0; i < len(run); i++ {
			value := digitValue(run[i])
			if value >= 36 {
				continue
			}
			high, low := bits.Mul64(lit.leading, uint64(lit.base))
			isFull = isFull || high != 0 || low+value < low
			if isFull {
				lit.shift++
				lit.truncated = lit.truncated || value != 0
			} else {
				lit.leading = low + value
			}
			lit.shift -= afterPoint
			if hasWrap && !hasBig {
				lit.low = lit.low*uint64(lit.base) + value
			}
			if hasRatios {
				lit.fractionDigits += afterPoint
			}
		}
	}
	lit.exponent = numeral(exponent)
	if len(exponent) > 0 && (exponent[0] == '-' || hasOwnMinus && startsWithOwnMinus(exponent)) {
		lit.exponent = -lit.exponent
	}
}

func startsWithOwnMinus[T input](text T) bool {
	char, _ := charAt(text, 0)
	return char == ownMinus
}

// exponentBase returns what the exponent is a power of.
func (lit *literal[T]) exponentBase() int {
	if hasExponentBases {
		return int(exponentBases[lit.base])
	}
	if lit.base == 10 {
		return 10
	}
	return 2
}

// as rounds the literal to a type, and reports whether that can hold it.
func (lit *literal[T]) as(t *layout, negative bool) (n Number, ok bool) {
	if hasRatios {
		return lit.asAny(t, negative)
	}
	if hasFloats && t.kind == floatKind {
		return t.float(negative, lit.nearest(t.format))
	}
	if hasBig && lit.shift != 0 {
		return lit.largeInteger(t, negative)
	}
	return Number{Type: t.id, negative: negative, size: lit.leading}, lit.shift == 0 && t.holds(negative, lit.leading)
}
