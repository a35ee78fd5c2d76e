package automaton

import (
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// Stop reads text as far as some literal starts with it. It returns the last live
// state, and the class of the character that it has no move for, which may be End.
func (r *Recognizer) Stop(text string) (state, class int) {
	viable := r.Viable(text)
	class = r.End()
	if viable < len(text) {
		class, _ = r.Class(text, viable)
	}
	return r.After(text[:viable]), class
}

// Viable returns how many bytes of text some literal starts with.
func (r *Recognizer) Viable(text string) int {
	state := dfa.Start
	for at, char := range text {
		if state = r.Next(state, r.ClassOf(char)); state == dfa.Dead {
			return at
		}
	}
	return len(text)
}

// Begins reports whether some literal starts with text.
func (r *Recognizer) Begins(text string) bool { return r.Viable(text) == len(text) }

// Follow returns the ASCII characters with which a literal can go on after text.
func (r *Recognizer) Follow(text string) string {
	row := r.Row(r.After(text))
	var follow strings.Builder
	for c := range byte(utf8.RuneSelf) {
		if row[r.ASCIIClass(c)] != dfa.Dead {
			follow.WriteByte(c)
		}
	}
	return follow.String()
}

// Takes reports whether some literal has a character of char's class.
func (r *Recognizer) Takes(char rune) bool {
	for state := range r.States() {
		if r.Next(state, r.ClassOf(char)) != dfa.Dead {
			return true
		}
	}
	return false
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

// Places returns the place of each state.
func (r *Recognizer) Places() []Place {
	places := make([]Place, r.States())
	examples := r.Examples()
	for state, ending := range r.Endings(r.IsFinal) {
		places[state] = Place{Text: examples[state], Missing: utf8.RuneCountInString(ending.Text)}
		if ending.Goal != dfa.Dead {
			places[state].Goal = &r.Shapes[r.Labels[ending.Goal]]
		}
	}
	return places
}
