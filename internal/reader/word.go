package reader

import "math/bits"

// Text is what numbers are read from.
type Text interface{ ~string | ~[]byte }

// word is up to eight bytes of text, the first in its lowest byte, and then zeros. A run
// of digits is read a word at a time, so that no branch depends on how long it is.
type word uint64

const (
	everyByte = 0x0101010101010101 // times a byte, this is a word of eight such bytes
	topBits   = 0x80 * everyByte
)

// eightAt returns the eight bytes at an offset.
func eightAt[T Text](text T, at int) word {
	b := text[at : at+8]
	return word(b[0]) | word(b[1])<<8 | word(b[2])<<16 | word(b[3])<<24 |
		word(b[4])<<32 | word(b[5])<<40 | word(b[6])<<48 | word(b[7])<<56
}

// fourAt returns the four bytes at an offset.
func fourAt[T Text](text T, at int) word {
	b := text[at : at+4]
	return word(b[0]) | word(b[1])<<8 | word(b[2])<<16 | word(b[3])<<24
}

// fewAt returns the one, two or three bytes from an offset to the end.
func fewAt[T Text](text T, at int) word {
	last := len(text) - 1 - at
	middle := last >> 1
	return word(text[at]) | word(text[at+middle]).moved(middle) | word(text[at+last]).moved(last)
}

// moved returns w with its first byte at a later place. A negative one counts from the end.
func (w word) moved(place int) word { return w << (8 * place & 63) }

// from has the top bit of each ASCII byte that is the given one or a later one.
func (w word) from(least word) word { return w + (0x80-least)*everyByte }

// countBefore returns how many bytes come before the first whose top bit is set.
func (w word) countBefore() int { return bits.TrailingZeros64(uint64(w&topBits)) >> 3 }

// digitCount returns how many digits w starts with, in a base of up to 10.
func (w word) digitCount(base word) int {
	values := w ^ '0'*everyByte
	return (values | values.from(base)).countBefore()
}

// hexCount is digitCount for the base 16.
func (w word) hexCount() int {
	lower := w | 0x20*everyByte
	isDigit := w.from('0') &^ w.from('9'+1)
	isLetter := lower.from('a') &^ lower.from('f'+1)
	return (w | ^(isDigit | isLetter)).countBefore()
}

// value returns the number that the first digits of w spell, one to eight of them.
func (w word) value(count int, base word) uint64 {
	return (w ^ '0'*everyByte).moved(-count).joined(base)
}

// hexValue is value for the base 16.
func (w word) hexValue(count int) uint64 {
	isLetter := w >> 6 & everyByte
	return ((w + 9*isLetter) & (0x0F * everyByte)).moved(-count).joined(16)
}

// joined returns the number that eight values spell in a base of up to 16. Each
// multiplication joins neighbours: into pairs, into fours, and into one number.
func (w word) joined(base word) uint64 {
	pairs := w * (base<<8 + 1) >> 8 & 0x00FF00FF00FF00FF
	fours := pairs * (base*base<<16 + 1) >> 16 & 0x0000FFFF0000FFFF
	return uint64(fours * (base*base*base*base<<32 + 1) >> 32)
}

// Tens has the powers of ten that fit 64 bits.
var Tens = [...]uint64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// grown returns size × factor + digits, and reports whether that fits.
func grown(size, factor, digits uint64) (sum uint64, ok bool) {
	high, low := bits.Mul64(size, factor)
	sum, carry := bits.Add64(low, digits, 0)
	return sum, high|carry == 0
}

// Rescaled returns size × 10^tens, and reports whether that is whole and fits.
func Rescaled(size uint64, tens int) (product uint64, ok bool) {
	switch {
	case tens <= -len(Tens) || tens >= len(Tens):
		return 0, size == 0
	case tens < 0:
		return size / Tens[-tens], size%Tens[-tens] == 0
	}
	return grown(size, Tens[tens], 0)
}

// DigitValue returns what an ASCII digit or letter is worth, and 36 for any other byte.
func DigitValue(c byte) int { return 36 - int(belowGreatest[c]) }

// belowGreatest has 36 less each digit's value, so that it has zero for other bytes.
var belowGreatest = [256]uint8{
	'0': 36, 35, 34, 33, 32, 31, 30, 29, 28, 27,
	'A': 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
	'a': 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
}
