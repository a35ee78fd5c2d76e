package describe

import (
	"cmp"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/grammar"
)

// A mark that no field captures changes nothing, which is right for a + and
// wrong for Standard ML's ~. No shape has such a mark where it is optional, so
// it is found by trial: each short token is put into each example, to see if
// the dialect then reads the very same literal.

// mostSamples bounds the tokens that are made up for one lexer rule.
const mostSamples = 128

var quotedInEBNF = regexp.MustCompile(`"(?:\\.|[^"\\])+"`)

// marksOf returns short tokens of d's lexer, and those that its grammar quotes.
func marksOf(d *grammar.Dialect) []string {
	var marks []string
	for _, state := range d.Lexer() {
		for _, rule := range state {
			pattern, err := syntax.Parse(rule.Pattern, syntax.Perl)
			if err == nil { // else it has a back reference
				marks = append(marks, samples(pattern.Simplify())...)
			}
		}
	}
	for _, quoted := range quotedInEBNF.FindAllString(d.EBNF(), -1) {
		mark, err := strconv.Unquote(quoted)
		if err == nil {
			marks = append(marks, mark)
		}
	}
	marks = slices.DeleteFunc(marks, func(mark string) bool { return mark == "" })
	slices.Sort(marks)
	return slices.Compact(marks)
}

// samples returns texts that a pattern matches with the fewest repeats.
func samples(pattern *syntax.Regexp) []string {
	var texts []string
	switch pattern.Op {
	case syntax.OpLiteral:
		texts = []string{string(pattern.Rune)}
	case syntax.OpCharClass:
		for bounds := range slices.Chunk(pattern.Rune, 2) {
			texts = append(texts, characters(bounds[0], bounds[1])...)
		}
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		texts = characters(' ', '~')
	case syntax.OpQuest:
		texts = append(samples(pattern.Sub[0]), "")
	case syntax.OpAlternate, syntax.OpCapture, syntax.OpPlus:
		for _, choice := range pattern.Sub {
			texts = append(texts, samples(choice)...)
		}
	case syntax.OpConcat:
		texts = []string{""}
		for _, part := range pattern.Sub {
			texts = joinEach(texts, samples(part))
		}
	default:
		texts = []string{""}
	}
	return texts[:min(len(texts), mostSamples)]
}

func characters(first, last rune) []string {
	var texts []string
	for char := first; char <= last && len(texts) < mostSamples; char++ {
		texts = append(texts, string(char))
	}
	return texts
}

func joinEach(heads, tails []string) []string {
	var texts []string
	for _, head := range heads {
		for _, tail := range tails {
			texts = append(texts, head+tail)
		}
	}
	return texts[:min(len(texts), mostSamples)]
}

// ignoredMark is a text that is read just as an example is, but for a mark.
type ignoredMark struct {
	mark, text string
	example    worked
}

// markSearch keeps one find for each mark in each kind of place.
type markSearch struct {
	dialect *grammar.Dialect
	seen    map[markPlace]bool
	found   []ignoredMark
}

type markPlace struct {
	mark  string
	after rune // 0 at the start, and '0' after any digit or suffix
}

func ignoredMarks(d *grammar.Dialect, rows []*shapeRow, marks []string) []ignoredMark {
	search := markSearch{dialect: d, seen: map[markPlace]bool{}}
	for _, row := range rows {
		example := cmp.Or(row.plain, row.signed)
		for _, mark := range marks {
			search.tryWithin(example, mark)
		}
		if row.suffix == "" {
			search.tryAround(example, marks)
		}
	}
	return search.found
}

// tryWithin puts a mark at each place of an example, and in the place of each character.
func (s *markSearch) tryWithin(example worked, mark string) {
	text := example.Text
	place := markPlace{mark: strings.ToLower(mark)}
	for at, char := range text {
		s.try(example, place, mark, text[:at]+mark+text[at:])
		if !strings.EqualFold(mark, string(char)) {
			s.try(example, place, mark, text[:at]+mark+text[at+utf8.RuneLen(char):])
		}
		place.after = unicode.ToLower(char)
		if strings.ContainsRune(example.Digits+example.Fraction+example.Exponent+example.Suffix, char) {
			place.after = '0'
		}
	}
	place.after = '0'
	s.try(example, place, mark, text+mark)
}

// tryAround finds marks that come only in pairs, as those of (17) may.
func (s *markSearch) tryAround(example worked, marks []string) {
	brackets := slices.DeleteFunc(slices.Clone(marks), func(mark string) bool {
		char, size := utf8.DecodeRuneInString(mark)
		return size < len(mark) || unicode.IsLetter(char) || unicode.IsDigit(char)
	})
	brackets = brackets[:min(len(brackets), mostSamples)]
	for _, opening := range brackets {
		if s.dialect.Accepts(opening + example.Text) {
			continue
		}
		for _, closing := range brackets {
			pair := opening + "…" + closing
			s.try(example, markPlace{mark: pair}, pair, opening+example.Text+closing)
		}
	}
}

func (s *markSearch) try(example worked, place markPlace, mark, text string) {
	if s.seen[place] || text == example.Text || !s.dialect.Accepts(text) {
		return
	}
	if slices.ContainsFunc(s.found, func(m ignoredMark) bool { return m.text == text }) {
		return // a doubled mark is found on both sides of the first
	}
	lit, err := s.dialect.Parse(text)
	lit.Text = example.Text
	if err == nil && lit == example.Literal && meaningOf(s.dialect, text) == example.meaning {
		s.seen[place] = true
		s.found = append(s.found, ignoredMark{mark, text, example})
	}
}
