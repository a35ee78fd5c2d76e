package json5_test

import (
	"errors"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/json5"
)

func TestNativeEnds(t *testing.T) {
	d := json5.New().Native()
	for want, texts := range map[string][]string{
		"5.":         {"5.", "5.,", "5.]", "5.}", "5.// c", "5./* c */", "5.\u00a0"},
		"-Infinity":  {"-Infinity", "-Infinity,"},
		"malformed":  {"01", "1..2", "1.2.3", "1.x", "1$", "1e", "0x", "0x1.8", "1é"},
		"no literal": {"NaNa", "NaN$", "Infinity_1", "Inf", "x1"},
	} {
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
