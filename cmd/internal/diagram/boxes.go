package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/pattern"
)

// entriesOf returns what a box offers. It adds a note for what does not fit there.
func (c *canvas) entriesOf(t *tree) []string {
	switch t.kind {
	case unknown:
		return []string{c.footnote("stands for texts that cannot be drawn here; numlit grammar lists their rules")}
	case list:
		var entries []string
		for _, name := range slices.SortedFunc(slices.Values(t.names), compareNames) {
			entries = append(entries, entry(name))
		}
		return entries
	}
	switch {
	case len(t.chars.Spans) <= len(t.chars.Others):
		return c.setEntries(t.chars.Spans)
	case t.chars.Others == nil:
		return []string{c.footnote("is any character")}
	}
	return []string{c.footnote("is any character but " + strings.Join(c.setEntries(t.chars.Others), " "))}
}

// setEntries has each mark of ASCII stand alone, as few readers know which lie between two
// others. More than a few ranges beyond ASCII go in a note.
func (c *canvas) setEntries(spans []pattern.Span) []string {
	isMark := func(char rune) bool { return unicode.IsPrint(char) && automaton.DigitValue(char) < 0 }
	var narrow, wide []pattern.Span
	for _, span := range spans {
		for char := span.First; char <= min(span.Last, unicode.MaxASCII); char++ {
			if char == span.First || isMark(char) || isMark(char-1) {
				narrow = append(narrow, pattern.Span{First: char})
			}
			narrow[len(narrow)-1].Last = char
		}
		if span.Last > unicode.MaxASCII {
			wide = append(wide, pattern.Span{First: max(span.First, utf8.RuneSelf), Last: span.Last})
		}
	}
	const mostWide, mostListed = 4, 24
	entries := rangeEntries(narrow, entry)
	listed := rangeEntries(wide, func(char string) string { return fmt.Sprintf("%U", []rune(char)[0]) })
	switch {
	case len(listed) <= mostWide:
		return append(entries, rangeEntries(wide, entry)...)
	case areLetters(wide):
		return append(entries, c.footnote("is any letter beyond ASCII"))
	case len(listed) > mostListed:
		listed = append(listed[:mostListed], fmt.Sprintf("and %d more ranges", len(listed)-mostListed))
	}
	return append(entries, c.footnote("is one of "+strings.Join(listed, ", ")))
}

// footnote returns the mark of a note, which it adds if it is new.
func (c *canvas) footnote(text string) string {
	if !slices.Contains(c.footnotes, text) {
		c.footnotes = append(c.footnotes, text)
		c.notes = append(c.notes, fmt.Sprintf("†%d %s.", len(c.footnotes), text))
	}
	return fmt.Sprintf("†%d", slices.Index(c.footnotes, text)+1)
}

// compareNames puts short names first, and each in lower case before its other cases.
func compareNames(a, b string) int {
	return cmp.Or(cmp.Compare(len(a), len(b)), strings.Compare(strings.ToLower(a), strings.ToLower(b)), strings.Compare(b, a))
}

func rangeEntries(spans []pattern.Span, show func(char string) string) (entries []string) {
	for _, span := range spans {
		first, last := show(string(span.First)), show(string(span.Last))
		switch span.Last - span.First {
		case 0:
			entries = append(entries, first)
		case 1:
			entries = append(entries, first, last)
		default:
			entries = append(entries, first+"–"+last)
		}
	}
	return entries
}

// areLetters reports whether some spans hold just the letters beyond ASCII.
func areLetters(spans []pattern.Span) bool {
	for char := rune(utf8.RuneSelf); char <= unicode.MaxRune; char++ {
		if len(spans) > 0 && char > spans[0].Last {
			spans = spans[1:]
		}
		if unicode.IsLetter(char) != (len(spans) > 0 && char >= spans[0].First) {
			return false
		}
	}
	return true
}

// entry shows white space by name, as blanks part the entries.
func entry(text string) string {
	return visible(strings.NewReplacer(" ", "␣", "\t", "‹tab›", "\n", "‹LF›", "\f", "‹FF›", "\r", "‹CR›").Replace(text))
}

// visible writes the characters that do not print as their code points.
func visible(text string) string {
	var shown strings.Builder
	for _, char := range text {
		if unicode.IsPrint(char) {
			shown.WriteRune(char)
		} else {
			fmt.Fprintf(&shown, "‹%U›", char)
		}
	}
	return shown.String()
}

// columnsOf allows two columns for each character from the first wide script on.
func columnsOf(text string) (columns int) {
	for _, char := range text {
		columns++
		if char >= '⺀' {
			columns++
		}
	}
	return columns
}

// wrap joins words into lines of at most so many columns, or of one word.
func wrap(words []string, columns int) (lines []string) {
	for _, word := range words {
		if last := len(lines) - 1; last >= 0 && columnsOf(lines[last]+" "+word) <= columns {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
