package ends

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// splitsWord reports whether a literal that ends in last may have taken the
// start of a word, or the point of a member, that goes on with next.
func splitsWord(last, next rune) bool {
	return (last == '.' || unicode.IsLetter(last)) && isWordChar(next)
}

// beforeUnit returns where the literal text[:reach.Longest] ends if a unit of the
// rule starts in its suffix or after its point, and otherwise zero.
func (t *Table) beforeUnit(rule int, text string, reach Reach, memo *dfa.SidesMemo) int {
	end := reach.Longest
	last, _ := utf8.DecodeLastRuneInString(text[:end])
	next, _ := utf8.DecodeRuneInString(text[end:])
	if !splitsWord(last, next) {
		return 0
	}
	// The copy keeps the caller's text from escaping.
	starts := t.Words.Stems(strings.Clone(text[:end]))
	if last == '.' {
		starts = append(starts, end)
	}
	i := slices.IndexFunc(starts, func(start int) bool { return t.Sides.AheadLength(rule, text[start:], memo) > 0 })
	if i < 0 {
		return 0
	}
	if text[reach.Unpointed:max(reach.Unpointed, starts[i])] == "." {
		return reach.Unpointed
	}
	return starts[i]
}
