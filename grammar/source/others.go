package source

import (
	"fmt"
	"iter"
	"regexp"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/relex"
)

// Passage is text that shows itself to be in another language.
type Passage struct {
	// Language is the name of a [grammar.Other].
	Language string
	// Start and End are offsets in bytes.
	Start, End int
	// WholeFile says that the passage stands for all of its file.
	WholeFile bool
}

// Others yields, in order, the passages of a text that are in one of the dialect's
// [grammar.Source.Others]. Scan takes those for the dialect's own, so leave out the
// items that start in one. If you know the file's language only by its name, a
// passage that stands for the whole file overrules that.
//
// It may read the text once more, so ask only when there is something to report.
func (s *Scanner) Others(filename, text string) iter.Seq[Passage] {
	return func(yield func(Passage) bool) {
		if len(s.declared.Others) == 0 {
			return
		}
		p := s.newSilentPass(filename, text)
		l := p.lexer
		search := otherSearch{otherFinder: s.others(), text: l.Text, shifts: p.shifts}
		search.memos = make([]dfa.Memo, len(search.clues))
		if found, ok := search.at(l.Offset, true); ok && !yield(found) {
			return
		}
		for l == p.lexer && l.Offset < len(l.Text) {
			if p.maySkim() {
				l.Skim(&search.stops)
			}
			if l.Top().HasNumber {
				if found, ok := search.at(l.Offset, false); ok {
					if !yield(found) {
						return
					}
					l.Offset = p.shifts.toText(found.End)
					continue
				}
			}
			if !p.token() {
				return
			}
		}
	}
}

// clue is one pattern of a [grammar.Other].
type clue struct {
	language           string
	atStart, wholeFile bool
	matcher            *dfa.Matcher // has the lists clueList and exceptList
}

const clueList, exceptList = 0, 1

// otherFinder is a language's [grammar.Source.Others], compiled.
type otherFinder struct {
	clues []clue
	stops relex.Pairs // the bytes with which a sign, a part or a number may start
}

func checkOthers(others []grammar.Other) error {
	for i, other := range others {
		if other.Name == "" {
			return fmt.Errorf("other language %d has no name: give it one", i+1)
		}
		for _, pattern := range []string{other.Start, other.Sign, other.Part, other.Except} {
			if _, err := regexp.Compile(pattern); err != nil {
				return fmt.Errorf("the other language %s: %w", other.Name, err)
			}
		}
	}
	return nil
}

// newOtherFinder takes what checkOthers has passed.
func newOtherFinder(others []grammar.Other, numberStarts *relex.Pairs) *otherFinder {
	f := &otherFinder{stops: *numberStarts}
	for _, other := range others {
		f.add(clue{language: other.Name, atStart: true, wholeFile: true}, other.Start, other.Except)
		f.add(clue{language: other.Name}, other.Part, other.Except)
		f.add(clue{language: other.Name, wholeFile: true}, other.Sign, other.Except)
	}
	return f
}

func (f *otherFinder) add(c clue, pattern, except string) {
	if pattern == "" {
		return
	}
	lists := [][]int{clueList: {0}, exceptList: {1}}
	if except == "" {
		lists[exceptList] = nil
	}
	c.matcher, _ = dfa.NewMatcher([]string{pattern, except}, lists)
	f.clues = append(f.clues, c)
	if c.atStart {
		return
	}
	for first := range len(f.stops) {
		for second := range len(f.stops) {
			if relex.MayMatch(c.matcher.DFA, byte(first), byte(second)) {
				f.stops.Add(byte(first), byte(second))
			}
		}
	}
}

// otherSearch looks for the clues in one text.
type otherSearch struct {
	*otherFinder
	text   string
	shifts shifts
	memos  []dfa.Memo // one for each clue
}

// at returns the passage of the first clue that matches at an offset.
func (s *otherSearch) at(offset int, atStart bool) (Passage, bool) {
	rest := s.text[offset:]
	for i := range s.clues {
		c, memo := &s.clues[i], &s.memos[i]
		if c.atStart == atStart && c.matcher.Matches(clueList, rest, memo) && !c.matcher.Matches(exceptList, rest, memo) {
			_, length := c.matcher.Match(clueList, rest, memo)
			start, end := s.shifts.toFile(offset), s.shifts.toFile(offset+length)
			return Passage{Language: c.language, Start: start, End: end, WholeFile: c.wholeFile}, length > 0
		}
	}
	return Passage{}, false
}
