package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/rhai"
)

func TestHintsAvoidWhatIsRejected(t *testing.T) {
	for _, c := range []struct{ dialect, input, want string }{
		{"rhai", "−0x10", "write -16"},
		{"rhai", "- 0x10", "write -16"},
		{"rhai", "-0x10;", "write -16"},
		{"rhai", "４２.", "write 42.0"},
		{"rhai+no_float+decimal", "1.e5", "write 100000.0"},
		{"grimoire", "0xFF_u", "write 255u"},
		{"grimoire", "0xFF_", "write 0xFF"},
		{"grimoire", "0xFFFFFFFF_", "write 4294967295"},
		{"grimoire", "01_b", "write 1b"},
		{"grimoire", "00_b", ""},
		{"grimoire", "-2147483648_", ""},
	} {
		d, err := dialects.Lookup(c.dialect)
		if err != nil {
			t.Fatal(err)
		}
		_, err = d.Parse(c.input)
		var fault *ast.Error
		if !errors.As(err, &fault) || fault.Hint != c.want {
			t.Errorf("%s: %s gives %v, want the hint %q", c.dialect, c.input, err, c.want)
		}
	}
}

func TestWrongDifferencesAreRefused(t *testing.T) {
	type digits struct {
		Digits string `parser:"@Digits"`
	}
	padded := func(lit ast.Literal, _ eval.Value) bool { return lit.Digits[0] == '0' }
	for want, difference := range map[string]grammar.Difference{
		"is incomplete":       {Why: "padded", Example: "01"},
		"is no valid literal": {Why: "padded", Example: "0x", Rejects: padded},
		"its own example":     {Why: "padded", Example: "10", Rejects: padded},
	} {
		err := grammar.New[digits](grammar.Spec{
			Name:        "padded",
			Lexer:       lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}}},
			Types:       eval.Rules{Literals: []eval.Rule{{Form: ast.Integer, Type: eval.Unbounded("int")}}},
			Differences: []grammar.Difference{difference},
		}).Build()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func ExampleDialect_Differences() {
	for _, known := range rhai.New(rhai.NoFloat).Differences() {
		fmt.Println(known.Example+":", known.Why)
	}
	// Output: -0x10: Rhai rejects a minus straight before a prefix
}
