package automaton

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const digitChars = "0123456789abcdefghijklmnopqrstuvwxyz"

// Vocabulary is what the texts of a literal's parts mean.
type Vocabulary struct {
	Bases     map[string]int // by lower-case prefix
	Names     []string       // the suffixes, the scales and the constants
	AnyCase   bool           // of those
	Separator rune
	Minus     rune // another minus sign than '-', or zero
	// IgnoredMarks may stand uncaptured.
	IgnoredMarks string
}

// charSets lists the characters that the later phases must tell from all others.
func (v *Vocabulary) charSets(quoted []string) []string {
	// The letters of common prefixes and of exponents decide an error's code.
	sets := []string{digitsOf(10), digitsOf(36), "bB", "oO", "xX", "eE"}
	for prefix, base := range v.Bases {
		sets = append(sets, digitsOf(base))
		for _, r := range prefix {
			sets = append(sets, string(r)+string(unicode.ToUpper(r)))
		}
	}
	singles := "0+-. " + v.IgnoredMarks + string(v.Separator) + strings.Join(quoted, "") + strings.Join(v.Names, "")
	if v.AnyCase {
		singles += strings.ToUpper(strings.Join(v.Names, ""))
	}
	if v.Minus != 0 {
		singles += string(v.Minus)
	}
	for _, r := range singles {
		sets = append(sets, string(r))
	}
	slices.Sort(sets)
	return slices.Compact(sets)
}

func (v *Vocabulary) prefixes() []string { return slices.Sorted(maps.Keys(v.Bases)) }

func digitsOf(base int) string { return digitChars[:base] + strings.ToUpper(digitChars[:base]) }

// DigitValue returns what an ASCII digit or letter is worth as a digit, or -1.
func DigitValue(char rune) int {
	switch lower := char | 0x20; {
	case isDecimal(char):
		return int(char - '0')
	case 'a' <= lower && lower <= 'z':
		return int(lower-'a') + 10
	}
	return -1
}

func isDecimal(char rune) bool { return '0' <= char && char <= '9' }

func (v *Vocabulary) isMinus(char rune) bool { return char == '-' || char == v.Minus && v.Minus != 0 }

func (v *Vocabulary) isSign(char rune) bool { return char == '+' || v.isMinus(char) }

func (v *Vocabulary) fold(char rune) rune {
	if v.AnyCase && char < utf8.RuneSelf {
		return unicode.ToLower(char)
	}
	return char
}
