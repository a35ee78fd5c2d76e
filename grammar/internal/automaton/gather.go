package automaton

import "unicode/utf8"

// A literal is so short that its time goes mostly to branches that the processor
// guesses wrongly. So Gather's loop has none but its end: every byte does the
// same arithmetic, with numbers from a table.

// Table is the automaton laid out for [Table.Gather].
type Table row

// row is a state, and what each ASCII character does in it.
type row struct {
	next [utf8.RuneSelf]*row
	// The coefficient becomes coefficient × scale + digit.
	scale, digit [utf8.RuneSelf]uint8
	tally        [utf8.RuneSelf]tally
	outcome      int
}

// tally is several counters in one word, so that one addition serves them all.
type tally uint64

// Each of these is one of a counter. The counters have a byte each, but for the
// last, and Gather takes no text that is long enough to overflow them.
const (
	fractionDigit tally = 1 << (8 * iota)
	exponentDigit
	afterExponent // a byte that follows the exponent
	minus
	exponentMinus
	// share bounds the coefficient. Each digit but a leading zero adds its share
	// of capacity: a 19th in base 10, as 19 digits always fit 64 bits.
	share

	capacity    = 1 << 14
	maxGathered = 255
)

func (t tally) count(one tally) int { return int(uint8(t / one)) }

// Gather reads a literal as ±coefficient × 10^exponent, in one pass, and returns
// the outcome for its shape. It declines, with a negative outcome, any text that
// is no literal, and some that are: above all, those too long for that form.
func (t *Table) Gather(text string) (outcome int, negative bool, coefficient uint64, exponent int) {
	if len(text) > maxGathered {
		return -1, false, 0, 0
	}
	r, sum, seen := (*row)(t), tally(0), byte(0)
	for i := range len(text) {
		seen |= text[i]
		c := text[i] % utf8.RuneSelf
		coefficient = coefficient*uint64(r.scale[c]) + uint64(r.digit[c])
		sum += r.tally[c]
		r = r.next[c]
	}
	if seen >= utf8.RuneSelf || sum/share > capacity {
		return -1, false, 0, 0
	}
	if n := sum.count(exponentDigit); n > 0 {
		if n > 4 || r.outcome < 0 {
			return -1, false, 0, 0
		}
		exponent = lastDigits(text[:len(text)-sum.count(afterExponent)], n) * (1 - 2*sum.count(exponentMinus))
	}
	return r.outcome, sum&minus != 0, coefficient, exponent - sum.count(fractionDigit)
}

// lastDigits returns the number that the last n bytes of text spell, n up to 4.
func lastDigits(text string, n int) int {
	var word uint32
	if len(text) >= 4 {
		text = text[len(text)-4:]
		word = uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16 | uint32(text[3])<<24
	} else {
		for i := range len(text) {
			word = word>>8 | uint32(text[i])<<24
		}
	}
	word &= 0x0F0F0F0F << ((32 - 8*n) & 31)
	// Each multiplication joins neighbours: into two pairs, and then one number.
	word = word * (10<<8 + 1) >> 8 & 0x00FF00FF
	return int(word * (100<<16 + 1) >> 16)
}
