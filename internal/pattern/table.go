package pattern

import (
	"encoding/binary"
	"slices"

	"github.com/numlit/numlit/internal/dfa"
)

// none stands for a state where a table has no move.
const none = -1

// table is a deterministic automaton that starts in state 0. It stands for the texts
// that lead to a final state.
type table struct {
	next  [][]int // by state and class of characters
	final []bool
}

func (t *table) add(row []int, final bool) {
	t.next = append(t.next, row)
	t.final = append(t.final, final)
}

func (t *table) isEmpty() bool { return len(t.next) == 0 }

func (t *table) clone() *table {
	c := &table{next: make([][]int, len(t.next)), final: slices.Clone(t.final)}
	cells := slices.Concat(t.next...)
	for state, row := range t.next {
		c.next[state], cells = cells[:len(row)], cells[len(row):]
	}
	return c
}

// column returns where a class leads from each state.
func (t *table) column(class int) []int {
	column := make([]int, len(t.next))
	for state, row := range t.next {
		column[state] = row[class]
	}
	return column
}

// key is equal for minimal tables of the same texts.
func (t *table) key() string {
	var key []byte
	for state, row := range t.next {
		for class, to := range row {
			if to != none {
				key = binary.AppendUvarint(key, uint64(2+to*len(row)+class))
			}
		}
		key = append(key, 0)
		if t.final[state] {
			key = append(key, 1)
		}
	}
	return string(key)
}

// leadingTo tells the states from which one of the goals can be reached.
func (t *table) leadingTo(goals []bool) []bool {
	leads := slices.Clone(goals)
	for changed := true; changed; {
		changed = false
		for state, row := range slices.Backward(t.next) {
			if !leads[state] && slices.ContainsFunc(row, func(to int) bool { return to != none && leads[to] }) {
				leads[state] = true
				changed = true
			}
		}
	}
	return leads
}

// from returns the states that a state leads to, in the order of a breadth-first walk,
// with each move led to the state that standIn gives.
func (t *table) from(first int, standIn func(state int) int) *table {
	order := make([]int, 1, len(t.next))
	order[0] = first
	numbers := slices.Repeat([]int{none}, len(t.next))
	numbers[first] = 0
	width := len(t.next[first])
	cells := make([]int, 0, width*len(t.next))
	walked := &table{next: make([][]int, 0, len(t.next)), final: make([]bool, 0, len(t.next))}
	for i := 0; i < len(order); i++ {
		for _, to := range t.next[order[i]] {
			if to != none {
				to = standIn(to)
			}
			if to == none {
				cells = append(cells, none)
				continue
			}
			if numbers[to] == none {
				numbers[to] = len(order)
				order = append(order, to)
			}
			cells = append(cells, numbers[to])
		}
		walked.add(cells[i*width:], t.final[order[i]])
	}
	return walked
}

// minimal returns the least table for the same texts. It has no state if they are none.
func (t *table) minimal() *table {
	live := t.leadingTo(t.final)
	if t.isEmpty() || !live[0] {
		return &table{}
	}
	trimmed := t.from(0, func(state int) int {
		if !live[state] {
			return none
		}
		return state
	})
	return merged(trimmed, trimmed.final)
}

// merged makes one state of those of a kind that no text tells apart.
func merged[Kind comparable](t *table, kinds []Kind) *table {
	groups := dfa.Groups(kinds, t.next)
	var firsts []int
	for state, group := range groups {
		if group == len(firsts) {
			firsts = append(firsts, state)
		}
	}
	if len(firsts) == len(groups) {
		return t
	}
	return t.from(0, func(state int) int { return firsts[groups[state]] })
}

// maxStates bounds a table that is explored.
const maxStates = 1 << 16

// explore returns the table of all the places that step leads to from a first one, and
// those places by state. It returns nil if they are too many. No place is final yet.
func explore[Place comparable](first Place, classes int, step func(from Place, class int) (Place, bool)) (*table, []Place) {
	t := &table{}
	places := []Place{first}
	states := map[Place]int{first: 0}
	for state := 0; state < len(places); state++ {
		if len(places) > maxStates {
			return nil, nil
		}
		row := slices.Repeat([]int{none}, classes)
		for class := range row {
			to, ok := step(places[state], class)
			if !ok {
				continue
			}
			if _, known := states[to]; !known {
				states[to] = len(places)
				places = append(places, to)
			}
			row[class] = states[to]
		}
		t.add(row, false)
	}
	return t, places
}
