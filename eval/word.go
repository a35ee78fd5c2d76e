package eval

import "math/bits"

// This file holds the shortcuts for short values: the integers, decimals and
// rationals that are ±word × 10^exponent. They work in machine words, and
// decline, with ok false and a meaningless result, whatever is a fault or needs
// more. The exact path then decides.

// wordTens are the powers of ten that fit a word.
var wordTens = [...]uint64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// isScaled reports whether l's numbers are a magnitude times a power of ten.
func (l layout) isScaled() bool {
	return l.kind == IntegerKind || l.kind == DecimalKind || l.kind == RationalKind
}

// holdsWord is holds for a word. Zero must not be negative.
func (l layout) holdsWord(negative bool, magnitude uint64) bool {
	if l.unsigned {
		return magnitude>>l.bits|asBit(negative) == 0
	}
	// For an unbounded type, this shifts all bits out.
	return (magnitude-asBit(negative))>>(l.bits-1) == 0
}

// isShortWhole reports whether v, whose layout is l, is just ±word.
func (v Value) isShortWhole(l layout) bool { return l.isScaled() && v.wide == nil && v.exponent == 0 }

// signedWord returns ±word, which must fit.
func (v Value) signedWord() int64 {
	mask := -asBit(v.negative)
	return int64((v.word ^ mask) - mask)
}

// shortInteger makes a value of the integer type t, whose layout is l.
func (t Type) shortInteger(l layout, negative bool, magnitude uint64, loss Loss) (v Value, ok bool) {
	negative = asBit(negative)&asBit(magnitude != 0) != 0
	v = Value{typ: t, word: magnitude, detail: detail{negative: negative, loss: loss}}
	return v, l.holdsWord(negative, magnitude)
}

// timesTenTo returns word × 10^n, for an n that is not negative.
func timesTenTo(word uint64, n int) (product uint64, ok bool) {
	if uint(n) >= uint(len(wordTens)) {
		return 0, word == 0
	}
	high, low := bits.Mul64(word, wordTens[n])
	return low, high == 0
}

// wordAt returns the size of a short v in units of 10^exponent, which are no
// larger than its own.
func (v Value) wordAt(exponent int32) (word uint64, ok bool) {
	return timesTenTo(v.word, int(v.exponent-exponent))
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

// operateOnShortIntegers takes integers of one type, whose layout is l.
func (v Value) operateOnShortIntegers(l layout, op byte, wNegative bool, wWord uint64) (result Value, ok bool) {
	negative := v.negative != wNegative
	loss := Exact
	var magnitude uint64
	switch op {
	case '*':
		var high uint64
		high, magnitude = bits.Mul64(v.word, wWord)
		ok = high == 0
	case '/':
		if wWord == 0 {
			return Value{}, false
		}
		magnitude = v.word / wWord
		loss = lossOf(v.word%wWord == 0, false)
		ok = true
	default:
		negative, magnitude, ok = signedSum(v.negative, v.word, wNegative != (op == '-'), wWord)
	}
	result, held := v.typ.shortInteger(l, negative, magnitude, loss)
	return result, ok && held
}

// operateOnShortFractions takes decimals or rationals of one type. It declines
// a result that would have to be rounded.
func (v Value) operateOnShortFractions(op byte, w Value) (result Value, ok bool) {
	xExponent := min(v.exponent, 0)
	yExponent := min(w.exponent, 0)
	if op == '+' || op == '-' {
		xExponent = min(xExponent, yExponent)
		yExponent = xExponent
	}
	x, xFits := v.wordAt(xExponent)
	y, yFits := w.wordAt(yExponent)
	if !xFits || !yFits {
		return Value{}, false
	}

	negative := v.negative != w.negative
	exponent := int(xExponent)
	var magnitude uint64
	switch op {
	case '*':
		var high uint64
		high, magnitude = bits.Mul64(x, y)
		exponent += int(yExponent)
		ok = high == 0
	case '/':
		magnitude, exponent, ok = shortQuotient(x, y, exponent-int(yExponent))
	default:
		negative, magnitude, ok = signedSum(v.negative, x, w.negative != (op == '-'), y)
	}
	if !ok {
		return Value{}, false
	}
	return v.typ.scaledExactly(negative, magnitude, exponent)
}

// shortQuotient returns x/y × 10^tens as quotient × 10^exponent, with the
// greatest exponent that is above neither tens nor zero.
func shortQuotient(x, y uint64, tens int) (quotient uint64, exponent int, ok bool) {
	if y == 0 {
		return 0, 0, false
	}
	exponent = min(tens, 0)
	x, ok = timesTenTo(x, tens-exponent)
	for ok && x%y != 0 {
		x, ok = timesTenTo(x, 1)
		exponent--
	}
	return x / y, exponent, ok
}

// equalShort compares short values. It never declines: a side that outgrows a
// word is larger than the other.
func (v Value) equalShort(w Value) bool {
	exponent := min(v.exponent, w.exponent)
	x, xFits := v.wordAt(exponent)
	y, yFits := w.wordAt(exponent)
	return x == y && xFits && yFits && v.negative == w.negative
}

// shortToInteger rounds a short v to the integer type t, whose layout is l.
func (v Value) shortToInteger(t Type, l layout) (w Value, ok bool) {
	if v.exponent >= 0 {
		magnitude, fits := v.wordAt(0)
		w, ok = t.shortInteger(l, v.negative, magnitude, Exact)
		return w, ok && fits
	}
	places := int(-v.exponent)
	if places >= len(wordTens) {
		return Value{}, false
	}
	unit := wordTens[places]
	magnitude := v.word / unit
	rest := v.word % unit
	magnitude += asBit(rest+magnitude&1 > unit/2) // ties to even
	return t.shortInteger(l, v.negative, magnitude, lossOf(rest == 0, magnitude == 0))
}

// shortToFraction gives a short v the decimal or rational type t, if it need not
// be rounded. Only a decimal has a scale to keep.
func (v Value) shortToFraction(t Type, keepScale bool) (w Value, ok bool) {
	exponent := min(v.exponent, 0)
	magnitude, fits := v.wordAt(exponent)
	for !keepScale && exponent < 0 && magnitude%10 == 0 {
		magnitude /= 10
		exponent++
	}
	w, ok = t.scaledExactly(v.negative, magnitude, int(exponent))
	return w, ok && fits
}
