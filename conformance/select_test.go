package conformance_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

func TestSelect(t *testing.T) {
	d := must(dialects.Lookup("rhai+no_float+decimal"))
	for condition, want := range map[string]string{
		`""`:                     "kept",
		`null`:                   "kept",
		`"+decimal"`:             "kept",
		`" -lenient  +decimal "`: "kept",
		`"-decimal"`:             "dropped",
		`"+decimal +lenient"`:    "dropped",
		`"lenient"`:              "warned",
		`"+lenient +decimol"`:    "warned",
		`"+"`:                    "warned",
		`"+rhai"`:                "warned",
		`-7`:                     "warned",
		`false`:                  "warned",
		`["+lenient"]`:           "warned",
		`{"lenient": true}`:      "warned",
	} {
		line := `{"input":"1","type":"i64","value":"1","if_options":` + condition + "}"
		cases, err := conformance.ReadCases("f", strings.NewReader(line))
		if err != nil || len(cases) != 1 {
			t.Fatalf("%s gives %d cases and %v", line, len(cases), err)
		}
		selected := conformance.Select(d, cases)
		got := "kept"
		if len(selected) == 0 {
			got = "dropped"
		} else if selected[0].Warning != "" {
			got = "warned"
		}
		if got != want {
			t.Errorf("a case for %s is %s, want %s", condition, got, want)
		}
	}
}

func TestTestHonoursOptions(t *testing.T) {
	const text = `{"input":"1e999","error":"overflow","if_options":"-lenient"}
{"input":"1e999","type":"float","value":"inf","if_options":"+lenient"}`
	file := filepath.Join(t.TempDir(), "cases.jsonl")
	err := os.WriteFile(file, []byte(text), 0o644)
	if err != nil {
		t.Fatal(err)
	}
	conformance.Test(t, must(dialects.Lookup("json")), file)
}

func TestTestNeedsNoCases(t *testing.T) {
	type literal struct {
		Digits string `parser:"@Digits"`
	}
	spec := grammar.Spec{
		Name:  "tally",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Form: ast.PlainInteger, Type: eval.Unsigned("count", 8)}}},
	}
	conformance.Test(t, grammar.New[literal](spec))

	spec.Lexer = lexer.Rules{"Root": {{Name: "Other", Pattern: `[0-9]+`}}}
	var r reporter
	conformance.Test(&r, grammar.New[literal](spec))
	if len(r) == 0 {
		t.Error("a dialect that does not build passes")
	}
}
