package pattern

// This file lends the automata and the search to those who print a literal part by part.

import (
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
)

// Signed returns the literals of a compiled program, with and without a sign, or nil if
// they need too many states. With anyBase, it takes any numeral as a written base, and
// digits that this base lacks.
func Signed(p *compile.Program) (texts *Texts, anyBase bool) {
	texts, inexact := writable(p, "")
	return texts, inexact != ""
}

// Explore returns the automaton of all the places that step leads to from a first one,
// and those places. It returns nil if they are too many. No text is in the set yet.
func Explore[Place comparable](first Place, classes *dfa.Alphabet, step func(from Place, class int) (Place, bool)) (*Texts, []Place) {
	t, places := explore(first, classes.End(), step)
	if t == nil {
		return nil, nil
	}
	return &Texts{t, classes}, places
}

// EndingIn returns the texts that lead to some of the places of [Explore], by their indexes.
func (t *Texts) EndingIn(places []int) *Texts {
	ending := &table{next: t.next, final: make([]bool, len(t.final))}
	for _, place := range places {
		ending.final[place] = true
	}
	return &Texts{ending.minimal(), t.classes}
}

// Key is equal for results of [Texts.EndingIn] that have the same texts and classes.
func (t *Texts) Key() string { return t.key() }

// Pattern returns a regular expression that Go can read, or "" if that would be too large.
func (t *Texts) Pattern() string {
	const longest = 8 * maxLength // the letters of Unicode alone take some 5000 bytes
	if e := write(t, longest); e != nil {
		return e.text
	}
	return ""
}
