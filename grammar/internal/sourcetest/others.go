package sourcetest

import (
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
)

// Faults checks the errors that remain of each text, with LF and with CRLF, once other
// languages are passed over: their texts, or the name of the whole file's language.
func Faults(t *testing.T, d *grammar.Dialect, cases []Case) {
	t.Helper()
	scanner := newScanner(t, d)
	for _, c := range cases {
		for _, text := range []string{c.Text, strings.ReplaceAll(c.Text, "\n", "\r\n")} {
			if got := faultsOf(scanner, text); got != c.Want {
				t.Errorf("in %q\n got %s\nwant %s", text, got, c.Want)
			}
		}
	}
}

func faultsOf(scanner *source.Scanner, text string) string {
	passages := slices.Collect(scanner.Others("", text))
	for _, p := range passages {
		if p.WholeFile {
			return p.Language
		}
	}
	var faults []string
	for item := range scanner.Scan("", text) {
		offset := item.Literal.Pos.Offset
		covers := func(p source.Passage) bool { return p.Start <= offset && offset < p.End }
		if item.Err != nil && !slices.ContainsFunc(passages, covers) {
			faults = append(faults, item.Literal.Text)
		}
	}
	return strings.Join(faults, " ")
}
