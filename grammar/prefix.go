package grammar

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/internal/automaton"
)

// ErrNoLiteral is the [ast.ErrSyntax] with which [Dialect.ParsePrefix] says that
// a text starts with something other than a number.
var ErrNoLiteral = fmt.Errorf("%w: the text does not start with a number", ast.ErrSyntax)

// ParsePrefix reads the literal at the start of a larger text, for a
// hand-written lexer, and returns how many bytes it took.
//
// It stops before a range or a member: of "0..10" and "42.abs()" it takes the
// integer, in every dialect. A malformed number such as "0b12" is taken whole,
// and returned as its length and an [*ast.Error]. For a name such as "x1", or
// anything else that is no number, n is zero and the error is [ErrNoLiteral].
//
// A sign is taken as part of the literal, so lex a binary minus yourself.
// After ErrNoLiteral, take a name whole: to ask again at each of its characters
// is to read the rest of it each time.
func (d *Dialect) ParsePrefix(text string) (lit ast.Literal, n int, err error) {
	m, err := d.build()
	if err != nil {
		return lit, 0, err
	}
	return d.parseReach(m, text, m.automaton.Reach(text))
}

// parseReach is ParsePrefix, once the automaton has read the text.
func (d *Dialect) parseReach(m *machine, text string, reach automaton.Reach) (lit ast.Literal, n int, err error) {
	n = m.extent(text, reach)
	if n == 0 {
		return lit, 0, ErrNoLiteral
	}
	// A lexer may let letters through as digits; without a prefix they are a name.
	if first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text[:n], "+-")); unicode.IsLetter(first) && !d.Accepts(text[:n]) {
		return lit, 0, ErrNoLiteral
	}
	lit, err = d.Parse(text[:n])
	return lit, n, err
}

// extent returns the length of the number, well formed or not, that starts text.
func (m *machine) extent(text string, reach automaton.Reach) int {
	if reach.Viable == 0 {
		return 0
	}
	for _, end := range [...]int{reach.Longest, reach.Unpointed} {
		// More digits behind a mark, as in 16#FG#, were meant for the same number.
		unfinished := end < reach.Viable && text[end] != '.' && !m.DigitNames && strings.ContainsFunc(text[end:reach.Viable], isWordChar)
		if end > 0 && !unfinished && !m.runsOn(text[:end], text[end:], end == reach.Unpointed) {
			return end
		}
	}
	unsigned := strings.TrimLeft(text[:min(len(text), 3)], "+-")
	start := min(len(text), 3) - len(unsigned)
	first, _ := utf8.DecodeRuneInString(text[start:])
	numeric := startsWithDigit(strings.TrimPrefix(unsigned, ".")) || reach.Longest > 0 && !isWordChar(first) // as in $FG
	if m.DigitNames || start > 1 || reach.Viable <= start || !numeric {
		return 0
	}
	return m.malformedEnd(text, start, reach.Viable)
}

// runsOn reports whether the text after a literal belongs to the same word.
func (m *machine) runsOn(literal, after string, unpointed bool) bool {
	last, _ := utf8.DecodeLastRuneInString(literal)
	next, size := utf8.DecodeRuneInString(after)
	beyond := after[size:]
	switch {
	case last == '.':
		return next == '.' || isWordChar(next)
	case !isWordChar(last):
		return false
	case next != '.':
		return isWordChar(next) || next == m.Separator && startsWithDigit(beyond)
	case m.DigitNames:
		return unpointed && startsWithDigit(beyond)
	}
	return continuesAfterPoint(beyond)
}

// continuesAfterPoint tells the rest of 1.5, 1._5 and 1.e-5 from a member.
func continuesAfterPoint(text string) bool {
	if text != "" && text[0]|0x20 == 'e' {
		text = strings.TrimPrefix(strings.TrimPrefix(text[1:], "-"), "+")
	}
	return startsWithDigit(strings.TrimLeft(text, "_"))
}

// malformedEnd finds where a number that is no literal ends. The automaton
// could follow it as far as viable.
func (m *machine) malformedEnd(text string, end, viable int) int {
	for end < len(text) {
		r, size := utf8.DecodeRuneInString(text[end:])
		after := text[end+size:]
		var joins bool
		switch r {
		case '.':
			following, _ := utf8.DecodeRuneInString(after)
			joins = continuesAfterPoint(after) || following != '.' && end < viable
		case '+', '-':
			joins = end < viable || startsWithDigit(after) && end > 1 && text[end-1]|0x20 == 'e' && !unicode.IsLetter(rune(text[end-2]))
		default:
			joins = isWordChar(r) || end < viable || r == m.Separator && startsWithDigit(after)
		}
		if !joins {
			break
		}
		end += size
	}
	return end
}

func isWordChar(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }
