package pattern

// The three engines have no common name for a set such as \pL, and no common escape for
// a character beyond \xFF. A few ranges can be written as they are, but JavaScript
// refuses one beyond U+FFFF unless it has the flag u.

import (
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// canListWide reports whether the characters beyond ASCII fall into few enough ranges.
func canListWide(t *dfa.Texts) bool {
	const mostRanges, firstAstral = 64, 0x10000
	starts := t.Minimal().Coarsest().WideStarts()
	return len(starts) <= mostRanges && slices.Max(starts) <= firstAstral
}

// widen returns the texts with any character beyond ASCII in place of each such one,
// or nil if they need too many states.
func widen(t *dfa.Texts) *dfa.Texts {
	var ascii []byte
	for char := range byte(utf8.RuneSelf) {
		ascii = append(ascii, char)
	}
	classes := dfa.Common(t.Alphabet, dfa.NewAlphabet([]string{string(ascii)}))
	t = t.Minimal().Over(classes)
	wide := slices.Compact(slices.Sorted(slices.Values(classes.WideClasses())))
	sets, complete := dfa.Explore(classes, dfa.MaxStates, func(from dfa.List, class int) dfa.List {
		alike := []uint16{uint16(class)}
		if classes.Samples[class] >= utf8.RuneSelf {
			alike = wide
		}
		var to []int
		for state := range from.All() {
			for _, class := range alike {
				if next := t.Next(state, int(class)); next != dead {
					to = append(to, next)
				}
			}
		}
		slices.Sort(to)
		return dfa.ListOf(slices.Compact(to)...)
	}, dfa.ListOf(start))
	if !complete {
		return nil
	}
	return dfa.Relabel(sets, func(_ int, set dfa.List) bool { return slices.ContainsFunc(slices.Collect(set.All()), t.IsFinal) })
}
