package automaton

import (
	"unicode/utf8"

	"github.com/numlit/numlit/internal/tags"
)

// Stop reads text as far as some literal starts with it. It returns the last live
// state, and the class of the character that it has no move for. The class of
// the text's end is len(r.Alphabet()).
func (r *Recognizer) Stop(text string) (state, class int) {
	state = start
	for i := 0; i < len(text); {
		class, size := r.Table.Class(text, i)
		next := r.Table.Next(state, class)
		if next == dead {
			return state, class
		}
		state = next
		i += size
	}
	return state, r.Table.End()
}

// Place is where in a literal a state lies.
type Place struct {
	// Text is one of the shortest texts that lead to the state.
	Text string
	// Missing is how many characters the nearest literal has more.
	Missing int
	// Goal is the shape of that literal. It is nil for a state that leads to none.
	Goal *Shape
}

// Last returns the part that the shape's literals end with.
func (s *Shape) Last() tags.Part { return s.last }

// Places returns the place of each state.
func (r *Recognizer) Places() []Place {
	places := make([]Place, r.Table.States())
	examples := r.Table.Examples()
	for state, ending := range r.Table.Endings(r.Table.IsFinal) {
		places[state] = Place{Text: examples[state], Missing: utf8.RuneCountInString(ending.Text)}
		if ending.Goal != dead {
			places[state].Goal = &r.Shapes[r.Table.Labels[ending.Goal]]
		}
	}
	return places
}
