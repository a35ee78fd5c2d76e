package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/automaton"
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
	if t.chars[len(t.chars)-1] == unicode.MaxRune && t.chars[0] == 0 {
		var gaps []rune
		for ends := range slices.Chunk(t.chars[1:len(t.chars)-1], 2) {
			gaps = append(gaps, ends[0]+1, ends[1]-1)
		}
		if gaps == nil {
			return []string{c.footnote("is any character")}
		}
		return []string{c.footnote("is any character but " + strings.Join(c.setEntries(gaps), " "))}
	}
	return c.setEntries(t.chars)
}

func (c *canvas) setEntries(chars []rune) []string {
	var narrow, wide [][2]rune
	for ends := range slices.Chunk(chars, 2) {
		if ends[0] < utf8.RuneSelf {
			narrow = append(narrow, plainRanges(ends[0], min(ends[1], unicode.MaxASCII))...)
		}
		if ends[1] >= utf8.RuneSelf {
			wide = append(wide, [2]rune{max(ends[0], utf8.RuneSelf), ends[1]})
		}
	}
	entries := rangeEntries(narrow)
	const mostWide = 4
	if few := rangeEntries(wide); len(few) <= mostWide {
		return append(entries, few...)
	}
	return append(entries, c.footnote("is "+describeWide(wide)))
}

// plainRanges splits a range of ASCII so that each mark stands alone, as few readers know
// which lie between two others.
func plainRanges(first, last rune) (ranges [][2]rune) {
	isMark := func(char rune) bool { return unicode.IsPrint(char) && automaton.DigitValue(char) < 0 }
	for char := first; char <= last; char++ {
		if char == first || isMark(char) || isMark(char-1) {
			ranges = append(ranges, [2]rune{char, char})
		}
		ranges[len(ranges)-1][1] = char
	}
	return ranges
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

// rangeEntries puts them in the order that people do: 0–9 a–f A–F _.
func rangeEntries(ranges [][2]rune) (entries []string) {
	for _, category := range []func(rune) bool{unicode.IsDigit, unicode.IsLower, unicode.IsUpper, func(rune) bool { return true }} {
		ranges = slices.DeleteFunc(slices.Clone(ranges), func(r [2]rune) bool {
			if !category(r[0]) {
				return false
			}
			first, last := entry(string(r[0])), entry(string(r[1]))
			switch r[1] - r[0] {
			case 0:
				entries = append(entries, first)
			case 1:
				entries = append(entries, first, last)
			default:
				entries = append(entries, first+"–"+last)
			}
			return true
		})
	}
	return entries
}

func describeWide(ranges [][2]rune) string {
	var listed []string
	for _, r := range ranges {
		listed = append(listed, strings.Join(slices.Compact([]string{fmt.Sprintf("%U", r[0]), fmt.Sprintf("%U", r[1])}), "–"))
	}
	const mostListed = 24
	switch {
	case areLetters(ranges):
		return "any letter beyond ASCII"
	case len(listed) > mostListed:
		listed = append(listed[:mostListed], fmt.Sprintf("and %d more ranges", len(listed)-mostListed))
	}
	return "one of " + strings.Join(listed, ", ")
}

// areLetters reports whether some ranges hold just the letters beyond ASCII.
func areLetters(ranges [][2]rune) bool {
	for char := rune(utf8.RuneSelf); char <= unicode.MaxRune; char++ {
		if len(ranges) > 0 && char > ranges[0][1] {
			ranges = ranges[1:]
		}
		if unicode.IsLetter(char) != (len(ranges) > 0 && char >= ranges[0][0]) {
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
