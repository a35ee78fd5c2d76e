// Package sourcetest helps a language to test its source rules.
package sourcetest

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
)

// Scan returns the items of a text.
func Scan(t *testing.T, d *grammar.Dialect, text string) []source.Item {
	t.Helper()
	return slices.Collect(newScanner(t, d).Scan("", text))
}

// Texts checks what is found in each text: its literals, with blanks between. A
// malformed one has a "!" after it, and an unclosed token is its message.
func Texts(t *testing.T, d *grammar.Dialect, wants map[string]string) {
	t.Helper()
	scanner := newScanner(t, d)
	for text, want := range wants {
		check(t, scanner, "", Case{text, want}, describe)
	}
}

// Sample checks a file, with LF and with CRLF, against the file beside it whose
// name ends in ".want". That holds the line and the text of each literal, as the
// language's own tokeniser gives them: without a sign.
func Sample(t *testing.T, d *grammar.Dialect, path string) {
	t.Helper()
	scanner := newScanner(t, d)
	want := read(t, path+".want")
	for _, lineEnd := range []string{"\n", "\r\n"} {
		text := strings.ReplaceAll(read(t, path), "\n", lineEnd)
		var got strings.Builder
		for item := range scanner.Scan(path, text) {
			fmt.Fprintln(&got, item.Literal.Pos.Line, strings.TrimLeft(describe(item), "+-"))
		}
		if got.String() != want {
			t.Errorf("with %q, %s has\n%s\nwant\n%s", lineEnd, path, &got, want)
		}
	}
}

func describe(item source.Item) string {
	switch {
	case item.Err == nil:
		return item.Literal.Text
	case strings.HasPrefix(item.Err.Msg, "unclosed"):
		return item.Err.Msg
	}
	return item.Literal.Text + "!"
}

func newScanner(t *testing.T, d *grammar.Dialect) *source.Scanner {
	t.Helper()
	scanner, err := source.New(d)
	if err != nil {
		t.Fatal(err)
	}
	return scanner
}

// read undoes the CRLF that git may have put in.
func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

// Case is a text, and the items that it should give, with blanks between. One with an
// error has a "!" before it; of an unclosed token, the item is the opening mark.
type Case = struct{ Text, Want string }

// Items checks each case.
func Items(t *testing.T, d *grammar.Dialect, cases []Case) {
	t.Helper()
	ItemsIn(t, d, "", cases)
}

// ItemsIn checks each case as the text of a file with the given name.
func ItemsIn(t *testing.T, d *grammar.Dialect, filename string, cases []Case) {
	t.Helper()
	scanner := newScanner(t, d)
	for _, c := range cases {
		check(t, scanner, filename, c, markError)
	}
}

func markError(item source.Item) string {
	if item.Err != nil {
		return "!" + item.Literal.Text
	}
	return item.Literal.Text
}

func check(t *testing.T, scanner *source.Scanner, filename string, c Case, show func(source.Item) string) {
	t.Helper()
	var found []string
	for item := range scanner.Scan(filename, c.Text) {
		found = append(found, show(item))
	}
	got := strings.Join(found, " ")
	if got != c.Want {
		t.Errorf("in %q\n got %s\nwant %s", c.Text, got, c.Want)
	}
}
