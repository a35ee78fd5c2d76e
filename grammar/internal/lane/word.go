package lane

import "math/bits"

// word is eight bytes of text, the first in its lowest byte, each with the bits
// of '0' flipped. So a digit is its own value.
type word uint64

const ones word = 0x0101010101010101

// flipped returns a character as a word holds it.
func flipped(c byte) byte { return c ^ '0' }

func load8(text string) word {
	_ = text[7]
	return '0'*ones ^ (word(text[0]) | word(text[1])<<8 | word(text[2])<<16 | word(text[3])<<24 |
		word(text[4])<<32 | word(text[5])<<40 | word(text[6])<<48 | word(text[7])<<56)
}

func load4(text string) word {
	_ = text[3]
	return word(text[0]) | word(text[1])<<8 | word(text[2])<<16 | word(text[3])<<24
}

// loadFrom returns the bytes from an offset of a text that has at least eight.
// Near the end it loads earlier ones, and shifts them out. What it shifts in is
// no digit.
func loadFrom(text string, offset int) word {
	start := min(offset, len(text)-8)
	half := uint(4*(offset-start)) & 63 // as one shift cannot take all 64 bits
	return (load8(text[start:])^'0'*ones)>>half>>half ^ '0'*ones
}

// stops has the top bit of each byte that is no digit, up to and including the
// first such byte that is beyond ASCII.
func (w word) stops() word { return (w + 0x76*ones | w) & (0x80 * ones) }

// digitBits returns eight times the number of bytes before the first stop.
func digitBits(stops word) uint { return uint(bits.TrailingZeros64(uint64(stops))) &^ 7 }

// value returns the number that eight digits spell. Each multiplication joins
// neighbours: into pairs, into fours, and into one number.
func (w word) value() uint64 {
	w = w * (10<<8 + 1) >> 8 & 0x00FF00FF00FF00FF
	w = w * (100<<16 + 1) >> 16 & 0x0000FFFF0000FFFF
	return uint64(w * (10000<<32 + 1) >> 32)
}

// leading returns the number that the digits in w's lowest bits spell, up to 56.
func (w word) leading(bits uint) uint64 { return (w << 8 << ((56 - bits) & 63)).value() }

func asInt(b bool) int {
	if b {
		return 1
	}
	return 0
}
