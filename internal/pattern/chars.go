package pattern

// This file writes sets of characters in the syntax that Go, Python and JavaScript share.
// That has no escape beyond \xFF, and \d, \s and \w mean something else in each.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// Set is some characters. Its spans, and those of all the others, are in the order that
// people put them in, as in [0-9a-fA-F_].
type Set struct{ Spans, Others []Span }

// Span is the characters from First to Last.
type Span struct{ First, Last rune }

// The surrogates are in no text, and cannot be written.
const firstSurrogate, lastSurrogate = 0xD800, 0xDFFF

// SetOf returns the characters of the chosen classes.
func SetOf(classes *dfa.Alphabet, isChosen func(class int) bool) Set {
	return Set{spansOf(classes, isChosen), spansOf(classes, func(class int) bool { return !isChosen(class) })}
}

func spansOf(classes *dfa.Alphabet, isChosen func(class int) bool) (spans []Span) {
	add := func(first, last rune) {
		if utf16.IsSurrogate(first) {
			first = lastSurrogate + 1
		}
		if utf16.IsSurrogate(last) {
			last = firstSurrogate - 1
		}
		switch n := len(spans); {
		case first > last || !isChosen(classes.ClassOf(first)):
		case n > 0 && spans[n-1].Last+1 == first:
			spans[n-1].Last = last
		default:
			spans = append(spans, Span{first, last})
		}
	}
	for char := range rune(utf8.RuneSelf) {
		add(char, char)
	}
	starts := append(slices.Clip(classes.WideStarts()), unicode.MaxRune+1)
	for i := 1; i < len(starts); i++ {
		add(starts[i-1], starts[i]-1)
	}
	slices.SortStableFunc(spans, func(a, b Span) int { return cmp.Compare(a.rank(), b.rank()) })
	return spans
}

func (s Span) rank() int {
	switch {
	case s.Last >= utf8.RuneSelf:
	case unicode.IsDigit(s.First):
		return 1
	case unicode.IsLower(s.First):
		return 2
	case unicode.IsUpper(s.First):
		return 3
	}
	return 4
}

// String returns a pattern for one character of the set. A set that goes on to the last
// character is negated, as JavaScript could not read that range.
func (set Set) String() string {
	switch {
	case set.Spans == nil:
		return `[^\s\S]`
	case set.Others == nil:
		return `[\s\S]`
	case set.Spans[len(set.Spans)-1].Last == unicode.MaxRune:
		return "[^" + writeSpans(set.Others) + "]"
	case len(set.Spans) == 1 && set.Spans[0].First == set.Spans[0].Last:
		return writeChar(set.Spans[0].First, `\.+*?()|[]{}^$/`)
	}
	members := writeSpans(set.Spans)
	if members[0] == '^' {
		members = `\` + members
	}
	return "[" + members + "]"
}

// writeSpans puts a hyphen first, where it needs no escape.
func writeSpans(spans []Span) (text string) {
	const special = `\[]-`
	for _, s := range spans {
		first, last := writeChar(s.First, special), writeChar(s.Last, special)
		switch {
		case s.First == '-' && s.Last <= '.':
			text = "-."[:s.Last-s.First+1] + text
		case s.Last == s.First:
			text += first
		case s.Last == s.First+1:
			text += first + last
		default:
			text += first + "-" + last
		}
	}
	return text
}

func writeChar(char rune, special string) string {
	if i := strings.IndexRune("\t\n\f\r", char); i >= 0 {
		return `\` + "tnfr"[i:i+1]
	}
	switch {
	case strings.ContainsRune(special, char):
		return `\` + string(char)
	case char <= ' ' || '~' < char && char <= unicode.MaxLatin1:
		return fmt.Sprintf(`\x%02X`, char)
	}
	return string(char)
}
