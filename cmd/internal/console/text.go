package console

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/eval"
)

// Printable escapes what a terminal would obey or hide rather than show.
func Printable(text string) string {
	if !hasHidden(text) {
		return text
	}
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		char := text[:size]
		if isHidden(r) {
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		out.WriteString(char)
		text = text[size:]
	}
	return out.String()
}

func isHidden(r rune) bool {
	return r == utf8.RuneError || !unicode.IsGraphic(r)
}

func hasHidden(text string) bool {
	for _, r := range text {
		if (r < ' ' || r > '~') && isHidden(r) {
			return true
		}
	}
	return false
}

// Abridge cuts a text to about the given number of bytes.
func Abridge(text string, most int) string {
	if len(text) <= most {
		return text
	}
	for most > 0 && !utf8.RuneStart(text[most]) {
		most--
	}
	return text[:most] + "…"
}

// Plural counts a noun: "1 file", "2 files".
func Plural(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// ValueCells returns a value's type and digits, with its loss if it has one.
func ValueCells(v eval.Value) []string {
	digits := v.String()
	if v.Loss() != eval.Exact {
		digits += " (" + v.Loss().String() + ")"
	}
	return []string{v.Type().Name(), digits}
}
