package host_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/grammar"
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
		"5sec":        "1:2: syntax: ",
		"0b12s":       "1:4: syntax: ",
		"3000000000s": "1:1: overflow: ",
	} {
		got := tokensOf(t, option, text)
		isError := strings.HasSuffix(want, ": ")
		if got != want && (!isError || !strings.HasPrefix(got, want)) {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestUnitsWithPlainFields(t *testing.T) {
	type span struct {
		Amount float32 `parser:"@(Int | Float)"`
		Unit   string  `parser:"@Ident"`
	}
	type duration struct {
		Spans []span `parser:"@@+"`
	}
	d := rust.New().WithEnds(grammar.End{Next: `\pL`})
	got, err := participle.MustBuild[duration](host.Lexer(d, nil)).ParseString("", "010h 0x10m 1_0.5s")
	if err != nil || fmt.Sprint(got.Spans) != "[{10 h} {16 m} {10.5 s}]" {
		t.Errorf("got %v, %v", got, err)
	}
}
