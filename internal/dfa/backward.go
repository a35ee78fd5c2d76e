package dfa

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"
)

// NewBackwardMatcher is [NewMatcher] for texts that are read from right to left.
func NewBackwardMatcher(patterns []string, lists [][]int) (*Matcher, error) {
	return newMatcher(patterns, lists, reverse)
}

// MatchesEnd reports whether a backward matcher's first list matches up to the end of a
// text. It remembers nothing, so it suits only a short one.
func (m *Matcher) MatchesEnd(text string) bool {
	if m.DFA == nil {
		chars := []rune(text)
		slices.Reverse(chars)
		return m.Matches(0, string(chars), new(Memo))
	}
	state := uint16(Start)
	for state != Dead && text != "" {
		char, size := utf8.DecodeLastRuneInString(text)
		step := m.DFA.Step(state, m.DFA.ClassOf(char))
		if step.Match != NoRule {
			return true
		}
		state, text = step.Next, text[:len(text)-size]
	}
	return m.DFA.IsFinal(int(state))
}

// reverse makes an expression match the same texts, read from right to left.
func reverse(re *syntax.Regexp) *syntax.Regexp {
	switch re.Op {
	case syntax.OpLiteral:
		slices.Reverse(re.Rune)
	case syntax.OpConcat:
		slices.Reverse(re.Sub)
	case syntax.OpBeginText:
		re.Op = syntax.OpEndText
	case syntax.OpEndText:
		re.Op = syntax.OpBeginText
	case syntax.OpBeginLine:
		re.Op = syntax.OpEndLine
	case syntax.OpEndLine:
		re.Op = syntax.OpBeginLine
	}
	for _, sub := range re.Sub {
		reverse(sub)
	}
	return re
}
