package reader

import (
	"math"
	"math/big"
	"math/bits"
	"unicode/utf8"
)

// Literal is a well-formed number before it has a type. Its digits are worth
//
//	Leading × Base^(Dropped - Places)
//
// unless it is Truncated, and then a little more. Its exponent and any scale multiply that.
type Literal struct {
	Minus              bool
	Base, ExponentBase int
	Leading            uint64 // as many of the first digits as fit
	Dropped            int    // how many did not fit
	Truncated          bool   // one of those is not zero
	Places             int    // how many digits follow the point
	Exponent           int
	BarePoint          bool // there is a point, and no digit after it

	// Runs are the digits before and after the point. Only a Truncated literal needs them.
	// To store them through a pointer would move every text to the heap.
	Runs [2]string

	Width  int      // of its integer type, or zero
	Scale  *Scale   // or nil
	Custom *big.Rat // the size in place of the digits, or nil

	// Rounding takes a fraction into an integer type. Without it, such a type refuses
	// the literal, and sets IsFraction.
	Rounding   Mode
	IsFraction bool
}

// Scale is the factor of a suffix.
type Scale struct {
	// The factor is Times × 10^Tens, unless Times is zero.
	Times uint64
	Tens  int

	Rat  *big.Rat // isLibrary
	Text string   // such as "1/1000", so that nothing is made at start-up
}

func (s *Scale) factor() *big.Rat {
	if isLibrary {
		return s.Rat
	}
	factor, _ := new(big.Rat).SetString(s.Text)
	return factor
}

// ReadRuns sums up the Runs. It returns how many digits they have, or else the rest of
// one from the first character that is neither a digit of the base nor the separator.
func (l *Literal) ReadRuns(separator rune) (count int, bad string) {
	count, bad = l.addRun(l.Runs[0], separator)
	if l.Runs[1] != "" && bad == "" {
		l.Places, bad = l.addRun(l.Runs[1], separator)
	}
	return count + l.Places, bad
}

func (l *Literal) addRun(run string, separator rune) (count int, bad string) {
	for run != "" {
		var taken int
		if l.Leading, taken = WithDigits(l.Leading, run, l.Base); taken == 0 {
			if digit := DigitValue(run[0]); digit < l.Base {
				l.addDigit(uint64(digit))
				taken = 1
			}
		}
		run, count = run[taken:], count+taken
		if run != "" && DigitValue(run[0]) >= l.Base {
			char, size := utf8.DecodeRuneInString(run)
			if char != separator {
				return count, run
			}
			run = run[size:]
		}
	}
	return count, ""
}

// WithDigits appends to a number the digits that a text starts with, as long as any digit
// would fit, and returns how many.
func WithDigits(size uint64, text string, base int) (longer uint64, count int) {
	for ; count < len(text) && size>>58 == 0; count++ {
		digit := DigitValue(text[count])
		if digit >= base {
			break
		}
		size = size*uint64(base) + uint64(digit)
	}
	return size, count
}

func (l *Literal) addDigit(digit uint64) {
	if sum, fits := grown(l.Leading, uint64(l.Base), digit); fits && l.Dropped == 0 {
		l.Leading = sum
		return
	}
	l.Dropped++
	l.Truncated = l.Truncated || digit != 0
}

// MaxNumeral is where an exponent stops counting. No digits within MaxLength bring such
// a number back into any range.
const MaxNumeral = 100_000_000

// Numeral returns the number that the decimal digits in a text spell, up to MaxNumeral.
func Numeral[T Text](text T) (n int) {
	for i := 0; i < len(text); i++ {
		if digit := DigitValue(text[i]); digit < 10 {
			n = lesser(n*10+digit, MaxNumeral)
		}
	}
	return n
}

// isAsWritten reports whether the digits and the exponent alone give the size.
func (l *Literal) isAsWritten() bool {
	return (!hasScales || l.Scale == nil) && (!hasCustom || l.Custom == nil)
}

// isDecimal reports whether the point and the exponent stand for a power of ten.
func (l *Literal) isDecimal() bool {
	return l.Base == 10 && (l.ExponentBase == 10 || l.Exponent == 0)
}

// isBinary reports whether they stand for a power of two.
func (l *Literal) isBinary() bool {
	return bits.OnesCount(uint(l.Base)) == 1 && (l.Exponent == 0 || bits.OnesCount(uint(l.ExponentBase)) == 1)
}

// short returns the literal's size as size × 10^tens, if a word can say it.
func (l *Literal) short() (size uint64, tens int, ok bool) {
	size, tens = l.Leading, l.Dropped-l.Places+l.Exponent
	ok = !l.Truncated && (l.isDecimal() || l.Dropped == 0 && l.Places == 0 && l.Exponent == 0)
	if hasScales && l.Scale != nil {
		product, fits := grown(size, l.Scale.Times, 0)
		size, tens, ok = product, tens+l.Scale.Tens, ok && fits && l.Scale.Times != 0
	}
	return size, tens, ok && (!hasCustom || l.Custom == nil)
}

// As rounds the literal's size to a type, once, and gives it a sign. It reports whether
// the type holds that.
func (l *Literal) As(t *Layout, negative bool) (v Value, ok bool) {
	if t.Kind == Integer {
		return l.asInteger(t, negative)
	}
	if hasFloats && t.InWord {
		if size, exact, isSettled := l.nearest(t.Format); isSettled {
			return t.Float(negative, size, LossOf(exact, size == 0)), size <= math.MaxFloat64
		}
	}
	if hasFractions && !t.IsBinaryFloat() {
		return l.asFraction(t, negative)
	}
	if hasRatios {
		return l.exactly(t, negative)
	}
	return v, false
}

func (l *Literal) asInteger(t *Layout, negative bool) (v Value, ok bool) {
	if size, fits := l.whole(); fits {
		return t.Short(negative, size, 0, Exact), t.Holds(negative, size)
	}
	if hasRatios && l.Rounding != 0 {
		if size, tens, isShort := l.short(); isShort && tens < 0 {
			size, loss := RoundedOff(size, -tens, l.Rounding)
			return t.Short(negative, size, 0, loss), t.Holds(negative, size)
		}
	}
	if hasRatios && (l.Places != 0 || l.Exponent != 0 || !l.isAsWritten()) {
		return l.exactly(t, negative)
	}
	if hasBig && (t.Bits == 0 || t.Bits > 64) {
		size := l.allDigits()
		return t.Long(negative, size, 0, Exact), t.HoldsLong(negative, size)
	}
	return v, false
}

// whole returns the literal's size, if that is an integer of up to 64 bits and is quick to find.
func (l *Literal) whole() (size uint64, ok bool) {
	if !hasRatios {
		return l.Leading, l.Dropped == 0
	}
	size, tens, ok := l.short()
	if ok && tens != 0 {
		return Rescaled(size, tens)
	}
	return size, ok
}

// allDigits returns the number that an integer's digits spell.
func (l *Literal) allDigits() *big.Int {
	var digits []byte
	for _, c := range []byte(l.Runs[0]) {
		if DigitValue(c) < l.Base {
			digits = append(digits, c)
		}
	}
	size, _ := new(big.Int).SetString(string(digits), l.Base) // they have been checked
	return size
}

// HoldsLong is Holds for a size of any length. It also takes a decimal's coefficient.
func (t *Layout) HoldsLong(negative bool, size *big.Int) bool {
	length := size.BitLen()
	switch {
	case t.Bits == 0 || length == 0:
		return true
	case t.Unsigned:
		return !negative && length <= t.Bits
	case t.Kind == Decimal:
		return length <= t.Bits
	}
	isLeast := negative && length == t.Bits && int(size.TrailingZeroBits()) == t.Bits-1
	return length < t.Bits || isLeast
}
