package automaton

import (
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// This file shows a recognizer to the packages that print it.

// The states that every recognizer has. No literal goes on from Dead.
const (
	Dead  = dead
	Start = start
)

// States returns the number of states.
func (r *Recognizer) States() int { return r.Table.States() }

// Classes returns the classes of characters that the recognizer reads.
func (r *Recognizer) Classes() *dfa.Alphabet { return r.Table.Alphabet }

// ShapeAt returns the index of the shape of the literals that end in a state, or -1.
func (r *Recognizer) ShapeAt(state int) int { return int(r.Table.Labels[state]) }

// Move is what a class of characters does in a state.
type Move struct {
	Next int
	// Starts and Ends are the parts that may start and end before the character. The
	// shape of the whole literal tells which of them count.
	Starts, Ends tags.PartSet
	// StartsLateDigits stands in place of Digits in Starts, for a shape with LateDigits.
	StartsLateDigits bool
}

// Move returns the move of a class in a state.
func (r *Recognizer) Move(state, class int) Move {
	m := r.Table.Effect(state, class)
	shown := Move{Next: r.Table.Next(state, class), StartsLateDigits: m.marks&lateDigitsStart != 0}
	for part := tags.Sign; int(part) < len(tags.Texts{}); part++ {
		if m.marks&startOf(part) != 0 {
			shown.Starts = shown.Starts.With(part)
		}
		if m.marks&endOf(part) != 0 {
			shown.Ends = shown.Ends.With(part)
		}
	}
	return shown
}

// LateDigits reports whether the shape's digits follow a prefix, a base or a width.
func (s *Shape) LateDigits() bool { return s.lateDigits }
