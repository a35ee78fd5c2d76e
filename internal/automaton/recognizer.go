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

	alphabet *dfa.Alphabet
	moves    []move  // by state and class
	shapeOf  []int16 // by state
	// refusals holds, by state and then by class or for the end of the text, the
	// refusal of a text that stops there. It is nil if there are none.
	refusals [][]int
	// explore makes the product again, which is too large to keep.
	explore func() *product
}

// The states that every recognizer has.
const dead, start = 0, 1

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

// move is what a class of characters does in a state.
type move struct {
	next  uint16
	op    op
	marks marks
}

// marks is a set of offsets to note before a character: where a part starts,
// and where it ends. Punctuation has none.
type marks uint32

// lateDigitsStart takes the place that the start of punctuation leaves free.
const lateDigitsStart marks = 1

func startOf(p tags.Part) marks { return marks(1) << (2 * p) &^ 1 }
func endOf(p tags.Part) marks   { return startOf(p) << 1 }

func (r *Recognizer) states() int { return len(r.shapeOf) }

// row returns a state's moves, by class.
func (r *Recognizer) row(state int) []move {
	classes := r.alphabet.End()
	return r.moves[state*classes:][:classes]
}

func (r *Recognizer) move(state uint16, text string, i int) (m move, size int) {
	class, size := r.alphabet.Class(text, i)
	return r.moves[int(state)*r.alphabet.End()+class], size
}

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
		m, size := r.move(state, text, reach.Viable)
		state = m.next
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
	shape := r.shapeOf[state]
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
	state := uint16(start)
	for i := 0; i < len(text); {
		m, size := r.move(state, text, i)
		state = m.next
		i += size
	}
	row := r.row(int(state))
	var follow strings.Builder
	for c := range byte(utf8.RuneSelf) {
		if row[r.alphabet.ASCIIClass(c)].next != dead {
			follow.WriteByte(c)
		}
	}
	return follow.String()
}

// Alphabet returns a character of each class that the automaton tells apart.
func (r *Recognizer) Alphabet() []rune { return r.alphabet.Samples }

// Takes reports whether some literal has a character of char's class.
func (r *Recognizer) Takes(char rune) bool {
	for state := range r.states() {
		if m, _ := r.move(uint16(state), string(char), 0); m.next != dead {
			return true
		}
	}
	return false
}
