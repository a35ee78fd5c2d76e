package diagram

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/tags"
)

// factorer searches for the smallest tree of some rows. It cuts each row into a head and
// a tail, and joins the heads that have the same tails, or the other way round.
type factorer struct {
	*words
	known map[string]*tree
}

// maxSearched is how many sets of rows are searched. Further ones take their first cut.
const maxSearched = 5000

func factor(rows []row, w *words) *tree {
	f := factorer{w, map[string]*tree{}}
	return f.factor(slices.Sorted(slices.Values(rows)))
}

// factor takes sorted rows.
func (f *factorer) factor(rows []row) *tree {
	key := fmt.Sprintf("%q", rows)
	if f.known[key] == nil {
		f.known[key] = f.search(rows)
	}
	return f.known[key]
}

func (f *factorer) search(rows []row) (best *tree) {
	switch {
	case len(rows) == 1 && rows[0] == "":
		return sequenceOf()
	case rows[0] == "":
		best = optional(f.factor(rows[1:]))
	case f.areOnePart(rows):
		return f.union([]rune(strings.Join(rows, "")))
	}
	for _, halves := range f.cuts(rows) {
		for side := range 2 {
			if best != nil && len(f.known) > maxSearched {
				return best
			}
			if t := f.join(rows, grouped(halves, side)); t != nil && (best == nil || t.size < best.size) {
				best = t
			}
		}
	}
	return best
}

// areOnePart reports whether each row is one word, and all are of the same part.
func (f *factorer) areOnePart(rows []row) bool {
	return !slices.ContainsFunc(rows, func(r row) bool {
		return utf8.RuneCountInString(r) != 1 || f.all[[]rune(r)[0]].part != f.all[[]rune(rows[0])[0]].part
	})
}

// cuts returns the ways to cut all rows: before each part, before the punctuation that
// leads up to that part, and after the first word.
func (f *factorer) cuts(rows []row) (cuts [][][2]row) {
	add := func(headOf func(row) row) {
		var halves [][2]row
		for _, r := range rows {
			head := headOf(r)
			halves = append(halves, [2]row{head, r[len(head):]})
		}
		if !slices.ContainsFunc(cuts, func(cut [][2]row) bool { return slices.Equal(cut, halves) }) {
			cuts = append(cuts, halves)
		}
	}
	isPunctuation := func(index rune) bool { return f.all[index].part == tags.Punctuation }
	for part := tags.Sign; part <= noPart; part++ {
		before := func(r row) row {
			if at := strings.IndexFunc(r, func(index rune) bool { return f.all[index].part >= part }); at >= 0 {
				return r[:at]
			}
			return r
		}
		add(func(r row) row { return strings.TrimRightFunc(before(r), isPunctuation) })
		add(before)
	}
	add(func(r row) row {
		_, size := utf8.DecodeRuneInString(r)
		return r[:size]
	})
	return cuts
}

// grouped returns sets of heads, each with the set of tails that may follow all of them.
// The halves on the given side are each in just one group.
func grouped(halves [][2]row, side int) (groups [][2][]row) {
	partners := map[row][]row{}
	for _, pair := range halves {
		partners[pair[side]] = append(partners[pair[side]], pair[1-side])
	}
	for _, half := range slices.Sorted(maps.Keys(partners)) {
		slices.Sort(partners[half])
		i := slices.IndexFunc(groups, func(group [2][]row) bool { return slices.Equal(group[1-side], partners[half]) })
		if i < 0 {
			i = len(groups)
			groups = append(groups, [2][]row{})
			groups[i][1-side] = partners[half]
		}
		groups[i][side] = append(groups[i][side], half)
	}
	return groups
}

// join returns nil if a group has all the rows on one side, so that the search ends.
func (f *factorer) join(rows []row, groups [][2][]row) *tree {
	var branches []*tree
	for _, group := range groups {
		if slices.Equal(group[0], rows) || slices.Equal(group[1], rows) {
			return nil
		}
		branches = append(branches, sequenceOf(f.factor(group[0]), f.factor(group[1])))
	}
	return choiceOf(branches...)
}
