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
func (t *Texts) canListWide() bool {
	const mostRanges, firstAstral = 64, 0x10000
	small := t.minimal()
	starts, classes := t.classes.WideStarts(), t.classes.WideClasses()
	ranges := 0
	for i := 1; i < len(starts); i++ {
		if slices.Equal(small.column(int(classes[i-1])), small.column(int(classes[i]))) {
			continue
		}
		ranges++
		if ranges > mostRanges || starts[i] > firstAstral {
			return false
		}
	}
	return true
}

// widened returns the texts with any character beyond ASCII in place of each such one,
// or nil if they need too many states.
func (t *Texts) widened() *Texts {
	var ascii []byte
	for char := range byte(utf8.RuneSelf) {
		ascii = append(ascii, char)
	}
	classes := dfa.Common(t.classes, dfa.NewAlphabet([]string{string(ascii)}))
	wideClasses := slices.Compact(slices.Sorted(slices.Values(t.classes.WideClasses())))
	small := t.minimal()

	// A set of states is a string with a byte for each.
	first := make([]byte, len(small.next))
	first[0] = 1
	merged, sets := explore(string(first), classes.End(), func(from string, class int) (string, bool) {
		own := wideClasses
		if char := classes.Samples[class]; char < utf8.RuneSelf {
			own = []uint16{uint16(t.classes.ClassOf(char))}
		}
		to := make([]byte, len(from))
		for state, row := range small.next {
			for _, class := range own {
				if from[state] == 1 && row[class] != none {
					to[row[class]] = 1
				}
			}
		}
		return string(to), slices.Contains(to, 1)
	})
	if merged == nil {
		return nil
	}
	for i, set := range sets {
		for state, final := range small.final {
			merged.final[i] = merged.final[i] || final && set[state] == 1
		}
	}
	return &Texts{merged, classes}
}
