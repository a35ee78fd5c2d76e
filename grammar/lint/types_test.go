package lint_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// sizes has a suffix that scales both integers and floats.
func sizes() *grammar.Dialect {
	type literal struct {
		Digits   string `parser:"@Digits"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @Digits )?"`
		Suffix   string `parser:"@('K' | 'Kf')"`
	}
	return grammar.New[literal](grammar.Spec{
		Name:  "sizes",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Mark", Pattern: `Kf?|\.`}}},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Suffixes: []string{"K"}, Type: eval.Signed("int", 32)},
				{Suffixes: []string{"K", "Kf"}, Type: eval.Float("float", 32)},
			},
			Scales: map[string]*big.Rat{"K": big.NewRat(1024, 1), "Kf": big.NewRat(1024, 1)},
		},
	})
}

// verdict judges one literal, in a language that need have no source rules.
func verdict(d *grammar.Dialect, text string) string {
	lit, err := d.Parse(text)
	if err != nil {
		return "error: " + err.Error()
	}
	item := source.Item{Literal: lit}
	item.Value, err = d.Eval(text)
	errors.As(err, &item.Err)
	w, fault := lint.New(d).Check(item)
	switch {
	case w != nil:
		return fmt.Sprintf("%s: %s (%s)", w.Name, w.Msg, w.Hint)
	case fault != nil:
		return "error: " + fault.Error()
	}
	return ""
}

func TestEveryKindOfType(t *testing.T) {
	for name, cases := range map[string]map[string]string{
		"c": {
			"-1u -0x80000000 0755 0.1L 0.1f128 0.1f16 65504.0f16 3.14159265358979323846f128 1e4000L 1e-4000L": "",

			"2049.0f16":                 "lost-digits: _Float16 cannot keep all these digits, so the value is 2048.0",
			"1.0000000000000000000001L": "lost-digits",
			"1e-5000L":                  "becomes-zero",
			"1e5000L":                   "silently becomes the long double inf",
			"0x10000000000000001":       "silently becomes the int 1",
		},
		"java":         {"0xFFFFFFFF -0x80000000 0x8000000000000000L 0755": "", "1e-999": "error: 1:1: overflow"},
		"java+lenient": {"0xFFFFFFFF": ""},
		"lua": {
			"0xffffffffffffffff":  "",
			"9223372036854775808": "silent-overflow: the number is out of range for integer, and silently becomes the float 9.223372036854776e+18 (write 9.223372036854776e18 if that is meant)",
		},
		"ada":                {"3#0.1# 0.1 1.0E-9999 1E99": ""},
		"ruby":               {"0.1r 010r 0d010 0.1ri": ""},
		"yaml11":             {"1:30.1 190:20:30 010:20.5": "readers-differ", "1:30.00000000000000000001": "lost-digits"},
		"kubernetes":         {"100m 1.5Gi 007k": "", "0.1n": "lost-digits", "8Ei": "silently becomes the quantity 9223372036854775807"},
		"kubernetes+lenient": {"8Ei": "silent-overflow"},
		"sizes":              {"007K 0.1K 0.123456K": "", "010K": "(write 10K, or 8K if octal is meant)", "1.00000001K 16777217Kf": "lost-digits"},
	} {
		d := sizes()
		if name != "sizes" {
			var err error
			d, err = dialects.Lookup(name)
			if err != nil {
				t.Fatal(err)
			}
		}
		for texts, want := range cases {
			for _, text := range strings.Fields(texts) {
				got := verdict(d, text)
				if !strings.Contains(got, want) || (got == "") != (want == "") {
					t.Errorf("%s: %s gives %q, want %q", name, text, got, want)
				}
			}
		}
	}
}
