package pattern

import (
	"errors"
	"fmt"
	"regexp/syntax"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/signs"
)

// The bounds of a pattern, once its counts are written out. The time to build its
// automaton grows with their product.
const maxSteps, maxSets = 4000, 200

// ErrTooLarge reports a pattern whose automaton would take too long to build or to walk.
var ErrTooLarge = errors.New("the pattern is too large")

// Matched returns the texts that a pattern matches whole, but for those that start
// with a sign.
func Matched(pattern string, leading signs.Set) (*dfa.Texts, error) {
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return nil, err
	}
	compiled, err := syntax.Compile(parsed.Simplify())
	if err != nil || len(compiled.Inst) > maxSteps {
		return nil, ErrTooLarge
	}
	sets := map[string]bool{}
	for _, inst := range compiled.Inst {
		sets[string(inst.Rune)] = true
	}
	if len(sets) > maxSets {
		return nil, ErrTooLarge
	}
	return firstMatches(fmt.Sprintf(`(?:%s)\z`, parsed), leading)
}

// firstMatches returns the texts in which the match that package regexp prefers is the
// whole, but for those that start with a sign.
func firstMatches(pattern string, leading signs.Set) (*dfa.Texts, error) {
	var sets []string
	for _, sign := range leading {
		sets = append(sets, string(sign))
	}
	machine, err := dfa.Compile([]string{pattern}, nil, sets)
	if err != nil {
		return nil, ErrTooLarge
	}
	const unread = -1
	t, _ := dfa.Explore(machine.Alphabet, dfa.MaxStates, func(state, class int) int {
		switch {
		case state != unread:
			return machine.Next(state, class)
		case leading.Has(machine.Samples[class]):
			return dead
		}
		return machine.Next(start, class)
	}, unread)
	t.Labels[start] = start
	return dfa.Relabel(t, func(_, state int) bool { return machine.IsFinal(state) }).Minimal(), nil
}
