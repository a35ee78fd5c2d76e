// Package dfa holds the one type of deterministic automaton, and compiles regular
// expressions into it.
//
//	table.go     the type, and its construction from a step function
//	alphabet.go  the classes of characters that it reads
//	minimize.go  merging the states, and the classes, that act alike
//	search.go    its shortest texts
//	product.go   two of them run together
//	nfa.go       patterns as instructions, and how to follow them
//	lexer.go     those instructions as a table
//	match.go     either is run on a text, and by memo.go in linear time
//	seek.go      patterns that may match anywhere in a text
//	backward.go  patterns that match up to its end
package dfa

import (
	"encoding/binary"
	"iter"
	"math"
)

// The states that every table has. Every move of Dead leads to Dead.
const (
	Dead  = 0
	Start = 1
)

// MaxStates is the most that a table can have.
const MaxStates = math.MaxUint16

// Table is a deterministic automaton. Each state has a label, and each of its moves an
// effect, also one that leads to Dead. A state is final if its label is not Dead's.
// Tables share their parts, so none is changed once it is in use.
type Table[Label, Effect comparable] struct {
	*Alphabet
	// Labels holds the label of each state.
	Labels []Label
	// Starts holds the states that the table was built from. The first is Start.
	Starts []uint16

	// These are by state and class.
	next    []uint16
	effects []Effect
}

// None is the effect of the moves of a table that has no use for one.
type None struct{}

// Texts is a table that stands for a set: the texts that lead to a final state.
type Texts = Table[bool, None]

// Build returns the table of the places that step leads to from one or more starts. Each
// state's label is its place. The zero place is Dead, and step must stay there.
//
// It goes breadth first, and calls step for one place after another, with each class in
// turn. It reports false if there are more places than limit; the others then are Dead.
func Build[Place, Effect comparable](classes *Alphabet, limit int, step func(from Place, class int) (Place, Effect), starts ...Place) (t *Table[Place, Effect], complete bool) {
	var dead Place
	t = &Table[Place, Effect]{Alphabet: classes, Labels: []Place{Dead: dead, Start: starts[0]}, Starts: []uint16{Start}}
	states := map[Place]uint16{starts[0]: Start}
	complete = true
	stateOf := func(place Place) uint16 {
		if place == dead {
			return Dead
		}
		state, known := states[place]
		switch {
		case known:
		case len(t.Labels) >= limit:
			complete = false
		default:
			state = uint16(len(t.Labels))
			states[place] = state
			t.Labels = append(t.Labels, place)
		}
		return state
	}
	for _, place := range starts[1:] {
		t.Starts = append(t.Starts, stateOf(place))
	}
	for state := 0; state < len(t.Labels); state++ {
		next, effects := addRow(&t.next, t.End()), addRow(&t.effects, t.End())
		for class := range next {
			var to Place
			to, effects[class] = step(t.Labels[state], class)
			next[class] = stateOf(to)
		}
	}
	return t, complete
}

// addRow doubles the room when it runs out, as append would copy a large table too often.
func addRow[Cell any](cells *[]Cell, width int) []Cell {
	const firstRows = 8
	end := len(*cells)
	if end+width > cap(*cells) {
		*cells = append(make([]Cell, 0, max(2*end, firstRows*width)), *cells...)
	}
	*cells = (*cells)[:end+width]
	return (*cells)[end:]
}

// Explore is [Build] for one start, and for moves that have no effect.
func Explore[Place comparable](classes *Alphabet, limit int, step func(from Place, class int) Place, start Place) (t *Table[Place, None], complete bool) {
	return Build(classes, limit, func(from Place, class int) (Place, None) { return step(from, class), None{} }, start)
}

// Relabel returns a table with the same moves and new labels. It asks for them in the
// order of the states, from Dead on.
func Relabel[Old, New, Effect comparable](t *Table[Old, Effect], labelOf func(state int, old Old) New) *Table[New, Effect] {
	labels := make([]New, len(t.Labels))
	for state, old := range t.Labels {
		labels[state] = labelOf(state, old)
	}
	return &Table[New, Effect]{t.Alphabet, labels, t.Starts, t.next, t.effects}
}

// Without returns the table with some moves led to Dead. The states keep their numbers.
func (t *Table[Label, Effect]) Without(isCut func(state, class int) bool) *Table[Label, Effect] {
	cut := *t
	cut.next = make([]uint16, len(t.next))
	for state := range t.Labels {
		for class, to := range t.Moves(state) {
			if !isCut(state, class) {
				cut.next[state*t.End()+class] = uint16(to)
			}
		}
	}
	return &cut
}

// States returns the number of states.
func (t *Table[Label, Effect]) States() int { return len(t.Labels) }

// Next returns the state to which a class leads from a state.
func (t *Table[Label, Effect]) Next(state, class int) int { return int(t.next[state*t.End()+class]) }

// Effect returns the effect of that move.
func (t *Table[Label, Effect]) Effect(state, class int) Effect { return t.effects[state*t.End()+class] }

// Row returns the next state for each class.
func (t *Table[Label, Effect]) Row(state int) []uint16 { return t.next[state*t.End():][:t.End()] }

// Moves yields the class and the next state of each move that does not lead to Dead.
func (t *Table[Label, Effect]) Moves(state int) iter.Seq2[int, int] {
	return func(yield func(class, to int) bool) {
		for class, to := range t.Row(state) {
			if to != Dead && !yield(class, int(to)) {
				return
			}
		}
	}
}

// IsFinal reports whether a state's label is not Dead's.
func (t *Table[Label, Effect]) IsFinal(state int) bool { return t.Labels[state] != t.Labels[Dead] }

// After returns the state to which a text leads from Start.
func (t *Table[Label, Effect]) After(text string) int {
	state := Start
	for _, char := range text {
		state = t.Next(state, t.ClassOf(char))
	}
	return state
}

// Accepts reports whether a text leads to a final state.
func (t *Table[Label, Effect]) Accepts(text string) bool { return t.IsFinal(t.After(text)) }

// Texts returns the set of the texts that the table accepts. The states keep their numbers.
func (t *Table[Label, Effect]) Texts() *Texts {
	finals := Relabel(t, func(state int, _ Label) bool { return t.IsFinal(state) })
	return &Texts{t.Alphabet, finals.Labels, t.Starts, t.next, make([]None, len(t.next))}
}

// List is a list of numbers that can be part of a place, as a slice cannot.
type List string

// ListOf returns the list of some numbers. That of none is the zero List.
func ListOf[Number ~int | ~int32 | ~uint32](numbers ...Number) List {
	bytes := make([]byte, 0, 64)
	for _, n := range numbers {
		bytes = binary.LittleEndian.AppendUint32(bytes, uint32(n))
	}
	return List(bytes)
}

// All yields the numbers in their order.
func (l List) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := l; rest != ""; rest = rest[4:] {
			if !yield(int(binary.LittleEndian.Uint32([]byte(rest[:4])))) {
				return
			}
		}
	}
}
