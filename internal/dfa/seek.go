package dfa

import (
	"errors"
	"regexp/syntax"
	"strings"
	"sync"
)

// seekers holds the results of seeker. Rules are plain values, and have no place for them.
var seekers sync.Map

type sought struct {
	patterns string
	count    int
	minus    rune
}

// Seeker returns an automaton that has a match once it has read a match of pattern, in
// a literal with its sign or without. minus is the dialect's own, or zero.
func Seeker(pattern string, minus rune) (*Matcher, error) { return seeker([]string{pattern}, minus) }

func seeker(patterns []string, minus rune) (*Matcher, error) {
	key := sought{strings.Join(patterns, "\x00"), len(patterns), minus}
	if known, ok := seekers.Load(key); ok {
		return known.(*Matcher), nil
	}
	sign := &syntax.Regexp{Op: syntax.OpCharClass, Rune: []rune{'+', '+', '-', '-'}}
	if minus != 0 {
		sign = &syntax.Regexp{Op: syntax.OpAlternate, Sub: []*syntax.Regexp{sign, {Op: syntax.OpLiteral, Rune: []rune{minus}}}}
	}
	var anywhere []string
	for _, pattern := range patterns {
		re, err := syntax.Parse(pattern, syntax.Perl)
		if err != nil {
			return nil, err
		}
		allowAfterStart(re, &syntax.Regexp{Op: syntax.OpQuest, Sub: []*syntax.Regexp{sign}})
		anywhere = append(anywhere, `(?s:.*?)(?:`+re.String()+`)`)
	}
	m, err := NewMatcher(anywhere, nil)
	if err != nil {
		return nil, err
	}
	if m.DFA == nil {
		return nil, errors.New("it needs too many states; start it with ^, or count less far")
	}
	seekers.Store(key, m)
	return m, nil
}

// Finder returns a table whose label for a text is the pattern that [Contains] finds in it,
// or NoRule. Of several, that is the one whose match ends first.
func Finder(patterns []string, minus rune) (*Table[int, None], error) {
	m, err := seeker(patterns, minus)
	if err != nil {
		return nil, err
	}
	// A search is in a state until it has found a pattern, which it then keeps.
	type search struct {
		state   uint16
		found   bool
		pattern int16
	}
	t, _ := Explore(m.DFA.Alphabet, MaxStates, func(from search, class int) search {
		if from.found {
			return from
		}
		step := m.DFA.Step(from.state, class)
		if step.Match != NoRule {
			return search{found: true, pattern: step.Match}
		}
		return search{state: step.Next}
	}, search{state: Start})
	return Relabel(t, func(_ int, at search) int {
		if at.found {
			return int(at.pattern)
		}
		return int(m.DFA.Labels[at.state])
	}).Minimal(), nil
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
