package reader

import (
	"math"
	"math/bits"
	"strconv"
)

// Format describes binary floats that are laid out as IEEE 754's are.
type Format struct {
	Precision   int // in bits, with the leading one
	MaxExponent int // of the greatest power of two; it is also the bias
}

// IsFloat64 reports whether f is the format of a float64.
func (f Format) IsFloat64() bool { return f.Precision == 53 && f.MaxExponent == 1023 }

// IsFloat32 reports whether f is the format of a float32.
func (f Format) IsFloat32() bool { return f.Precision == 24 && f.MaxExponent == 127 }

// LeastExponent is that of the least subnormal.
func (f Format) LeastExponent() int { return 2 - f.MaxExponent - f.Precision }

// Estimated takes the results of Decimal for a type that is InWord, and reports whether they
// are settled and in range.
func (t *Layout) Estimated(minus bool, f float64, exact, isSettled bool) (v Value, ok bool) {
	v = Value{Type: t, Word: math.Float64bits(f) | uint64(bit(minus))*SignBit}
	v.Loss = Loss(bit(!exact)) * Rounded
	return v, isSettled && (f != 0 || exact) && f <= math.MaxFloat64
}

// nearest rounds the literal's size to a format that a float64 holds. It leaves
// unsettled what only big numbers can tell.
func (l *Literal) nearest(format Format) (f float64, exact, isSettled bool) {
	if hasRatios && !l.isAsWritten() {
		size, tens, isShort := l.short()
		f, exact, isSettled = format.Decimal(size, tens, false)
		return f, exact, isSettled && isShort
	}
	shift := l.Dropped - l.Places
	if hasBinaryFloats && l.isBinary() {
		twos := shift*bits.TrailingZeros(uint(l.Base)) + l.Exponent*bits.TrailingZeros(uint(l.ExponentBase))
		f, exact = format.Binary(l.Leading, twos, l.Truncated)
		return f, exact, true
	}
	if hasRatios && !l.isDecimal() {
		return 0, false, false
	}
	f, exact, isSettled = format.Decimal(l.Leading, shift+l.Exponent, l.Truncated)
	if isLibrary { // which must know whether a value is exact, and strconv would not tell
		return f, exact, isSettled
	}
	if !isSettled && (format.IsFloat64() || format.IsFloat32()) {
		return l.byStrconv(format), false, true
	}
	return f, exact, isSettled
}

// byStrconv rounds a decimal literal to a float32 or a float64.
func (l *Literal) byStrconv(format Format) float64 {
	// No tie has this many digits. With more than 800 before the point, ParseFloat is wrong.
	const mostDigits = 780
	text := strconv.AppendUint(make([]byte, 0, 32), l.Leading, 10)
	exponent := l.Dropped - l.Places + l.Exponent
	if l.Truncated {
		text, exponent = text[:0], l.Exponent-l.Places
		for _, run := range l.Runs {
			for i := 0; i < len(run); i++ {
				switch digit := DigitValue(run[i]); {
				case digit > 9 || digit == 0 && len(text) == 0:
				case len(text) < mostDigits:
					text = append(text, run[i])
				default: // the last digit stands for all the rest
					text[mostDigits-1] |= byte(bit(digit != 0))
					exponent++
				}
			}
		}
	}
	text = strconv.AppendInt(append(text, 'e'), int64(exponent), 10)
	f, _ := strconv.ParseFloat(string(text), 32+32*bit(format.IsFloat64())) // too large is infinity
	return f
}

// exactTens has the powers of ten that a float64 holds exactly.
var exactTens = [...]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// Decimal rounds size × 10^tens as Binary does. If the size is truncated, the number may be
// anything below the same with size+1. It leaves unsettled the few numbers that lie too
// near a float or a tie for it to tell.
//
// It multiplies by the leading bits of the power of ten, as in Lemire's "Number Parsing
// at a Gigabyte per Second".
func (f Format) Decimal(size uint64, tens int, truncated bool) (rounded float64, exact, isSettled bool) {
	// If both numbers are exact floats, one operation rounds once. This is Clinger's case.
	if whole := float64(int64(size)); size != 0 && size < 1<<53 && f.IsFloat64() {
		if k := uint(-tens); k < uint(len(exactTens)) {
			rounded = whole / exactTens[k]
			return rounded, isLibrary && math.FMA(rounded, exactTens[k], -whole) == 0, true
		}
		if k := uint(tens); k < uint(len(exactTens)) {
			rounded = whole * exactTens[k]
			return rounded, isLibrary && math.FMA(whole, exactTens[k], -rounded) == 0, true
		}
	}
	if size == 0 {
		return 0, true, true
	}

	// Past either end of the table, every number is zero or infinite, as at that end.
	tens = greater(leastTen, lesser(tens, greatestTen))
	zeros := bits.LeadingZeros64(size)
	least, _ := bits.Mul64(size<<(zeros&63), leadingTens[tens-leastTen])
	most := least + 1 + uint64(bit(truncated))<<(zeros&63) // the number is below most+1
	twos := tens*217706>>16 + 1 - zeros                    // 217706 / 2^16 is log2(10)

	// With 63 or 64 bits, every float and every tie is a multiple of 512.
	isClear := most&^511 < least
	top := int(least >> 63)
	if power := twos + 62 + top; isClear && f.IsFloat64() && -1022 <= power && power < 1023 { // it is normal, and no tie
		mantissa := (least>>(9+top&1) + 1) >> 1
		return math.Float64frombits(uint64(power+1022)<<52 + mantissa), false, true
	}
	rounded, _ = f.Binary(least, twos, true)
	if isClear || truncated {
		return rounded, false, isClear
	}
	if mantissa, isDyadic := dyadic(size, tens); isDyadic {
		rounded, exact = f.Binary(mantissa, tens+bits.TrailingZeros64(size), false)
		return rounded, exact, true
	}
	above, _ := f.Binary(most, twos, true)
	return rounded, false, rounded == above
}

// dyadic returns the odd part of size × 10^tens, if that is whole and fits. It does for
// every float and every tie.
func dyadic(size uint64, tens int) (odd uint64, ok bool) {
	const mostFives = 27 // that fit 64 bits
	count := greater(tens, -tens)
	if count > mostFives {
		return 0, false
	}
	half := count / 2
	fives := (Tens[half] >> half) * (Tens[count-half] >> (count - half))
	odd = size >> bits.TrailingZeros64(size)
	if tens < 0 {
		return odd / fives, odd%fives == 0
	}
	return grown(odd, fives, 0)
}

// Binary rounds size × 2^twos to the nearest float of a format that a float64 holds, ties
// to even. Too large a number gives infinity.
//
// If the size is truncated, the number lies strictly between that and the same with
// size+1. The size must then have at least 56 bits, so that the gap cannot hide a tie.
func (f Format) Binary(size uint64, twos int, truncated bool) (rounded float64, exact bool) {
	if size == 0 {
		return 0, true
	}
	zeros := bits.LeadingZeros64(size)
	size <<= zeros & 63
	power := twos - zeros + 63 // of the leading bit
	drop := 64 - f.Precision
	if least := 1 - f.MaxExponent; power < least { // it is subnormal
		power, drop = least, drop+least-power
		if drop > 63 { // it is below the least float, and rounds up if it is above half of that
			return float64(bit(drop == 64 && (size > 1<<63 || truncated))) * powerOfTwo(f.LeastExponent()), false
		}
	}
	kept, rest := size>>(drop&63), size<<(-drop&63)|uint64(bit(truncated))
	_, up := bits.Add64(rest, 1<<63-1+kept&1, 0) // above half, or half and odd
	kept += up
	if power+int(kept>>(f.Precision&63)) > f.MaxExponent {
		return math.Inf(1), false
	}
	if f.IsFloat64() { // the leading bit of kept adds one to the exponent's field
		return math.Float64frombits(uint64(power+1022)<<52 + kept), rest == 0
	}
	return float64(int64(kept)) * powerOfTwo(power+1-f.Precision), rest == 0
}

func powerOfTwo(n int) float64 {
	if n < -1022 {
		return math.Float64frombits(1 << uint(n+1074))
	}
	return math.Float64frombits(uint64(n+1023) << 52)
}

// FloatParts returns the size of a finite f as mantissa × 2^exponent.
func FloatParts(f float64) (mantissa uint64, exponent int) {
	const fractionBits, leastExponent = 52, -1074
	size := math.Float64bits(f) &^ SignBit
	steps := greater(int(size>>fractionBits), 1) - 1 // subnormals share the least normal's exponent
	return size - uint64(steps)<<fractionBits, leastExponent + steps
}

// Constant returns a named number as a value of type t.
func (t *Layout) Constant(f float64) (v Value, fault Fault) {
	size, negative := math.Abs(f), math.Signbit(f)
	isFinite := size <= math.MaxFloat64
	switch {
	case t.IsBinaryFloat() && !isFinite:
		return t.Float(negative, size, Exact), NoFault
	case t.InWord:
		mantissa, twos := FloatParts(size)
		rounded, exact := t.Format.Binary(mantissa, twos, false)
		if rounded <= math.MaxFloat64 {
			return t.Float(negative, rounded, LossOf(exact, rounded == 0)), NoFault
		}
	case hasRatios && isFinite: // to a finer type it is its shortest digits, so 0.1 stays 0.1
		l := shortestDigits(size)
		l.Minus = negative
		return l.Written(t)
	}
	return Value{Type: t}, OutOfRange
}

func shortestDigits(size float64) Literal {
	l := Literal{Base: 10, ExponentBase: 10}
	text := strconv.FormatFloat(size, 'e', -1, 64) // as in 1e+00 and 1.25e-07
	at := 0
	for ; text[at] != 'e'; at++ {
		if text[at] != '.' {
			l.Leading = l.Leading*10 + uint64(text[at]-'0')
		}
	}
	l.Places = greater(at-2, 0)
	l.Exponent, _ = strconv.Atoi(text[at+1:])
	return l
}
