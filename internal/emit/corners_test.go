package emit_test

import (
	"math/big"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// The zero of 017 is a prefix, and that of 017.5 a digit, so each needs its own marks.
type zeroLiteral struct {
	Float  *zeroFloat `parser:"  @@"`
	Octal  *zeroOctal `parser:"| @@"`
	Digits string     `parser:"| @(Zero | Digits)"`
}

type zeroFloat struct {
	Digits   string `parser:"@(Zero Digits? | Digits)"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Zero | Digits)"`
}

type zeroOctal struct {
	Prefix string `parser:"@Zero"`
	Digits string `parser:"@Digits"`
}

type bareLiteral struct {
	Prefix string `parser:"@Prefix?"`
	Digits string `parser:"@Digits"`
}

// bare has next to no feature, so nearly all of its reader is folded away.
func bare(name, refused, digits string, base int, t eval.Type) *grammar.Dialect {
	return grammar.New[bareLiteral](grammar.Spec{
		Name:     name,
		Lexer:    lexer.Rules{"Root": {{Name: "Prefix", Pattern: `#`}, {Name: "Digits", Pattern: digits}}},
		Bases:    map[string]int{"#": base},
		Refusals: []grammar.Refusal{{Pattern: refused, Why: "wrong prefix"}},
		Types:    eval.Rules{Literals: []eval.Rule{{Type: t}}},
	})
}

type quantity struct {
	Sign     string `parser:"@'-'?"`
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits )?"`
	Suffix   string `parser:"@Unit"`
}

func withUnits(name string, rounding eval.Rounding) *grammar.Dialect {
	return grammar.New[quantity](grammar.Spec{
		Name:  name,
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}, {Name: "Unit", Pattern: `[mth]`}, {Name: "Mark", Pattern: `[-.]`}}},
		Types: eval.Rules{
			Literals: []eval.Rule{{Suffixes: []string{"m", "t", "h"}, Type: eval.Signed("int", 64), Rounding: rounding}},
			Scales:   map[string]*big.Rat{"m": big.NewRat(1, 1000), "t": big.NewRat(1, 3), "h": big.NewRat(3600e9, 1)},
		},
	})
}

func cornerDialects() []*grammar.Dialect {
	intAndFloat := []eval.Rule{{Form: ast.Integer, Type: eval.Signed("int", 64)}, {Form: ast.Float, Type: eval.Float("float", 64)}}
	zero := grammar.New[zeroLiteral](grammar.Spec{
		Name:  "zero",
		Lexer: lexer.Rules{"Root": {{Name: "Zero", Pattern: `0`}, {Name: "Digits", Pattern: `[1-9][0-9]*`}, {Name: "Point", Pattern: `\.`}}},
		Bases: map[string]int{"0": 8},
		Types: eval.Rules{Literals: intAndFloat},
	})
	// The end of the text must not be taken for a character.
	unended := lookup("json")[0].Derive("unended", func(s *grammar.Spec) {
		s.Types.Literals = intAndFloat
		s.Ends = []grammar.End{{Next: `$`, Literal: `7`, Verdict: grammar.NoLiteral}}
	})
	return []*grammar.Dialect{
		zero, unended, withUnits("exact", 0), withUnits("rounded", eval.HalfToEven),
		bare("bytes", `#`, `[0-9]+`, 10, eval.Unsigned("byte", 8)),
		bare("floats", `#`, `[0-9]+`, 10, eval.Float("float", 32)),
		bare("quads", `#`, `[0-9]+`, 10, eval.Float("quad", 128)),
		bare("decimals", `#`, `[0-9]+`, 10, eval.Decimal("decimal")),
		bare("imaginary", `^[^#]`, `[01]+`, 2, eval.Imaginary("imaginary")),
		bare("words", `^[^#]`, `[0-9a-z]+`, 36, eval.Unbounded("word")),
	}
}

func TestCorners(t *testing.T) {
	if !isDeep {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	holdAll(t, generateAll(cornerDialects()), 200)
}
