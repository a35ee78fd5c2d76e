package automaton

import (
	"errors"
	"fmt"
	"slices"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// Limits that keep the compiler's time and memory small on any declaration.
// Real ones need a few hundred threads, two or three modes and one rival.
const maxThreads, maxModeDepth, maxRivals = 20000, 6, 4

// product is the lexer and the grammar run together, one character at a time.
// It is nondeterministic, as it must guess where a token ends and what part it is.
type product struct {
	alphabet *dfa.Alphabet
	threads  []thread // the first is the start
	arcs     [][]arc  // by thread
	// finals holds, by thread, the terminals with which the literal can end there.
	finals [][]*tags.Expr
	// forgetsSign says that no thread remembers a leading sign.
	forgetsSign bool
}

// thread is one guess at how the text so far splits into tokens and parts.
type thread struct {
	vertex uint32  // where the grammar stood before the current token
	state  uint16  // the lexer's, within that token; Dead before the first
	quoted spelled // the token's text, among those that the grammar quotes
	// modes is the lexer's stack, with its top at depth.
	modes [maxModeDepth]uint16
	depth uint16
	// rivals are the lexer's states, in descending order, that read on past the
	// guessed end of a token. If one of them matches, the guess was wrong.
	rivals [maxRivals]uint16
	reading
}

func (t *thread) pop() {
	t.modes[t.depth] = 0
	t.depth--
}

// arc is a thread's step on one class of characters.
type arc struct {
	to    int32
	class uint16
	take  Take
	ended *tags.Expr // the terminal, if any, whose token ended before it
}

// prune drops the arcs to threads that can never end a literal.
func (p *product) prune() {
	live := make([]bool, len(p.threads))
	leadsToLive := func(a arc) bool { return live[a.to] }
	for changed := true; changed; {
		changed = false
		for id := len(p.threads) - 1; id >= 0; id-- {
			if live[id] {
				continue
			}
			live[id] = len(p.finals[id]) > 0 || slices.ContainsFunc(p.arcs[id], leadsToLive)
			changed = changed || live[id]
		}
	}
	for id := range p.arcs {
		p.arcs[id] = slices.DeleteFunc(p.arcs[id], func(a arc) bool { return !leadsToLive(a) })
	}
}

// usedTerminals returns those that some literal goes through.
func (p *product) usedTerminals() map[*tags.Expr]bool {
	used := map[*tags.Expr]bool{}
	for id := range p.threads {
		for _, a := range p.arcs[id] {
			if a.ended != nil {
				used[a.ended] = true
			}
		}
		for _, terminal := range p.finals[id] {
			used[terminal] = true
		}
	}
	return used
}

// tooManyStates finds what makes p, or the recognizer for it, outgrow its limit.
func (p *product) tooManyStates() error {
	var count [len(tags.Texts{})]int
	for _, t := range p.threads {
		count[t.part]++
	}
	part := tags.Part(slices.Index(count[:], slices.Max(count[:])))
	where := fmt.Sprintf("the field %s", part)
	if part == tags.Punctuation {
		where = "text that no field captures"
	}
	return errors.New("the declaration needs too many states, most of them for " + where + ": each letter of a name, and each step of a count such as {1,500}, takes a state for every form of literal before it; allow fewer of them, or write + for the count")
}
