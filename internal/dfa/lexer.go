package dfa

import (
	"errors"
	"regexp/syntax"
	"slices"
)

// maxLexerStates bounds the time and memory that a pathological pattern can take.
const maxLexerStates = 4096

// ErrTooLarge reports patterns that need too many states.
var ErrTooLarge = errors.New("the lexer's patterns need too many states")

// NoRule is the Match of a step before which no token ends.
const NoRule = -1

// DFA is the automaton for several lists of patterns, with a start for each. It chooses
// as participle does: the first rule that matches, and within it the match that package
// regexp prefers, which need not be the longest.
//
// A match may depend on the next character, as with \b. So a move's effect is the pattern
// that matches before it, and a state's label the one that matches if the text ends there.
type DFA struct{ Table[int16, int16] }

// Step is what one more character, or the end of the text, does in a state.
type Step struct {
	// Match is the pattern that matches the text before the character. It is
	// the token unless a later step has a Match too.
	Match int16
	Next  uint16
}

// Step returns the step from a state on a class, which may be End.
func (d *DFA) Step(state uint16, class int) Step {
	width := len(d.Samples)
	if class == width {
		return Step{Match: d.Labels[state]}
	}
	cell := int(state)*width + class
	return Step{d.effects[cell], d.next[cell]}
}

// Compile builds the automaton for lists of indexes into patterns, which are all
// one list if there is none. No class of its alphabet has characters both in and
// out of one of the sets.
func Compile(patterns []string, lists [][]int, sets []string) (*DFA, error) {
	n, err := link(patterns, lists, nil)
	if err != nil {
		return nil, err
	}
	d := n.determinize(sets)
	if d == nil {
		return nil, ErrTooLarge
	}
	return d, nil
}

// subset is the instructions to go on from, the most preferred first, and the kind of the
// character before, which assertions such as \b look at.
type subset struct {
	threads  List
	previous rune
}

// determinize returns nil if the DFA is too large.
func (n *nfa) determinize(sets []string) *DFA {
	c := compiler{closure: n.newClosure()}
	for _, inst := range n.insts {
		if inst.Op == syntax.InstEmptyWidth {
			c.asserts |= syntax.EmptyOp(inst.Arg)
		}
	}
	var starts []subset
	for _, threads := range n.starts {
		starts = append(starts, c.subsetOf(threads, noChar))
	}
	classes := newAlphabet(n.insts, sets)
	t, complete := Build(classes, maxLexerStates, func(from subset, class int) (subset, int16) {
		char := classes.Samples[class]
		if holding := syntax.EmptyOpContext(from.previous, char) & c.asserts; class == 0 || holding != c.holding {
			c.holding = holding
			c.closeSubset(from, char)
		}
		c.take(char)
		return c.subsetOf(c.next, char), c.match
	}, starts...)
	if !complete {
		return nil
	}
	return &DFA{*Relabel(t, func(_ int, at subset) int16 {
		c.closeSubset(at, noChar)
		return c.match
	})}
}

type compiler struct {
	*closure
	asserts syntax.EmptyOp // those that the patterns have
	holding syntax.EmptyOp // those of them that held for the last closure
	threads []uint32       // it only saves allocations
}

func (c *compiler) closeSubset(s subset, next rune) {
	c.threads = c.threads[:0]
	for pc := range s.threads.All() {
		c.threads = append(c.threads, uint32(pc))
	}
	c.close(c.threads, s.previous, next)
}

func (c *compiler) subsetOf(threads []uint32, previous rune) subset {
	switch {
	case len(threads) == 0:
		return subset{}
	case previous == noChar && c.asserts != 0, previous == '\n' && c.asserts&syntax.EmptyBeginLine != 0:
	case syntax.IsWordChar(previous) && c.asserts&(syntax.EmptyWordBoundary|syntax.EmptyNoWordBoundary) != 0:
		previous = 'a'
	default:
		previous = ' '
	}
	c.threads = c.threads[:0]
	for _, pc := range threads {
		if !slices.Contains(c.threads, pc) {
			c.threads = append(c.threads, pc)
		}
	}
	return subset{ListOf(c.threads...), previous}
}
