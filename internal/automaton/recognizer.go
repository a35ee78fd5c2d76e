package automaton

import (
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// Recognizer is a deterministic automaton over the characters of a literal.
type Recognizer struct {
	// Shapes lists the kinds of literal, by the length of their examples.
	Shapes []Shape

	// Table has the index of a shape as the label of each state in which a literal ends.
	Table *dfa.Table[int16, effect]

	refusals []refusal // by state; nil if there are none
	// explore makes the product again, which is too large to keep.
	explore func() *product
}

// The states that every recognizer has.
const dead, start = dfa.Dead, dfa.Start

// noShape is the shape of a state in which no literal ends.
const noShape int16 = -1

// Shape is a kind of literal: all of its texts have the same parts, and the
// same base, suffix and constant. They may differ in a leading sign.
type Shape struct {
	// Example is one of its shortest texts.
	Example string

	// Plain says that the parts are in their usual order, and that none is a
	// width, a base, a constant or a custom part.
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

// Reach is how far a text reads as a literal, in bytes.
type Reach struct {
	Viable    int // the most that some literal starts with
	Longest   int // the most that is a literal
	Unpointed int // the most that is a literal without a point
}

// Reach reads from the start of text.
func (r *Recognizer) Reach(text string) Reach {
	var reach Reach
	for state := uint16(start); reach.Viable < len(text); {
		class, size := r.Table.Class(text, reach.Viable)
		state = uint16(r.Table.Next(int(state), class))
		if state == dead {
			break
		}
		r.extend(&reach, state, size)
	}
	return reach
}

// extend adds a character that has led to a live state.
func (r *Recognizer) extend(reach *Reach, state uint16, size int) {
	reach.Viable += size
	shape := r.Table.Labels[state]
	if shape == noShape {
		return
	}
	reach.Longest = reach.Viable
	if !r.Shapes[shape].held.Has(tags.Point) {
		reach.Unpointed = reach.Viable
	}
}

// Follow returns the ASCII characters with which a literal can go on after text.
func (r *Recognizer) Follow(text string) string {
	row := r.Table.Row(r.Table.After(text))
	var follow strings.Builder
	for c := range byte(utf8.RuneSelf) {
		if row[r.Table.ASCIIClass(c)] != dead {
			follow.WriteByte(c)
		}
	}
	return follow.String()
}

// Alphabet returns a character of each class that the automaton tells apart.
func (r *Recognizer) Alphabet() []rune { return r.Table.Samples }

// Takes reports whether some literal has a character of char's class.
func (r *Recognizer) Takes(char rune) bool {
	for state := range r.Table.States() {
		if r.Table.Next(state, r.Table.ClassOf(char)) != dead {
			return true
		}
	}
	return false
}
