package pattern

import (
	"errors"
	"fmt"
	"regexp/syntax"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/signs"
)

// Texts is a set of texts that a finite automaton tells from all others. It is an
// [automaton.Acceptor].
type Texts struct {
	*table
	classes *dfa.Alphabet
}

// Classes returns the classes of characters that the automaton reads.
func (t *Texts) Classes() *dfa.Alphabet { return t.classes }

// Next returns the state to which a class leads from a state.
func (t *Texts) Next(state, class int) int {
	if state == automaton.Dead || t.isEmpty() {
		return automaton.Dead
	}
	return t.next[state-automaton.Start][class] + automaton.Start
}

// IsFinal reports whether the texts that lead to a state are in the set.
func (t *Texts) IsFinal(state int) bool {
	return state != automaton.Dead && !t.isEmpty() && t.final[state-automaton.Start]
}

// Accepts reports whether a text is in the set.
func (t *Texts) Accepts(text string) bool {
	state := automaton.Start
	for _, char := range text {
		state = t.Next(state, t.classes.ClassOf(char))
	}
	return t.IsFinal(state)
}

// examples returns a shortest text for each state of a table that has been explored.
func (t *Texts) examples() []string {
	examples := make([]string, 1, len(t.next))
	for state, row := range t.next {
		for class, to := range row {
			if to == len(examples) {
				examples = append(examples, examples[state]+string(t.classes.Samples[class]))
			}
		}
	}
	return examples
}

// The bounds of a pattern, once its counts are written out. The time to build its
// automaton grows with their product.
const maxSteps, maxSets = 4000, 200

// ErrTooLarge reports a pattern whose automaton would take too long to build or to walk.
var ErrTooLarge = errors.New("the pattern is too large")

// Matched returns the texts that a pattern matches whole, but for those that start
// with a sign.
func Matched(pattern string, leading signs.Set) (*Texts, error) {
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
func firstMatches(pattern string, leading signs.Set) (*Texts, error) {
	var sets []string
	for _, sign := range leading {
		sets = append(sets, string(sign))
	}
	machine, err := dfa.Compile([]string{pattern}, nil, sets)
	if err != nil {
		return nil, ErrTooLarge
	}
	const unread = -1
	t, states := explore(unread, machine.End(), func(state, class int) (int, bool) {
		if state == unread && leading.Has(machine.Samples[class]) {
			return 0, false
		}
		if state == unread {
			state = int(machine.Starts[0])
		}
		next := machine.Step(uint16(state), class).Next
		return int(next), next != dfa.Dead
	})
	states[0] = int(machine.Starts[0])
	for i, state := range states {
		t.final[i] = machine.Step(uint16(state), machine.End()).Match != dfa.NoRule
	}
	return &Texts{t.minimal(), machine.Alphabet}, nil
}
