package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// wordsInLiteral is how many runs of letters and digits a literal may have, as
// 1.5e-3 does. Looking no further keeps a long expression linear.
const wordsInLiteral = 3

// cutFollower returns the literal that starts text if one of the dialect's
// followers touches it, and otherwise all of text.
func (s *Scanner) cutFollower(text string) string {
	if len(s.followers) == 0 {
		return text
	}
	end := 0
	if text[0] == '-' || text[0] == '+' {
		end++
	}
	for range wordsInLiteral {
		if end < len(text) && isMark(text[end]) {
			end++
		}
		length := wordLength(text[end:])
		if length == 0 {
			break
		}
		end += length
		for _, keyword := range s.followers {
			if length <= len(keyword) {
				continue
			}
			literal, found := strings.CutSuffix(text[:end], keyword)
			if found && s.endsBefore(literal, keyword) {
				return literal
			}
		}
	}
	return text
}

// endsBefore reports whether literal is one, and cannot go on with the keyword's
// first letter as a digit (0xFas), a suffix (1bit_or) or a prefix (0or).
func (s *Scanner) endsBefore(literal, keyword string) bool {
	letter, _ := utf8.DecodeRuneInString(keyword)
	longer := literal + string(letter)
	return s.dialect.Accepts(literal) && !s.dialect.Accepts(longer) && !s.dialect.Accepts(longer+"0")
}

func isMark(c byte) bool { return c == '.' || c == '-' || c == '+' }

// wordLength returns the length of the letters, digits and underscores that start text.
func wordLength(text string) int {
	for i, r := range text {
		if r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return i
		}
	}
	return len(text)
}
