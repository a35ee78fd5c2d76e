package conformance_test

import (
	"fmt"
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

type tally struct {
	Digits string `parser:"@Digits"`
}

func tallySpec() grammar.Spec {
	return grammar.Spec{
		Name:  "tally",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Form: ast.PlainInteger, Type: eval.Unsigned("count", 8)}}},
	}
}

func TestTestNeedsNoCases(t *testing.T) {
	spec := tallySpec()
	conformance.Test(t, grammar.New[tally](spec))

	spec.Lexer = lexer.Rules{"Root": {{Name: "Other", Pattern: `[0-9]+`}}}
	var r reporter
	conformance.Test(&r, grammar.New[tally](spec))
	if len(r) == 0 {
		t.Error("a dialect that does not build passes")
	}
}

type reporter []string

func (*reporter) Helper() {}

func (r *reporter) Errorf(format string, args ...any) { *r = append(*r, fmt.Sprintf(format, args...)) }

func TestTestReports(t *testing.T) {
	for text, want := range map[string]string{
		`{"input":"010","type":"count","value":"8"}`: "want: count 8\n  got:  count 10",
		"\n{": "cases.jsonl:2: the line is not JSON",
		"\n":  "no cases",
	} {
		file := filepath.Join(t.TempDir(), "cases.jsonl")
		if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		var r reporter
		if conformance.Test(&r, grammar.New[tally](tallySpec()), file); len(r) == 0 || !strings.Contains(r[0], want) {
			t.Errorf("%q is reported as %q, want %q", text, r, want)
		}
	}
}
