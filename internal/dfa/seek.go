package dfa

import (
	"errors"
	"regexp/syntax"
	"sync"
)

// seekers holds the result of Seeker by pattern. Rules are plain values, and have
// no place for it.
var seekers sync.Map

type sought struct {
	pattern string
	minus   rune
}

// Seeker returns an automaton that has a match once it has read a match of pattern, in
// a literal with its sign or without. minus is the dialect's own, or zero.
func Seeker(pattern string, minus rune) (*Matcher, error) {
	if known, ok := seekers.Load(sought{pattern, minus}); ok {
		return known.(*Matcher), nil
	}
	re, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return nil, err
	}
	sign := &syntax.Regexp{Op: syntax.OpCharClass, Rune: []rune{'+', '+', '-', '-'}}
	if minus != 0 {
		sign = &syntax.Regexp{Op: syntax.OpAlternate, Sub: []*syntax.Regexp{sign, {Op: syntax.OpLiteral, Rune: []rune{minus}}}}
	}
	allowAfterStart(re, &syntax.Regexp{Op: syntax.OpQuest, Sub: []*syntax.Regexp{sign}})
	m, err := NewMatcher([]string{`(?s:.*?)(?:` + re.String() + `)`}, [][]int{{0}})
	if err != nil {
		return nil, err
	}
	if m.DFA == nil {
		return nil, errors.New("it needs too many states; start it with ^, or count less far")
	}
	seekers.Store(sought{pattern, minus}, m)
	return m, nil
}

// allowAfterStart puts an expression after each ^ of another.
func allowAfterStart(re, extra *syntax.Regexp) {
	for _, sub := range re.Sub {
		allowAfterStart(sub, extra)
	}
	if re.Op == syntax.OpBeginText || re.Op == syntax.OpBeginLine {
		*re = syntax.Regexp{Op: syntax.OpConcat, Sub: []*syntax.Regexp{{Op: re.Op}, extra}}
	}
}

// Contains reports whether a pattern matches somewhere in text. Unlike package
// regexp, it lets no text escape. A wrong pattern matches nothing.
func Contains(text, pattern string, minus rune) bool {
	m, err := Seeker(pattern, minus)
	return err == nil && m.Matches(0, text, new(Memo))
}
