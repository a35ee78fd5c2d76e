package host_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
)

// typeset has quadruple floats, and the minus of print beside the hyphen.
func typeset() *grammar.Dialect {
	type literal struct {
		Sign     string `parser:"@('-' | '−')?"`
		Digits   string `parser:"@Digits"`
		Exponent string `parser:"( 'e' @('-'? Digits) )?"`
	}
	return grammar.New[literal](grammar.Spec{
		Name:  "typeset",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Mark", Pattern: `[-−e]`}}},
		Minus: '−',
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Float("quad", 128)}}},
	})
}

func TestASecondMinusMayBeBinary(t *testing.T) {
	type difference struct {
		Left  host.Number `parser:"@@ '−'"`
		Right host.Number `parser:"@@"`
	}
	parser := participle.MustBuild[difference](host.Lexer(typeset(), nil))
	for text, want := range map[string]string{"3−2": "3.0 2.0", "−3−−2": "-3.0 -2.0"} {
		d, err := parser.ParseString("", text)
		if err != nil || fmt.Sprint(d.Left.Value(), d.Right.Value()) != want {
			t.Errorf("%s gives %v, %v; want %s", text, d, err, want)
		}
	}
}

func TestAGoFloatRoundsAFinerOne(t *testing.T) {
	type pair struct {
		Narrow host.Of[float64] `parser:"@@"`
		Number host.Number      `parser:"@@"`
	}
	parser := participle.MustBuild[pair](host.Lexer(typeset(), nil))
	p, err := parser.ParseString("", "1e-1 1e400")
	if err != nil || p.Narrow.Value() != 0.1 || p.Number.Value().String() != "1e+400" {
		t.Errorf("got %v, %v", p, err)
	}
	_, err = parser.ParseString("", "1e400 1")
	if !errors.Is(err, ast.ErrOverflow) {
		t.Errorf("1e400 as a float64 gives %v", err)
	}
}
