package reader

import (
	"math/big"
	"unicode/utf8"
)

// MaxLength is the length in bytes of the longest literal.
const MaxLength = 65536

// Tables are all that is known of a dialect.
type Tables struct {
	// Classes has the class of each byte. Characters that the dialect treats alike share one.
	Classes   [256]uint8
	WideClass func(rune) uint8 // of a character beyond ASCII

	// States is the automaton that accepts the literals.
	States []State
	// First is the Next of the Start, but has NoWay for a character whose role is unsure.
	First [classCount]uint16
	Stops []Stop

	Ends Ends

	Separator rune
	// Minus is one that the dialect has beside "-", or zero.
	Minus        rune // hasOwnMinus
	GreatestBase int  // that a literal may write
	// ExponentBases tells what an exponent is a power of, by a written base.
	ExponentBases []uint8
	// Custom returns the size of a literal that has a custom part.
	Custom func(NumberParts) (*big.Rat, error) // isLibrary
}

// Start is the state before a literal.
const Start = 1

// SureEnd or NoWay, plus the index of a Stop, is the next state where no literal goes on.
// Before a SureEnd, a literal ends whatever the Ends say of others.
const SureEnd = 2 * NoWay

// Every dialect has these classes.
const (
	BeyondASCII = 0 // a byte of a character that only WideClass can tell
	EndOfText   = 1
	FirstClass  = 2 // of its own
)

// State is a place in a literal.
type State struct {
	// Next has the state that each class leads to.
	Next [classCount]uint16
	// Marks has, for each class, the parts that start or end before such a character.
	Marks *[classCount]uint32
	Shape *Shape // of the literals that end here, or nil

	// Takes is what the character that led here is to the number. A digit has a Base, and
	// one Place if it follows the point. A decimal digit's Mask leaves its value.
	Takes             Role
	Base, Place, Mask uint8
	Loops             bool // all the digits of the Base lead back here

	Refused bool // as every literal that starts so is
}

// Role is what a character is to the number.
type Role uint8

// The roles.
const (
	Mark Role = iota // it counts only by where it leads

	// These start a run of digits.

	DecimalDigit
	HexDigit
	OctalDigit
	BinaryDigit

	LoneDigit    // of any other base, or one whose state does not loop
	WrittenDigit // of a base that the literal writes
	ExponentDigit
	ExponentSign
	Minus
	Doubtful // only the rest of the literal can tell
)

// Stop is the fault of a text that goes on where no literal does.
type Stop struct {
	Code, Msg string
	At        Anchor
}

// Anchor is where a syntax error is placed.
type Anchor uint8

// The anchors.
const (
	AtStop     Anchor = iota // the first byte with which no literal goes on
	BeforeStop               // the character before that
	AtStart
	AfterSign // just after a leading sign, or else the start
	AfterStem // the end of the longest literal at the start that has no suffix
)

// Part is a piece of a literal. Its mark stands for its start, and the next for its end.
type Part uint8

// The parts.
const (
	SignPart Part = 2 * iota
	DigitsPart
	FractionPart
	ExponentPart
	PrefixedPart // the digits after a prefix, as the 0 of 0x may be the start of others
	BasePart
	WidthPart
	CustomPart
	SuffixPart
	ScalePart
	PrefixPart
	ConstantPart

	markCount = 32
)

// classAt returns the class and the size of the character at an offset.
func classAt[T Text](t *Tables, text T, at int) (class uint8, size int) {
	if at < 0 || at >= len(text) {
		return EndOfText, 0
	}
	if text[at] < utf8.RuneSelf {
		return t.Classes[text[at]], 1
	}
	char, size := charAt(text, at)
	return t.WideClass(char), size
}

func charAt[T Text](text T, at int) (char rune, size int) {
	var bytes [utf8.UTFMax]byte
	return utf8.DecodeRune(bytes[:copy(bytes[:], text[at:])])
}

// startBefore returns where the character before an offset starts. Before the first, that is -1.
func startBefore[T Text](text T, at int) int {
	if at == 0 {
		return -1
	}
	var bytes [utf8.UTFMax]byte
	_, size := utf8.DecodeLastRune(bytes[:copy(bytes[:], text[greater(0, at-utf8.UTFMax):at])])
	return at - size
}
