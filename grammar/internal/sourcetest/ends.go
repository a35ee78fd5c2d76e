package sourcetest

import (
	"errors"
	"testing"

	"github.com/numlit/numlit/grammar"
)

// Ends checks where d ends the number that starts each text. The texts are listed
// by their literal, or under "malformed" or "no literal".
func Ends(t *testing.T, d *grammar.Dialect, wants map[string][]string) {
	t.Helper()
	for want, texts := range wants {
		for _, text := range texts {
			lit, _, err := d.ParsePrefix(text)
			got := lit.Text
			switch {
			case errors.Is(err, grammar.ErrNoLiteral):
				got = "no literal"
			case err != nil:
				got = "malformed"
			}
			if got != want {
				t.Errorf("%q gives %s, want %s", text, got, want)
			}
		}
	}
}
