package dialects_test

import (
	"strings"
	"testing"
)

// In each text, "|" follows the literal and "!" follows a malformed number.
func TestNativeEnds(t *testing.T) {
	for language, texts := range map[string][]string{
		"sqlite":            {"1.|.2", "1.5|.3", "0x1|g", "0x1|.8", "1.e5|,", "1.x!", "1$a!", "1é!", "1_0!", "0x!", "1e!"},
		"sqlite+separators": {"1_0|,", "0x1_0|.8", "0x1g!", "0x1_!", "1__0!", "1_.5!"},
		"ruby": {
			"1|..2", "1|.e5", "1.5|.abs", "1|if x", "1|rescue 2", "1|rif", "1i|+1", "1ri|.abs", "1|else", "1e3|r",
			"0b1|and x", "0or! 1", "1.5.3!", "1e+!", "1_!", "09!", "0o18!",
		},
		"erlang":              {"1|.", "1|..2", "1.5|.", "1|e3", "1|div 2", "16#F|.", "1|_", "1.0e!", "1.0e+!", "16#!", "37#1!", "2#102!"},
		"erlang+based_floats": {"16#F|.", "16#F.8|.", "2#1.0#e1|a", "2#1.0|#{", "1.0|#e", "2#1.0#e!", "2#1.0#e-!", "16#1.8_!", "2#1.2!"},
		"ada": {
			"1|..10", "1.0|..2.0", "16#F#|..16#FF#", "16:F:|;", "1|: ", "1|-1", "16#E#|+1",
			"1.!;", "1.5.3!", "1mod! 2", "16#1#mod! 2", "16#FF!;", "16#FG#!;", "16:FF#!;", "1E-3!;",
		},
	} {
		d := lookup(t, language)
		for _, marked := range texts {
			end := strings.IndexAny(marked, "|!")
			text := marked[:end] + marked[end+1:]
			_, n, err := d.ParsePrefix(text)
			if n != end || (err != nil) != (marked[end] == '!') {
				t.Errorf("%s took %q, with the error %v; want %s", language, text[:n], err, marked)
			}
		}
	}
}
