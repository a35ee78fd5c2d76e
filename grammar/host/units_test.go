package host_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
)

func TestAUnitMayFollow(t *testing.T) {
	d := rust.New().WithEnds(grammar.End{Next: `(s|ms|em|B)\b`})
	option := host.Lexer(d, commonRules(d))
	for text, want := range map[string]string{
		"5s":          "Number:5 Name:s",
		"-1.5ms":      "- Number:1.5 Name:ms",
		"2em 2e1em":   "Number:2 Name:em Number:2e1 Name:em",
		"0B 1_0u8B":   "Number:0 Name:B Number:1_0u8 Name:B",
		"0x1B":        "Number:0x1B",
		"5sec":        "Number:5sec",
		"0b12s":       "Number:0b12s",
		"3000000000s": "Number:3000000000 Name:s",
	} {
		if got := tokensOf(t, option, text); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestUnitsWithGoTypes(t *testing.T) {
	type span struct {
		Amount host.Of[float32] `parser:"@@"`
		Unit   string           `parser:"@Ident"`
	}
	type duration struct {
		Spans []span `parser:"@@+"`
	}
	d := rust.New().WithEnds(grammar.End{Next: `\pL`})
	got, err := participle.MustBuild[duration](host.Lexer(d, nil)).ParseString("", "010h 0x10m 1_0.5s")
	if err != nil || fmt.Sprint(got.Spans) != "[{010 h} {0x10 m} {1_0.5 s}]" || got.Spans[0].Amount.Value() != 10 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestALiteralTakesNoPartOfAUnit(t *testing.T) {
	// A bar shows where the literal ends.
	for _, c := range []struct{ dialect, units, texts string }{
		{"rust", `(ms|s|min)\b`, "5|.min(3) -5|.s 5|min 5.0|min 5.0|.min(3) 5u8|s 5usize|s 5.|"},
		{"rust", `%`, "5.|%"},
		{"go", `in\b`, "5|in 5|.in 1.5|in 1e3|in 0x1F|in 5i|in 5i|"},
		{"go", `\pL`, "5|in 5|.in 5|.x 0x1F|ms 0x1B| 5i| 5|iñ"},
		{"java", `\pL`, "5|days 5|.days() 1.5|feet 5|Liters 5d| 0x1d|ys"},
		{"java", `(ms|days)\b`, "5L|ms 5|days 5L|days"},
		{"c", `lux\b`, "5|lux 5u|lux"},
		{"kubernetes", `(min|ms|s)\b`, "5|min 5|ms 5Mi|s 5m|"},
	} {
		language, err := dialects.Lookup(c.dialect)
		if err != nil {
			t.Fatal(err)
		}
		d := language.WithEnds(grammar.End{Next: c.units})
		for _, d := range []*grammar.Dialect{d, d.InExpressions(), d.Interpreted()} {
			for _, marked := range strings.Fields(c.texts) {
				want, rest, _ := strings.Cut(marked, "|")
				lit, _, err := d.ParsePrefix(want + rest)
				_, n, _ := d.EvalPrefix(want + rest)
				if err != nil || lit.Text != want || n != len(want) {
					t.Errorf("%s with %s: %s gives %q, %v, and a value of %d bytes", c.dialect, c.units, marked, lit.Text, err, n)
				}
			}
		}
	}
}
