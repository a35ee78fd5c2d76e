package eval_test

import (
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

func TestTheRuleIsTheOneThatEvalApplies(t *testing.T) {
	rules := eval.Rules{Literals: []eval.Rule{
		{Form: ast.Scientific, Type: eval.Rational("scientific")},
		{Form: ast.Float, Type: eval.Float("float", 64)},
		{Suffixes: []string{"u", ""}, Type: eval.Unsigned("first", 8)},
		{Suffixes: []string{"u", "l"}, Type: eval.Signed("second", 8)},
	}}
	for want, lit := range map[int]ast.Literal{
		0:  {Digits: "1", Exponent: "2"},
		1:  {Digits: "1", Point: true, Fraction: "5", Exponent: "2"},
		2:  {Digits: "1", Suffix: "u"},
		3:  {Digits: "1", Suffix: "l"},
		-1: {Digits: "1", Suffix: "U"},
	} {
		if got := rules.RuleIndex(lit); got != want {
			t.Errorf("%+v gets rule %d, want %d", lit, got, want)
		}
		rule, ok := rules.RuleFor(lit)
		v, err := rules.Eval(lit)
		if ok != (err == nil) || rule.Type != v.Type() {
			t.Errorf("%+v gets the type %s, but Eval gives %s, %v", lit, rule.Type, v.Type(), err)
		}
	}
}
