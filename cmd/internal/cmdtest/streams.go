package cmdtest

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

// SavedForms returns a text in the ways that editors save it.
func SavedForms(t *testing.T, text string) []string {
	t.Helper()
	forms := []string{text, "\uFEFF" + text, strings.ReplaceAll(text, "\n", "\r\n")}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		form, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(forms[2])
		if err != nil {
			t.Fatal(err)
		}
		forms = append(forms, form)
	}
	return forms
}

// Endless repeats a text for ever.
type Endless string

func (e Endless) Read(buf []byte) (n int, _ error) {
	for n+len(e) <= len(buf) {
		n += copy(buf[n:], e)
	}
	return max(n, copy(buf, e)), nil
}

// Failing is an output on which every write fails.
type Failing struct{ Err error }

func (f Failing) Write([]byte) (int, error) { return 0, f.Err }
