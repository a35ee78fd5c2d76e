package eval_test

import (
	"fmt"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

func ExampleTruncate() {
	rules := eval.Rules{Lenient: true, Literals: []eval.Rule{{
		Type:    eval.Signed("i8", 8),
		Wider:   []eval.Type{eval.Signed("i16", 16)},
		Lenient: eval.Truncate(16, eval.Signed("i32", 32)),
	}}}
	for _, digits := range []string{"65535", "65537", "66536"} {
		v, _ := rules.Eval(ast.Literal{Sign: "-", Digits: digits})
		fmt.Println(v.Type(), v, v.Loss())
	}
	// Output:
	// i32 -65535 promoted
	// i8 -1 wrapped
	// i16 -1000 wrapped
}

func TestAMeaninglessTruncateIsRefused(t *testing.T) {
	integer := eval.Signed("i8", 8)
	float := eval.Float("f32", 32)
	for name, rule := range map[string]eval.Rule{
		"no bits":       {Type: integer, Lenient: eval.Truncate(0, integer)},
		"too many bits": {Type: integer, Lenient: eval.Truncate(65537, integer)},
		"to a float":    {Type: integer, Lenient: eval.Truncate(8, float)},
		"of a float":    {Type: float, Lenient: eval.Truncate(8, integer)},
	} {
		rules := eval.Rules{Literals: []eval.Rule{rule}}
		if rules.Check() == nil {
			t.Errorf("%s: the rule passes", name)
		}
	}
}
