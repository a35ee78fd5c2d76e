package automaton

// This file walks two automata together, to find texts that tell them apart.
// A pair is the two states to which one text leads. The walk goes breadth first,
// so it comes to each pair by one of its shortest texts.

import (
	"slices"

	"github.com/numlit/numlit/internal/dfa"
)

// Acceptor is a deterministic automaton that has the states Dead and Start.
type Acceptor interface {
	Classes() *dfa.Alphabet
	Next(state, class int) int
	IsFinal(state int) bool
}

// Next returns the state to which a class leads from a state.
func (r *Recognizer) Next(state, class int) int { return int(r.row(state)[class].next) }

// IsFinal reports whether a literal ends in a state.
func (r *Recognizer) IsFinal(state int) bool { return r.shapeOf[state] != noShape }

// maxPairs bounds the walk. Real declarations need about a thousand.
const maxPairs = 4 * maxStates

// pair is a place in the walk.
type pair struct {
	states   [2]int
	text     string    // a shortest one that leads here
	takers   takers    // of that text
	arrivals []arrival // the moves into it
}

// takers tells which of the two automata accept.
type takers [2]bool

type arrival struct {
	from *pair
	char string
}

// Probes returns, sorted, a shortest text through each move that two automata
// can make together: one that only the first accepts, one that only the second
// does, and one that both do, as far as there are such texts. It also reports whether
// the walk stayed within its bound.
func Probes(first, second Acceptor) (probes []string, complete bool) {
	pairs := walkTogether(first, second)
	for _, wanted := range []takers{{true, false}, {false, true}, {true, true}} {
		for to, ending := range endings(pairs, wanted) {
			for _, a := range to.arrivals {
				probes = append(probes, a.from.text+a.char+ending)
			}
		}
	}
	slices.Sort(probes)
	return slices.Compact(probes), len(pairs) < maxPairs
}

// walkTogether returns the pairs in which either automaton is alive, nearest first.
func walkTogether(first, second Acceptor) []*pair {
	chars := dfa.Common(first.Classes(), second.Classes()).Samples
	pairs := []*pair{{states: [2]int{start, start}}}
	known := map[[2]int]*pair{pairs[0].states: pairs[0]}
	for i := 0; i < len(pairs); i++ {
		from := pairs[i]
		from.takers = takers{first.IsFinal(from.states[0]), second.IsFinal(from.states[1])}
		for _, sample := range chars {
			char := string(sample)
			next := [2]int{
				first.Next(from.states[0], first.Classes().ClassOf(sample)),
				second.Next(from.states[1], second.Classes().ClassOf(sample)),
			}
			to := known[next]
			if to == nil {
				if next == [2]int{dead, dead} || len(pairs) == maxPairs {
					continue
				}
				to = &pair{states: next, text: from.text + char}
				known[next] = to
				pairs = append(pairs, to)
			}
			to.arrivals = append(to.arrivals, arrival{from, char})
		}
	}
	return pairs
}

// endings returns, by pair, a shortest text after which just the wanted
// automata accept. It leaves out the pairs that have none.
func endings(pairs []*pair, wanted takers) map[*pair]string {
	found := map[*pair]string{}
	queue := slices.DeleteFunc(slices.Clone(pairs), func(p *pair) bool { return p.takers != wanted })
	for _, p := range queue {
		found[p] = ""
	}
	for ; len(queue) > 0; queue = queue[1:] {
		to := queue[0]
		for _, a := range to.arrivals {
			if _, known := found[a.from]; !known {
				found[a.from] = a.char + found[to]
				queue = append(queue, a.from)
			}
		}
	}
	return found
}
