package fixed

import (
	"math/bits"
	"unicode/utf8"
)

// state is a state of the automaton that accepts the literals. For each class of characters,
// next has an index of [states] or, counted from their end, one of [faults].
type state struct {
	shape cell // of the literals that end here, or zero
	next  row
	marks marks // the parts that start or end before the character
}

type row [classCount]cell
type marks [classCount]uint32

// Each part of a literal has a bit that marks its start. The next bit marks its end.
const signPart, digitsPart, fractionPart, exponentPart = 0, 2, 4, 6

// The prefixed part is the digits after a prefix, if another reading may need its own.
const prefixedPart, basePart, widthPart, customPart, suffixPart = 8, 10, 12, 14, 16

// shape is what the literals that end in a state have in common.
type shape struct {
	parts      uint32
	pointed    bool
	refused    bool // they are errors, but are taken whole
	isName     bool // it is a constant that starts with a letter
	base, rule int
	// zeroBase and zeroRule hold instead for digits that start with a zero.
	zeroBase, zeroRule int
	scale              int // an index of [scales], or zero
	constant           int // an index of [constants], or zero
}

// scan is how far a text reads as a literal, in bytes.
type scan struct {
	viable             int // the most that some literal starts with
	longest, unpointed int // the most that is a literal, and one without a point
	shape              cell
	fault              int // an index of [faults]: why it stops after the viable bytes
	marks              [18]int
}

func scanText[T input](text T) (s scan) {
	for at := &states[0]; ; {
		class, size := classAt(text, s.viable)
		for set := at.marks[class]; set != 0; set &= set - 1 {
			s.marks[bits.TrailingZeros32(set)] = s.viable
		}
		next := int(at.next[class])
		if next >= len(states) {
			s.fault = next - len(states)
			return s
		}
		at = &states[next]
		s.viable += size
		if at.shape != 0 {
			s.longest, s.shape = s.viable, at.shape
			if !shapes[at.shape].pointed {
				s.unpointed = s.viable
			}
		}
	}
}

// classAt returns the class and the size of a character. The text's end has class zero.
func classAt[T input](text T, at int) (class uint8, size int) {
	if at < 0 || at >= len(text) {
		return 0, 0
	}
	if text[at] < utf8.RuneSelf {
		return classes[text[at]], 1
	}
	char, size := charAt(text, at)
	return wideClass(char), size
}

func charAt[T input](text T, at int) (char rune, size int) {
	var bytes [utf8.UTFMax]byte
	return utf8.DecodeRune(bytes[:copy(bytes[:], text[at:])])
}

// parse is ParseNumber without its shortcut.
func parse[T input](text T) (Number, error) {
	if len(text) > 65536 {
		return Number{}, &NumberError{Kind: "limit", Code: "too-long", Msg: "number is longer than 65536 bytes"}
	}
	s := scanText(text)
	if s.longest < len(text) || s.shape == 0 || hasRefusals && shapes[s.shape].refused {
		return Number{}, &NumberError{Kind: "syntax", Code: faults[s.fault].code, Offset: s.viable, Msg: faults[s.fault].msg}
	}
	shape := &shapes[s.shape]
	part := func(start int) T {
		if shape.parts>>start&1 == 0 {
			return text[:0]
		}
		return text[s.marks[start]:s.marks[start+1]]
	}
	sign := part(signPart)
	lit := literal[T]{minus: len(sign) > 0 && sign[0] != '+', base: shape.base, rule: &rules[shape.rule]}
	if hasConstants && shape.constant != 0 {
		index := shape.constant + int(bit(lit.minus))
		if hasOddConstants {
			return oddConstant(index, lit.rule)
		}
		return constants[index], nil
	}
	lit.runs = [2]T{part(digitsPart), part(fractionPart)}
	if hasPrefixedPart && shape.parts>>prefixedPart&1 != 0 {
		lit.runs[0], s.marks[digitsPart] = part(prefixedPart), s.marks[prefixedPart]
	}
	if hasZeroBases && shape.zeroBase != 0 && isPadded(lit.runs[0]) {
		lit.base, lit.rule = shape.zeroBase, &rules[shape.zeroRule]
	}
	if hasWrittenBases && len(part(basePart)) > 0 {
		lit.base = numeral(part(basePart))
		if lit.base < 2 || lit.base > greatestBase {
			return Number{}, &NumberError{Kind: "syntax", Code: "bad-base", Offset: s.marks[basePart], Msg: "invalid base in number"}
		}
	}
	if hasLooseDigits {
		for i, start := range [2]int{s.marks[digitsPart], s.marks[fractionPart]} {
			if at := badDigit(lit.runs[i], lit.base); at >= 0 {
				return Number{}, &NumberError{Kind: "syntax", Code: "bad-digit", Offset: start + at, Msg: "invalid digit in number"}
			}
		}
	}
	lit.sum(part(exponentPart))
	if hasScales {
		lit.scale = shape.scale
	}
	if hasCustom && len(part(customPart)) > 0 {
		if err := lit.readCustom(text, part(exponentPart), part(customPart)); err != nil {
			return Number{Type: lit.rule.first}, err
		}
	}
	if hasWidths && len(part(widthPart)) > 0 {
		lit.width = numeral(part(widthPart))
		if lit.width < 1 || lit.width > 65536 {
			return Number{}, &NumberError{Kind: "syntax", Code: "bad-width", Msg: "invalid width in number", ofValue: true}
		}
	}
	if hasOpenSuffixes {
		return lit.valueWithSuffix(len(part(suffixPart)))
	}
	return lit.value()
}

// isPadded reports whether a run of digits has more after a first zero.
func isPadded[T input](run T) bool {
	for i := 1; i < len(run) && run[0] == '0'; i++ {
		if digitValue(run[i]) < 36 {
			return true
		}
	}
	return false
}

// badDigit returns the offset of a digit that a base lacks, or -1.
func badDigit[T input](run T, base int) int {
	for i := 0; i < len(run); i++ {
		if value := digitValue(run[i]); value < 36 && value >= uint64(base) {
			return i
		}
	}
	return -1
}
