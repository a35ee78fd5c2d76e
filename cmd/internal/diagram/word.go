package diagram

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/pattern"
	"github.com/numlit/numlit/internal/tags"
)

// word is the texts that one part may have at some place in a literal.
type word struct {
	part  tags.Part
	texts *dfa.Texts
	tree  *tree // made when it is first needed
}

// words holds each word once. Its index stands for it as a character.
type words struct {
	all      []word
	indexes  map[string]rune
	failures int // to draw one
}

func (w *words) index(part tags.Part, texts *dfa.Texts) rune {
	texts = texts.Minimal()
	key := part.String() + " " + pattern.Key(texts)
	if _, known := w.indexes[key]; !known {
		w.indexes[key] = rune(len(w.all))
		w.all = append(w.all, word{part: part, texts: texts})
	}
	return w.indexes[key]
}

// arrange returns a small tree that has just some rows. To the search for a regular
// expression, they are texts like any others.
func (w *words) arrange(rows []row) *tree {
	const mark = string(unicode.MaxRune) // before each row, as the empty place is dead
	isRow, startsRow := map[row]bool{}, map[row]bool{}
	for _, r := range rows {
		isRow[mark+r] = true
		for at, index := range r {
			startsRow[mark+r[:at]+string(index)] = true
		}
	}
	var indexes []string
	for index := range w.all {
		indexes = append(indexes, string(rune(index)))
	}
	classes := dfa.NewAlphabet(indexes)
	starts, _ := dfa.Explore(classes, dfa.MaxStates, func(from row, class int) row {
		if to := from + string(classes.Samples[class]); startsRow[to] {
			return to
		}
		return ""
	}, mark)
	return cmp.Or(searched(dfa.Relabel(starts, func(_ int, r row) bool { return isRow[r] }), w.choice), undrawn())
}

// choice returns the tree of a set of words, with those of each part as one.
func (w *words) choice(set pattern.Set) *tree {
	var unions [noPart]*dfa.Texts
	for _, span := range set.Spans {
		for _, word := range w.all[span.First : span.Last+1] {
			texts := unions[word.part]
			if texts == nil {
				unions[word.part] = word.texts
				continue
			}
			both, complete := dfa.Product(texts, word.texts, dfa.MaxStates, nil)
			if !complete {
				return undrawn()
			}
			unions[word.part] = dfa.Relabel(both, func(_ int, at dfa.Pair) bool { return texts.Labels[at.First] || word.texts.Labels[at.Second] })
		}
	}
	var branches []*tree
	for part, texts := range unions {
		if texts != nil {
			branches = append(branches, w.treeOf(w.index(tags.Part(part), texts)))
		}
	}
	return choiceOf(branches...)
}

// The bounds on the tree of a word, and on the searches for one that fail. Each of those
// may take a second.
const maxWordSize, maxFailures = 200, 2

// treeOf returns the tree of a word, in a frame if its part has a name.
func (w *words) treeOf(index rune) *tree {
	word := &w.all[index]
	if word.tree != nil {
		return word.tree
	}
	if w.failures < maxFailures {
		word.tree = word.search()
	}
	if word.tree == nil || word.tree.size > maxWordSize {
		word.tree = undrawn()
		w.failures++
	}
	if word.part != tags.Punctuation {
		word.tree = newTree(frame, word.tree)
		word.tree.part = word.part
	}
	return word.tree
}

// search returns nil if it finds no tree. A few names are best shown as a list.
func (w *word) search() *tree {
	t := searched(w.texts, boxOf)
	isName := !slices.Contains([]tags.Part{tags.Digits, tags.Fraction, tags.Exponent, tags.Custom}, w.part)
	if names := namesIn(w.texts); isName && names != nil && (t == nil || t.kind != set) {
		t = newTree(list)
		t.names = names
		t.size += len(names) / 8
	}
	return t
}

// namesIn returns all the texts of a set, or nil if they are too many for a list.
func namesIn(t *dfa.Texts) (names []string) {
	const mostNames = 48
	for starts := []string{""}; len(starts) > 0; starts = starts[1:] {
		state := t.After(starts[0])
		if t.IsFinal(state) {
			names = append(names, starts[0])
		}
		chars := pattern.SetOf(t.Alphabet, func(class int) bool { return t.Next(state, class) != dfa.Dead })
		for _, span := range chars.Spans {
			for char := span.First; char <= span.Last && len(starts) <= mostNames+1; char++ {
				starts = append(starts, starts[0]+string(char))
			}
		}
		if len(names)+len(starts)-1 > mostNames {
			return nil
		}
	}
	return names
}
