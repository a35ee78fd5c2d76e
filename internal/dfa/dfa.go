// Package dfa compiles lists of lexer rules into a deterministic automaton
// that chooses as participle does: the first rule that matches, and within it
// the match that package regexp prefers, which need not be the longest.
//
//	nfa.go       the patterns as instructions, and how to follow them
//	alphabet.go  the classes of characters
//	dfa.go       the instructions as a table
//	match.go     either is run on a text
//	memo.go      in linear time
package dfa

import (
	"encoding/binary"
	"errors"
	"regexp/syntax"
	"slices"
)

// maxStates bounds the time and memory that a pathological pattern can take.
const maxStates = 4096

// ErrTooLarge reports patterns that need more than maxStates states.
var ErrTooLarge = errors.New("the lexer's patterns need too many states")

// Dead is the state from which nothing more can match.
const Dead = 0

// NoRule is the Match of a step before which no token ends.
const NoRule = -1

// Step is what one more character, or the end of the text, does in a state.
type Step struct {
	// Match is the pattern that matches the text before the character. It is
	// the token unless a later step has a Match too.
	Match int16
	Next  uint16
}

// DFA is the automaton for several lists of patterns.
type DFA struct {
	*Alphabet
	// Starts holds the first state of each list.
	Starts []uint16
	steps  []Step
}

// Step returns the step from a state on a class.
func (d *DFA) Step(state uint16, class int) Step { return d.steps[int(state)*(d.End()+1)+class] }

// States returns the number of states.
func (d *DFA) States() int { return len(d.steps) / (d.End() + 1) }

// Compile builds the automaton for lists of indexes into patterns, which are all
// one list if there is none. No class of its alphabet has characters both in and
// out of one of the sets.
func Compile(patterns []string, lists [][]int, sets []string) (*DFA, error) {
	n, err := link(patterns, lists)
	if err != nil {
		return nil, err
	}
	d := n.determinize(sets)
	if d == nil {
		return nil, ErrTooLarge
	}
	return d, nil
}

// determinize returns nil if the DFA is too large.
func (n *nfa) determinize(sets []string) *DFA {
	c := compiler{closure: n.newClosure(), ids: map[string]uint16{}, states: []state{{}}}
	c.asserts = slices.ContainsFunc(n.insts, func(inst syntax.Inst) bool { return inst.Op == syntax.InstEmptyWidth })
	d := &DFA{Alphabet: newAlphabet(n.insts, sets)}
	for _, threads := range n.starts {
		d.Starts = append(d.Starts, c.intern(threads, -1))
	}
	symbols := append(slices.Clone(d.Samples), -1)
	for id := 0; id < len(c.states); id++ {
		if len(c.states) > maxStates {
			return nil
		}
		for i, r := range symbols {
			if i == 0 || c.asserts {
				c.close(c.states[id], r)
			}
			c.take(r)
			d.steps = append(d.steps, Step{c.match, c.intern(c.next, r)})
		}
	}
	return d
}

// state is the instructions to go on from, the most preferred first, and the
// character before, which assertions such as \b look at.
type state struct {
	threads  []uint32
	previous rune
}

type compiler struct {
	*closure
	asserts bool
	states  []state
	ids     map[string]uint16
	key     []byte
}

func (c *compiler) intern(threads []uint32, previous rune) uint16 {
	switch {
	case len(threads) == 0:
		return Dead
	case !c.asserts || syntax.IsWordChar(previous):
		previous = 'a'
	case previous >= 0 && previous != '\n':
		previous = ' '
	}
	c.key = append(c.key[:0], byte(previous))
	for i, pc := range threads {
		if !slices.Contains(threads[:i], pc) {
			c.key = binary.AppendUvarint(c.key, uint64(pc))
		}
	}
	id, ok := c.ids[string(c.key)]
	if !ok {
		id = uint16(len(c.states))
		c.ids[string(c.key)], c.states = id, append(c.states, state{slices.Clone(threads), previous})
	}
	return id
}
