package automaton

import (
	"strings"
	"unicode/utf8"
)

// Signs is the characters that may stand before a literal.
type Signs string

// SignsWith returns "-", "+" and a dialect's own minus, unless that is zero.
func SignsWith(minus rune) Signs {
	if minus == 0 {
		return "-+"
	}
	return "-+" + Signs(minus)
}

// Has reports whether char is a sign.
func (s Signs) Has(char rune) bool { return strings.ContainsRune(string(s), char) }

// Length returns the length of the sign that starts text, or zero.
func (s Signs) Length(text string) int {
	first, size := utf8.DecodeRuneInString(text)
	if !s.Has(first) {
		return 0
	}
	return size
}

// Trim returns text without any of the signs that it starts with.
func (s Signs) Trim(text string) string { return strings.TrimLeft(text, string(s)) }
