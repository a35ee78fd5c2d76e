package automaton

import (
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// table is a recognizer's moves, laid out for a loop over bytes. A step names the
// next state by where its row starts, and the zero step is a move to the dead state.
type table[Step any] struct {
	alphabet *dfa.Alphabet
	// columns has the class of each ASCII byte. The others have a row's last step,
	// which never goes on.
	columns [256]uint16
	steps   []Step
	width   uint32
}

func layOut[Step any](r *Recognizer, stepOf func(m move, next uint32) Step, lastOf func(state int) Step) table[Step] {
	classes := r.Table.End()
	t := table[Step]{alphabet: r.Table.Alphabet, width: uint32(classes + 1), steps: make([]Step, r.States()*(classes+1))}
	for c := range t.columns {
		t.columns[c] = uint16(classes)
		if c < utf8.RuneSelf {
			t.columns[c] = uint16(r.Table.ASCIIClass(byte(c)))
		}
	}
	for state := range r.States() {
		row := t.steps[state*(classes+1):]
		for class, next := range r.Table.Moves(state) {
			row[class] = stepOf(r.moveOf(state, class), uint32(next)*t.width)
		}
		row[classes] = lastOf(state)
	}
	return t
}

func (t *table[Step]) last(row uint32) *Step { return &t.steps[row+t.width-1] }
