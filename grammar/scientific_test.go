package grammar_test

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// An author who wants 1e3 as an integer must mend the grammar, not the Form.
func TestScientificIntegerIsToldOfItsNegativeExponent(t *testing.T) {
	type literal struct {
		Digits   string `parser:"@Digits"`
		Exponent string `parser:"( 'e' @('-'? Digits) )?"`
	}
	d := grammar.New[literal](grammar.Spec{
		Name:  "scientific",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}, {Name: "Mark", Pattern: `[-e]`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Form: ast.Integer | ast.Scientific, Type: eval.Signed("int", 64)}}},
	})
	err := d.Build()
	if err == nil || !strings.Contains(err.Error(), "exponent may be negative") {
		t.Errorf("Build gives %v, want it to name the negative exponent", err)
	}
}
