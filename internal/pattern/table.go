package pattern

import (
	"encoding/binary"
	"slices"

	"github.com/numlit/numlit/internal/dfa"
)

const dead, start = dfa.Dead, dfa.Start

// Key is equal for minimal tables of the same texts over one alphabet.
func Key(t *dfa.Texts) string {
	key := make([]byte, 0, 256)
	for state, final := range t.Labels {
		key = appendRow(key, t.Row(state), final)
	}
	return string(key)
}

func appendRow(key []byte, row []uint16, final bool) []byte {
	for class, to := range row {
		if to != dead {
			key = binary.AppendUvarint(key, uint64(int(to)*len(row)+class)+1)
		}
	}
	if final {
		return append(key, 1)
	}
	return append(key, 0)
}

// leadingTo tells the states from which one of the goals can be reached. Endings would
// spell the ways too, which makes a search take half as long again.
func leadingTo(t *dfa.Texts, goals []bool) []bool {
	leads := slices.Clone(goals)
	for changed := true; changed; {
		changed = false
		for state := t.States() - 1; state > dead; state-- {
			if !leads[state] && slices.ContainsFunc(t.Row(state), func(to uint16) bool { return leads[to] }) {
				leads[state] = true
				changed = true
			}
		}
	}
	return leads
}

// startingWith returns the texts of an ending, whose moves lead into t.
func startingWith(t *dfa.Texts, e ending) *dfa.Texts {
	const first = -1
	walked, _ := dfa.Explore(t.Alphabet, dfa.MaxStates, func(from, class int) int {
		if from == first {
			return int(e.row[class])
		}
		return t.Next(from, class)
	}, first)
	return dfa.Relabel(walked, func(_, at int) bool { return at == first && e.final || at != first && t.Labels[at] })
}

// textsAfter returns the texts that lead on from a state. They are minimal if t is.
func textsAfter(t *dfa.Texts, state int) *dfa.Texts {
	walked, _ := dfa.Explore(t.Alphabet, dfa.MaxStates, t.Next, state)
	return dfa.Relabel(walked, func(_, at int) bool { return t.Labels[at] })
}
