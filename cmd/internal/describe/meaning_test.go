package describe_test

import (
	"math/big"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

func TestAWidthHoldsItsExample(t *testing.T) {
	type sized struct {
		Width  string `parser:"@Digits Mark"`
		Digits string `parser:"@Digits"`
	}
	checkEnd(t, declare[sized](`'`, grammar.Spec{Types: integersOf(32)}), "8'17 int[8] 17", "8'017 int[8] 17")
}

func TestACustomPartHasTellingDigits(t *testing.T) {
	type ratio struct {
		Custom string `parser:"@(Digits Mark Digits)"`
	}
	types := eval.Rules{
		Literals: []eval.Rule{{Type: eval.Rational("ratio")}},
		Custom: func(lit ast.Literal) (*big.Rat, error) {
			size, ok := new(big.Rat).SetString(lit.Custom)
			if !ok {
				return nil, eval.ErrDivisionByZero
			}
			return size, nil
		},
	}
	checkEnd(t, declare[ratio](`/`, grammar.Spec{Types: types}), "2/3 ratio 2/3")
}

func TestASuffixIsWorkedOnce(t *testing.T) {
	type amount struct {
		Digits   string `parser:"@Digits"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @Digits )?"`
		Suffix   string `parser:"@('h' | 'k' | 'x')?"`
	}
	types := eval.Rules{
		Literals: []eval.Rule{
			{Suffixes: []string{"", "h", "k"}, Type: eval.Rational("size")},
			{Suffixes: []string{"x"}, Type: eval.Rational("exact")},
		},
		Scales: map[string]*big.Rat{"h": big.NewRat(100, 1), "k": big.NewRat(1000, 1)},
	}
	checkEnd(t, declare[amount](`[.hkx]`, grammar.Spec{Types: types}),
		"17h size 1700",
		"17k size 17000",
		"17x exact 17",
		"017 size 17 h k x",
		"12.5 size 25/2 h k x")
}
