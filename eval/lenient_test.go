package eval_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/numlit/numlit/eval"
)

func TestEachStepTakesWhatTheLastLeft(t *testing.T) {
	small := eval.Signed("i8", 8)
	wider := eval.Signed("i16", 16)
	toFloat := eval.Promote(f16)
	for _, c := range []struct {
		steps      eval.Leniency
		text, want string
	}{
		{toFloat.Then(eval.Infinity()), "128", "f16 128.0 promoted"},
		{toFloat.Then(eval.Infinity()), "-65520", "f16 -inf infinite"},
		{toFloat.Then(eval.Saturate()), "-65520", "f16 -65504.0 saturated"},
		{toFloat.Then(eval.Promote(f32)), "65520", "f32 65520.0 promoted"},
		{toFloat.Then(eval.Promote(f32)), "1e39", "overflow"},
		{eval.Wrap(8).Then(toFloat), "255", "i8 -1 wrapped"},
		{eval.Wrap(8).Then(toFloat), "256", "f16 256.0 promoted"},
		{eval.Wrap(8).Then(toFloat), "65520", "overflow"},
		{eval.Wrap(8).Then(toFloat).Then(eval.Infinity()), "65520", "f16 inf infinite"},
		{eval.Promote(wider).Then(eval.Wrap(16)), "65535", "i16 -1 wrapped"},
		{eval.Promote(wider).Then(eval.Wrap(16)), "65536", "overflow"},
		{eval.Promote(bigDecimal.WithLimits(3, 1)).Then(eval.Saturate()), "1000", "bigdecimal 999.9 saturated"},
		{eval.Promote(bigDecimal.WithLimits(3, 1)).Then(eval.Saturate()), "200.25", "overflow"},
	} {
		rules := eval.Rules{Literals: []eval.Rule{{Type: small, Overflow: c.steps, Rounding: eval.HalfToEven}}}
		if err := rules.Check(); err != nil {
			t.Fatal(err)
		}
		v, err := rules.Eval(literal(c.text))
		got := orOverflow(v, err)
		if err == nil {
			got = fmt.Sprint(v.Type(), v, v.Loss())
		}
		if got != c.want || err == nil && !slices.Contains(rules.Types(), v.Type()) {
			t.Errorf("%s is %s of the types %v, want %s", c.text, got, rules.Types(), c.want)
		}
	}
}

func TestStepsThatAreAlikeAreEqual(t *testing.T) {
	var none eval.Leniency
	a, b, c := eval.Wrap(8), eval.Promote(f32), eval.Infinity()
	if a.Then(b).Then(c) != a.Then(b.Then(c)) || none.Then(a).Then(none) != a || a.Then(b) == a {
		t.Error("== does not compare the steps")
	}
}

func TestAStepThatCannotApplyIsRefused(t *testing.T) {
	for i, steps := range []eval.Leniency{
		eval.Wrap(8).Then(eval.Infinity()),
		eval.Promote(f32).Then(eval.Wrap(8)),
		eval.Promote(f32).Then(eval.Promote(eval.Type{})),
		eval.Saturate().Then(eval.Promote(f32)),
		eval.Wrap(0).Then(eval.Promote(f32)),
		eval.Promote(rational).Then(eval.Promote(f32)),
	} {
		rules := eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("i8", 8), Lenient: steps}}}
		if rules.Check() == nil {
			t.Errorf("leniency %d passes", i)
		}
	}
}
