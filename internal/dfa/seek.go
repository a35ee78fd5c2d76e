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
	m, err := newMatcher(patterns, nil, func(re *syntax.Regexp) *syntax.Regexp {
		allowAfterStart(re, &syntax.Regexp{Op: syntax.OpQuest, Sub: []*syntax.Regexp{sign}})
		skip := &syntax.Regexp{Op: syntax.OpStar, Flags: syntax.NonGreedy, Sub: []*syntax.Regexp{{Op: syntax.OpAnyChar}}}
		return &syntax.Regexp{Op: syntax.OpConcat, Sub: []*syntax.Regexp{skip, re}}
	})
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
	// A place is a state until a pattern is found, and from then on lies past the states.
	found := m.DFA.States()
	t, _ := Explore(m.DFA.Alphabet, MaxStates, func(from, class int) int {
		if from >= found {
			return from
		}
		if pattern := m.DFA.Effect(from, class); pattern != NoRule {
			return found + int(pattern)
		}
		return m.DFA.Next(from, class)
	}, Start)
	return Relabel(t, func(_, at int) int {
		if at >= found {
			return at - found
		}
		return int(m.DFA.Labels[at])
	}), nil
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
