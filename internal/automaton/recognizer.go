package automaton

import (
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// Recognizer is a deterministic automaton over the characters of a literal.
type Recognizer struct {
	// Shapes lists the kinds of literal, by the length of their examples.
	Shapes []Shape

	// Table has the index of a shape as the label of each state in which a literal ends.
	*dfa.Table[int16, effect]

	refusals []refusal // by state; nil if there are none
	// explore makes the product again, which is too large to keep.
	explore func() *product
}

// noShape is the shape of a state in which no literal ends.
const noShape int16 = -1

// Shape is a kind of literal: all of its texts have the same parts, and the
// same base, suffix and constant. They may differ in a leading sign.
type Shape struct {
	// Example is one of its shortest texts.
	Example string

	// Plain says that the parts are in their usual order, and that none is a
	// width, a constant or a custom part.
	Plain bool
	// Refused says that a refusal takes these literals away.
	Refused bool

	held tags.PartSet
	last tags.Part
	// lateDigits is as in a reading.
	lateDigits bool
}

// Holds reports whether the shape's literals have a part, other than a sign.
func (s *Shape) Holds(part tags.Part) bool { return s.held.Has(part) }

// Last returns the part that the shape's literals end with.
func (s *Shape) Last() tags.Part { return s.last }

// effect is what a move notes of its character.
type effect struct {
	take  Take
	marks marks
}

// marks is a set of offsets to note before a character: where a part starts,
// and where it ends. Punctuation has none.
type marks uint32

// lateDigitsStart takes the place that the start of punctuation leaves free.
const lateDigitsStart marks = 1

func startOf(p tags.Part) marks { return marks(1) << (2 * p) &^ 1 }
func endOf(p tags.Part) marks   { return startOf(p) << 1 }
