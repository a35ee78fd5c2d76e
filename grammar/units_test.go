package grammar_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type quantity struct {
	Sign     string `parser:"@'-'?"`
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits )?"`
	Suffix   string `parser:"@Unit"`
}

func Example_units() {
	durations := grammar.New[quantity](grammar.Spec{
		Name: "durations",
		Lexer: lexer.Rules{"Root": {
			{Name: "Digits", Pattern: `[0-9]+`}, {Name: "Unit", Pattern: `ns|ms|h`}, {Name: "Mark", Pattern: `[-.]`},
		}},
		Types: eval.Rules{
			Literals: []eval.Rule{{Suffixes: []string{"ns", "ms", "h"}, Type: eval.Signed("duration", 64)}},
			Scales:   map[string]*big.Rat{"ns": big.NewRat(1, 1), "ms": big.NewRat(1e6, 1), "h": big.NewRat(3600e9, 1)},
		},
	})
	fmt.Println(grammar.As[int64](durations, "1.5ms"))
	_, err := durations.Eval("1.5ns")
	fmt.Println(err)
	// Output:
	// 1500000 <nil>
	// 1:1: inexact: 1.5ns is not a whole number, so it is no duration
}

var factors = map[string]*big.Rat{
	"m": big.NewRat(1, 1000), "t": big.NewRat(1, 3), "u": big.NewRat(1, 1),
	"Ki": big.NewRat(1<<10, 1), "Ei": big.NewRat(1<<60, 1), "h": big.NewRat(3600e9, 1),
}

var unitNames = []string{"m", "t", "u", "Ki", "Ei", "h"}

func withUnits(rule eval.Rule) *grammar.Dialect {
	rule.Suffixes = unitNames
	return grammar.New[quantity](with(spec(`Digits=\d+ Unit=[mtuh]|[KE]i Mark=[-.]`, rule), func(s *grammar.Spec) { s.Types.Scales = factors }))
}

func TestAScaledIntegerIsExactOrAnError(t *testing.T) {
	random := rand.New(rand.NewPCG(28, 1))
	exact, cut := withUnits(eval.Rule{Type: eval.Signed("int", 64)}), withUnits(eval.Rule{Type: eval.Signed("int", 64), Rounding: eval.TowardZero})
	for range 5000 {
		number := []string{"", "-"}[random.IntN(2)] + fmt.Sprint(random.Uint64()>>random.IntN(65))
		number += []string{"", ".0", ".5", ".125", ".3", ".000000000000000000867361737988403547205962240695953369140625"}[random.IntN(6)]
		unit := unitNames[random.IntN(len(unitNames))]
		want, _ := new(big.Rat).SetString(number)
		want.Mul(want, factors[unit])
		whole := new(big.Int).Quo(want.Num(), want.Denom())

		for _, d := range []*grammar.Dialect{exact, cut, exact.Interpreted()} {
			v, _, err := d.EvalPrefix(number + unit + ", 1")
			got, _ := v.Int64()
			isRight := err == nil && got == whole.Int64() && (v.Loss() == eval.Exact) == want.IsInt()
			switch {
			case d != cut && !want.IsInt():
				isRight = errors.Is(err, eval.ErrInexact) || errors.Is(err, ast.ErrOverflow) && !whole.IsInt64()
			case !whole.IsInt64():
				isRight = errors.Is(err, ast.ErrOverflow)
			}
			if !isRight {
				t.Fatalf("%s%s gives %v (%v), %v; it is %s", number, unit, v, v.Loss(), err, want.RatString())
			}
		}
	}
}

func TestAUnitsIntegerIsLikeAnyOther(t *testing.T) {
	d := withUnits(eval.Rule{Type: eval.Signed("int", 64)})
	x, _ := d.Eval("1.5Ki")
	y, _ := d.Eval("1000u")
	if sum, err := x.Add(y); err != nil || sum.Any() != int64(2536) {
		t.Errorf("1.5Ki + 1000 gives %v, %v", sum, err)
	}
}

// In R, 1.0L is an integer, and 1.5L a double.
func TestASuffixMayMakeAWholeFractionAnInteger(t *testing.T) {
	rule := eval.Rule{Suffixes: []string{"L"}, Type: eval.Signed("integer", 32), Wider: []eval.Type{eval.Float("double", 64)}}
	d := grammar.New[quantity](spec(`Digits=\d+ Unit=L Mark=[-.]`, rule))
	for text, want := range map[string]string{"1.0L": "integer 1", "1.5L": "double 1.5", "3000000000L": "double 3000000000.0"} {
		if v, err := d.Eval(text); err != nil || fmt.Sprint(v.Type(), v) != want {
			t.Errorf("%s gives %v %v (%v), want %s", text, v.Type(), v, err, want)
		}
	}
}

func TestInfinityFollowsAWiderFloat(t *testing.T) {
	rule := eval.Rule{Type: eval.Signed("int", 8), Wider: []eval.Type{eval.Float("half", 16)}, Overflow: eval.Infinity()}
	v, err := grammar.New[digitsOnly](spec(`D=\d+`, rule)).Eval("70000")
	if err != nil || v.Type().Name() != "half" || !math.IsInf(v.NearestFloat64(), 1) {
		t.Errorf("70000 gives %v %v (%v)", v.Type(), v, err)
	}
}

func TestAnyCaseHoldsForConstants(t *testing.T) {
	declare := func(constants map[string]float64) *grammar.Dialect {
		return grammar.New[constantOrDigits](with(spec(`C=(?i)inf(inity)?|nan D=\d+`, integers, floats), func(s *grammar.Spec) {
			s.Types.Constants, s.Types.AnyCase = constants, true
		}))
	}
	d := declare(map[string]float64{"inf": math.Inf(1), "infinity": math.Inf(1), "NaN": math.NaN(), "nan": math.NaN()})
	for text, want := range map[string]string{"inf": "+Inf", "InFiNiTy": "+Inf", "NAN": "NaN"} {
		for _, way := range []*grammar.Dialect{d, d.Interpreted()} {
			if v, err := way.Eval(text); err != nil || fmt.Sprint(v.NearestFloat64()) != want {
				t.Errorf("%s gives %v (%v), want %s", text, v, err, want)
			}
		}
	}
	if declare(map[string]float64{"inf": math.Inf(1), "infinity": math.Inf(1), "nan": math.NaN(), "NAN": 0}).Build() == nil {
		t.Error("one name may have two values")
	}
}
