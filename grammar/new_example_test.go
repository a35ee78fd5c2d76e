package grammar_test

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

func ExampleNew() {
	type literal struct {
		Prefix string `parser:"@'%'"`
		Digits string `parser:"@Bits"`
	}
	d := grammar.New[literal](grammar.Spec{
		Name: "mask",
		Lexer: lexer.Rules{"Root": {
			{Name: "Mark", Pattern: `%`},
			{Name: "Bits", Pattern: `[01](_?[01])*`},
		}},
		Bases: map[string]int{"%": 2},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("byte", 8)}}},
	})
	fmt.Println(d.Eval("%1010_0101"))
	// Output: 165 <nil>
}
