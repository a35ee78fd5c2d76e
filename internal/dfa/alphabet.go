package dfa

import (
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Alphabet sorts characters into classes that no pattern tells apart.
type Alphabet struct {
	// Samples holds a character of each class.
	Samples []rune

	ascii   [utf8.RuneSelf]uint16
	starts  []rune // of the ranges beyond ASCII
	classes []uint16
}

// asciiByPreference orders the ASCII characters by how well they suit an example.
// Some come twice.
func asciiByPreference() []rune {
	order := []rune("1234567890abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-+_")
	for i := range rune(utf8.RuneSelf) {
		order = append(order, (i+'!')%utf8.RuneSelf) // control characters last
	}
	return order
}

func newAlphabet(insts []syntax.Inst, sets []string) *Alphabet {
	starts := []rune{utf8.RuneSelf}
	single := func(r rune) { starts = append(starts, r, r+1) }
	var tests []*syntax.Inst
	for i := range insts {
		inst := &insts[i]
		if !consumes(inst) {
			continue
		}
		tests = append(tests, inst)
		if len(inst.Rune) == 1 {
			single(inst.Rune[0])
			for r := unicode.SimpleFold(inst.Rune[0]); r != inst.Rune[0]; r = unicode.SimpleFold(r) {
				single(r)
			}
		}
		for j := 0; j+1 < len(inst.Rune); j += 2 {
			starts = append(starts, inst.Rune[j], inst.Rune[j+1]+1)
		}
	}
	for _, r := range strings.Join(sets, "") {
		single(r)
	}
	slices.Sort(starts)
	a := &Alphabet{starts: slices.DeleteFunc(slices.Compact(starts), func(r rune) bool {
		return r < utf8.RuneSelf || r > unicode.MaxRune
	})}

	known := map[string]uint16{}
	var signature []byte
	note := func(member bool) {
		if signature = append(signature, 0); member {
			signature[len(signature)-1] = 1
		}
	}
	classify := func(r rune) uint16 {
		signature = signature[:0]
		note(syntax.IsWordChar(r))
		note(r == '\n')
		for _, inst := range tests {
			note(inst.MatchRune(r))
		}
		for _, set := range sets {
			note(strings.ContainsRune(set, r))
		}
		class, ok := known[string(signature)]
		if !ok {
			class = uint16(len(a.Samples))
			known[string(signature)], a.Samples = class, append(a.Samples, r)
		}
		return class
	}
	for _, r := range asciiByPreference() {
		a.ascii[r] = classify(r)
	}
	for _, r := range a.starts {
		a.classes = append(a.classes, classify(r))
	}
	return a
}

// End is the class of the end of the text, one past those of characters.
func (a *Alphabet) End() int { return len(a.Samples) }

// ASCIIClass returns the class of an ASCII character.
func (a *Alphabet) ASCIIClass(c byte) int { return int(a.ascii[c]) }

// WideClasses returns the classes of the characters beyond ASCII, some more than once.
func (a *Alphabet) WideClasses() []uint16 { return a.classes }

// WideStarts returns the characters beyond ASCII at which the class may change.
func (a *Alphabet) WideStarts() []rune { return a.starts }

// Class returns the class and the size of the character at text[i]. As in
// package regexp, a byte that is not UTF-8 counts as U+FFFD.
func (a *Alphabet) Class(text string, i int) (class, size int) {
	if c := text[i]; c < utf8.RuneSelf {
		return int(a.ascii[c]), 1
	}
	return a.wideClass(text[i:])
}

func (a *Alphabet) wideClass(text string) (class, size int) {
	r, size := utf8.DecodeRuneInString(text)
	return a.ClassOf(r), size
}

// ClassOf returns the class of a character.
func (a *Alphabet) ClassOf(r rune) int {
	if r < utf8.RuneSelf {
		return int(a.ascii[r])
	}
	i, found := slices.BinarySearch(a.starts, r)
	if !found {
		i--
	}
	return int(a.classes[i])
}

// NewAlphabet returns an alphabet of which no class has characters both in and out of
// one of the sets.
func NewAlphabet(sets []string) *Alphabet { return newAlphabet(nil, sets) }
