package pattern

// This file writes sets of characters in the syntax that Go, Python and JavaScript share.
// That has no escape beyond \xFF, and \d, \s and \w mean something else in each.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// span is the characters from first to last.
type span struct{ first, last rune }

// The surrogates are in no text, and cannot be written.
const firstSurrogate, lastSurrogate = 0xD800, 0xDFFF

// spansOf returns the characters of the chosen classes, in ascending order.
func spansOf(classes *dfa.Alphabet, isChosen func(class int) bool) (spans []span) {
	add := func(first, last rune) {
		if !isChosen(classes.ClassOf(first)) {
			return
		}
		if n := len(spans); n > 0 && spans[n-1].last+1 == first {
			spans[n-1].last = last
		} else {
			spans = append(spans, span{first, last})
		}
	}
	for char := range rune(utf8.RuneSelf) {
		add(char, char)
	}
	starts := classes.WideStarts()
	for i, first := range starts {
		last := unicode.MaxRune
		if i+1 < len(starts) {
			last = starts[i+1] - 1
		}
		add(first, last)
	}
	return spans
}

// writeSet returns a pattern for one character of the chosen classes. A set that goes on
// to the last character is negated, as JavaScript could not read that range.
func writeSet(classes *dfa.Alphabet, isChosen func(class int) bool) string {
	if isChosen(classes.ClassOf(unicode.MaxRune)) {
		others := writeSpans(spansOf(classes, func(class int) bool { return !isChosen(class) }))
		if others == "" {
			return `[\s\S]`
		}
		return "[^" + others + "]"
	}
	spans := spansOf(classes, isChosen)
	if len(spans) == 1 && spans[0].first == spans[0].last {
		return writeChar(spans[0].first, `\.+*?()|[]{}^$/`)
	}
	members := writeSpans(spans)
	if strings.HasPrefix(members, "^") {
		members = `\` + members
	}
	return "[" + members + "]"
}

// writeSpans puts them in the order that people do, as in [-+] and [0-9a-fA-F_].
func writeSpans(spans []span) string {
	const special = `\[]-`
	rank := func(s span) int {
		switch {
		case s.first == '-' && s.last <= '.':
			return 0
		case s.last >= utf8.RuneSelf:
		case unicode.IsDigit(s.first):
			return 1
		case unicode.IsLower(s.first):
			return 2
		case unicode.IsUpper(s.first):
			return 3
		}
		return 4
	}
	slices.SortStableFunc(spans, func(a, b span) int { return cmp.Compare(rank(a), rank(b)) })
	var text strings.Builder
	for _, s := range spans {
		if firstSurrogate <= s.first && s.first <= lastSurrogate {
			s.first = lastSurrogate + 1
		}
		if firstSurrogate <= s.last && s.last <= lastSurrogate {
			s.last = firstSurrogate - 1
		}
		switch {
		case s.first > s.last:
			continue
		case rank(s) == 0:
			text.WriteRune('-')
		default:
			text.WriteString(writeChar(s.first, special))
		}
		if s.last > s.first+1 {
			text.WriteRune('-')
		}
		if s.last > s.first {
			text.WriteString(writeChar(s.last, special))
		}
	}
	return text.String()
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
