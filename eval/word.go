package eval

import (
	"math/bits"

	"github.com/numlit/numlit/internal/reader"
)

// This file holds the shortcuts for short values: the integers, decimals and
// rationals that are ±word × 10^exponent. They work in machine words, and
// decline, with ok false and a meaningless result, whatever is a fault or needs
// more. The exact path then decides.

func isShort(n number) bool { return n.Type.Kind != 0 && !n.Type.IsBinaryFloat() && n.Large == nil }

// isShortWhole reports whether n is just ±Word.
func isShortWhole(n number) bool { return isShort(n) && n.Exponent == 0 }

// signedWord returns ±Word, which must fit.
func signedWord(n number) int64 {
	mask := -asBit(n.Negative)
	return int64((n.Word ^ mask) - mask)
}

// wordAt returns the size of a short n in units of 10^exponent, which are no
// larger than its own.
func wordAt(n number, exponent int32) (word uint64, ok bool) {
	return reader.Rescaled(n.Word, int(n.Exponent-exponent))
}

// exactFraction returns ±size × 10^tens as a decimal or a rational that needs no rounding.
func exactFraction(t *reader.Layout, negative bool, size uint64, tens int) (n number, ok bool) {
	n, ok = t.ShortFraction(negative, size, tens)
	return n, ok && n.Loss == reader.Exact
}

// signedSum adds two magnitudes that have signs.
func signedSum(xNegative bool, x uint64, yNegative bool, y uint64) (negative bool, sum uint64, ok bool) {
	// Signs are unpredictable, so this adds in 128 bits of two's complement.
	xMask := -asBit(xNegative)
	yMask := -asBit(yNegative)
	xLow, xBorrow := bits.Sub64(x^xMask, xMask, 0)
	yLow, yBorrow := bits.Sub64(y^yMask, yMask, 0)
	low, carry := bits.Add64(xLow, yLow, 0)
	high := carry - xBorrow - yBorrow
	mask := uint64(int64(high) >> 63)
	sum, borrow := bits.Sub64(low^mask, mask, 0)
	return mask != 0, sum, high+borrow == 0
}

// operateOnShortIntegers takes integers of one type.
func operateOnShortIntegers(x number, op byte, y number) (result number, ok bool) {
	negative := x.Negative != y.Negative
	loss := reader.Exact
	var size uint64
	switch op {
	case '*':
		var high uint64
		high, size = bits.Mul64(x.Word, y.Word)
		ok = high == 0
	case '/':
		if y.Word == 0 {
			return result, false
		}
		size, loss, ok = x.Word/y.Word, reader.LossOf(x.Word%y.Word == 0, false), true
	default:
		negative, size, ok = signedSum(x.Negative, x.Word, y.Negative != (op == '-'), y.Word)
	}
	return x.Type.Short(negative, size, 0, loss), ok && x.Type.Holds(negative, size)
}

// operateOnShortFractions takes decimals or rationals of one type. It declines
// a result that would have to be rounded.
func operateOnShortFractions(x number, op byte, y number) (result number, ok bool) {
	xExponent := min(x.Exponent, 0)
	yExponent := min(y.Exponent, 0)
	if op == '+' || op == '-' {
		xExponent = min(xExponent, yExponent)
		yExponent = xExponent
	}
	xWord, xFits := wordAt(x, xExponent)
	yWord, yFits := wordAt(y, yExponent)
	if !xFits || !yFits {
		return result, false
	}

	negative := x.Negative != y.Negative
	exponent := int(xExponent)
	var size uint64
	switch op {
	case '*':
		var high uint64
		high, size = bits.Mul64(xWord, yWord)
		exponent += int(yExponent)
		ok = high == 0
	case '/':
		size, exponent, ok = shortQuotient(xWord, yWord, exponent-int(yExponent))
	default:
		negative, size, ok = signedSum(x.Negative, xWord, y.Negative != (op == '-'), yWord)
	}
	if !ok {
		return result, false
	}
	return exactFraction(x.Type, negative, size, exponent)
}

// shortQuotient returns x/y × 10^tens as quotient × 10^exponent, with the
// greatest exponent that is above neither tens nor zero.
func shortQuotient(x, y uint64, tens int) (quotient uint64, exponent int, ok bool) {
	if y == 0 {
		return 0, 0, false
	}
	exponent = min(tens, 0)
	x, ok = reader.Rescaled(x, tens-exponent)
	for ok && x%y != 0 {
		x, ok = reader.Rescaled(x, 1)
		exponent--
	}
	return x / y, exponent, ok
}

// areEqualShort never declines: a side that outgrows a word is larger than the other.
func areEqualShort(x, y number) bool {
	exponent := min(x.Exponent, y.Exponent)
	xWord, xFits := wordAt(x, exponent)
	yWord, yFits := wordAt(y, exponent)
	return xWord == yWord && xFits && yFits && x.Negative == y.Negative
}

// shortToInteger rounds a short n to the nearest, ties to even.
func shortToInteger(n number, to *reader.Layout) (converted number, ok bool) {
	size, ok := wordAt(n, 0)
	loss := reader.Exact
	if n.Exponent < 0 {
		size, loss = reader.RoundedOff(n.Word, int(-n.Exponent), reader.HalfToEven)
		ok = true
	}
	return to.Short(n.Negative, size, 0, loss), ok && to.Holds(n.Negative, size)
}

// shortToFraction gives a short n a decimal or rational type, if it need not be rounded.
// Only a decimal has places to keep.
func shortToFraction(n number, to *reader.Layout) (converted number, ok bool) {
	exponent := min(n.Exponent, 0)
	size, fits := wordAt(n, exponent)
	for n.Type.Kind != reader.Decimal && exponent < 0 && size%10 == 0 {
		size /= 10
		exponent++
	}
	converted, ok = exactFraction(to, n.Negative, size, int(exponent))
	return converted, ok && fits
}
