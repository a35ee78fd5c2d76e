package literals

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/console"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/internal/loads"
	"github.com/numlit/numlit/internal/pattern"
)

// auditedInputs returns the inputs of the rows, once package regexp has agreed with each.
func auditedInputs(t *testing.T, d *grammar.Dialect, expression string) string {
	t.Helper()
	var notes strings.Builder
	c := console.New(nil, io.Discard, &notes)
	rows, err := audit(c, d, expression)
	if c.Printf(""); err != nil || notes.Len() > 0 { // a write flushes the notes
		t.Fatalf("%s and %s: %v %s", d.Name(), expression, err, &notes)
	}
	whole := regexp.MustCompile(`^(?:` + expression + `)$`)
	var inputs []string
	for _, row := range rows {
		if whole.MatchString(row.Input) == d.Accepts(row.Input) {
			t.Errorf("%s and %s: the row %+v is false", d.Name(), expression, row)
		}
		inputs = append(inputs, row.Input)
	}
	return strings.Join(inputs, " ")
}

func TestOurOwnPatternsHaveNoRowUnlessTheySaySo(t *testing.T) {
	t.Parallel()
	inexact := map[string]string{"ada": "1#1# 2#2#", "erlang": "1#1 2#2", "cpp": "1\u0080"}
	for _, d := range loads.Some(dialects.All()) {
		if got := auditedInputs(t, d, d.Pattern()); (got == "") != (inexact[d.Name()] == "") || !strings.HasPrefix(got, inexact[d.Name()]) {
			t.Errorf("%s: got the rows %q, want %q", d.Name(), got, inexact[d.Name()])
		}
	}
	for _, name := range []string{"ada", "css", "go", "julia"} {
		d, _ := dialects.Lookup(name)
		auditedInputs(t, d, `[0-9][\w.#]*`)
	}
}

func TestAPatternHasARowForEachReason(t *testing.T) {
	const number = `(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?`
	for expression, want := range map[string]string{
		number:                                      "",
		`^[-+]?` + number:                           "",
		`(0|[1-9]\d*)(\.\d*)?`:                      "1e1 1.",
		number + `|0x\d`:                            "0x1",
		number + `|1{50}\.`:                         strings.Repeat("1", 50) + ".",
		`(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?`:          "1E1",
		`(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d{1,3})?`:   "1e1011",
		`(0|[1-9]\d*)(\.\d+)?([eE]-?\d+)?|Infinity`: "1e+1 Infinity",
	} {
		if got := auditedInputs(t, json.New(), expression); got != want {
			t.Errorf("%s: got the rows %q, want %q", expression, got, want)
		}
	}
}

func TestAPatternThatTakesARefusedTextGetsItsReason(t *testing.T) {
	whole := json.New().Derive("whole", func(s *grammar.Spec) {
		s.Refusals = []grammar.Refusal{{Pattern: `\.`, Why: `it has no "."`}, {Pattern: `[eE]`, Why: `it has no "e"`}}
	})
	rows, err := audit(quiet(), whole, json.New().Pattern())
	if err != nil || len(rows) != 2 || rows[0].Reason != `it has no "."` || rows[1].Reason != `it has no "e"` {
		t.Errorf("got %+v, %v", rows, err)
	}
}

func TestAnUncompiledDialectIsAuditedByExamples(t *testing.T) {
	type pieces struct {
		Digits string `parser:"@Digits ( '_' @Digits )*"`
	}
	d := grammar.New[pieces](grammar.Spec{
		Name:  "pieces",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Mark", Pattern: `_`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Unbounded("int")}}},
	})
	if got := auditedInputs(t, d, `\d+_?`); got != "1_0 1_" {
		t.Errorf("got the rows %q", got)
	}
}

func TestALargePatternIsRefused(t *testing.T) {
	var many strings.Builder
	for char := range rune(300) {
		many.WriteRune('一' + char)
		many.WriteString("+")
	}
	for _, expression := range []string{`[01]*1[01]{20}`, strings.Repeat(`1{1000}`, 5), `.*1.{10}`, many.String()} {
		d, _ := dialects.Lookup("rust")
		if _, err := audit(quiet(), d, expression); !errors.Is(err, pattern.ErrTooLarge) {
			t.Errorf("%.40s: got %v", expression, err)
		}
	}
}

func quiet() *console.Console { return console.New(nil, io.Discard, io.Discard) }

func TestAPatternMayCountFar(t *testing.T) {
	d, _ := dialects.Lookup("ada")
	for expression, missed := range map[string]int{`\d{1,300}`: 301, `(\d{30}){30}`: 1} {
		isMissed := func(input string) bool { return len(input) == missed }
		if got := strings.Fields(auditedInputs(t, d, expression)); !slices.ContainsFunc(got, isMissed) {
			t.Errorf("%s: got the rows %.20q", expression, got)
		}
	}
}
