package dfa

import (
	"encoding/binary"
	"slices"
)

// Minimal returns the least table that gives the same labels and effects on every text,
// from each start. Its states are in the order of a breadth-first walk, so tables that
// act alike over one alphabet have equal results.
func (t *Table[Label, Effect]) Minimal() *Table[Label, Effect] {
	first := t.firstsAlike()
	var starts []uint32
	for _, start := range t.Starts {
		starts = append(starts, first[start])
	}
	walked, _ := Build(t.Alphabet, MaxStates, func(from uint32, class int) (uint32, Effect) {
		return first[t.Next(int(from), class)], t.Effect(int(from), class)
	}, starts...)
	return Relabel(walked, func(_ int, state uint32) Label { return t.Labels[state] })
}

// firstsAlike returns, for each state, the first that no text tells from it. As in Moore's
// algorithm, it groups the states by label, and splits the groups until none splits.
func (t *Table[Label, Effect]) firstsAlike() []uint32 {
	first, refined := make([]uint32, t.States()), make([]uint32, t.States())
	byLabel := map[Label]uint32{}
	for state, label := range t.Labels {
		if _, known := byLabel[label]; !known {
			byLabel[label] = uint32(state)
		}
		first[state] = byLabel[label]
	}
	// The first states of the pieces of a group form a list, which Dead ends.
	nextPiece := make([]uint32, t.States())
	for {
		clear(nextPiece)
		for state, piece := range first {
			for int(piece) != state && !t.moveAlike(state, int(piece), first) {
				if nextPiece[piece] == Dead {
					nextPiece[piece] = uint32(state)
				}
				piece = nextPiece[piece]
			}
			refined[state] = piece
		}
		if slices.Equal(first, refined) {
			return first
		}
		first, refined = refined, first
	}
}

// moveAlike reports whether the moves of two states have the same effects, and lead to
// the same groups.
func (t *Table[Label, Effect]) moveAlike(state, other int, group []uint32) bool {
	row, width := t.Row(other), t.End()
	for class, to := range t.Row(state) {
		if group[to] != group[row[class]] {
			return false
		}
	}
	return slices.Equal(t.effects[state*width:][:width], t.effects[other*width:][:width])
}

// Coarsest returns the alphabet with one class for all those that act alike in every state.
func (t *Table[Label, Effect]) Coarsest() *Alphabet {
	firsts := make([]int, t.End())
	for class := range firsts {
		for !t.actAlike(class, firsts[class]) {
			firsts[class]++
		}
	}
	return classify(slices.Clone(t.starts), func(signature []byte, char rune) []byte {
		return binary.AppendUvarint(signature, uint64(firsts[t.ClassOf(char)]))
	})
}

func (t *Table[Label, Effect]) actAlike(class, other int) bool {
	for state := range t.Labels {
		if t.Next(state, class) != t.Next(state, other) || t.Effect(state, class) != t.Effect(state, other) {
			return false
		}
	}
	return true
}

// Over returns the same table over another alphabet, which must tell apart all that its
// Coarsest does. The states keep their numbers.
func (t *Table[Label, Effect]) Over(classes *Alphabet) *Table[Label, Effect] {
	cells := t.States() * classes.End()
	over := &Table[Label, Effect]{classes, t.Labels, t.Starts, make([]uint16, 0, cells), make([]Effect, 0, cells)}
	own := t.classesOf(classes)
	for state := range t.Labels {
		for _, class := range own {
			over.next = append(over.next, t.Row(state)[class])
			over.effects = append(over.effects, t.Effect(state, class))
		}
	}
	return over
}
