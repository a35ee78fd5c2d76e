package languages

import (
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// alphabet holds every character that a lexer's rules can take, and perhaps
// more: all those beyond ASCII share the last place.
type alphabet [utf8.RuneSelf + 1]bool

func alphabetOf(rules lexer.Rules) *alphabet {
	a := new(alphabet)
	for _, state := range rules {
		for _, rule := range state {
			pattern, err := syntax.Parse(rule.Pattern, syntax.Perl)
			if err != nil { // participle's back references are no regular expressions
				a.addRange(0, unicode.MaxRune)
				return a
			}
			a.addPattern(pattern)
		}
	}
	return a
}

func (a *alphabet) addPattern(pattern *syntax.Regexp) {
	switch pattern.Op {
	case syntax.OpLiteral:
		for _, char := range pattern.Rune {
			a.addRange(char, char)
			if pattern.Flags&syntax.FoldCase != 0 {
				a.addOtherCases(char)
			}
		}
	case syntax.OpCharClass:
		for bounds := range slices.Chunk(pattern.Rune, 2) {
			a.addRange(bounds[0], bounds[1])
		}
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		a.addRange(0, unicode.MaxRune)
	}
	for _, part := range pattern.Sub {
		a.addPattern(part)
	}
}

func (a *alphabet) addOtherCases(char rune) {
	for other := unicode.SimpleFold(char); other != char; other = unicode.SimpleFold(other) {
		a.addRange(other, other)
	}
}

func (a *alphabet) addRange(first, last rune) {
	for char := min(first, utf8.RuneSelf); char <= min(last, utf8.RuneSelf); char++ {
		a[char] = true
	}
}

// spells reports whether the alphabet has all of a text's characters.
func (a *alphabet) spells(text string) bool {
	for i := range len(text) {
		if !a[min(text[i], utf8.RuneSelf)] {
			return false
		}
	}
	return true
}
