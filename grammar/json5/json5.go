// Package json5 declares the numeric literals of JSON5 1.0.
package json5

import (
	"math"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type number struct {
	Sign     string   `parser:"@('-' | '+')?"`
	Constant string   `parser:"( @Constant"`
	Hex      *hex     `parser:"| @@"`
	Decimal  *decimal `parser:"| @@ )"`
}

type hex struct {
	Prefix string `parser:"@Hex"`
	Digits string `parser:"@HexDigits"`
}

// Padded digits, which have a leading zero, cannot come first.
type decimal struct {
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @(Digits | Padded)? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( ('e' | 'E') @(('-' | '+')? (Digits | Padded)) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | Padded)"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[number](grammar.Spec{
		Name: "json5",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Padded", Pattern: `0[0-9]+`},
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "Constant", Pattern: `Infinity|NaN`},
				{Name: "Mark", Pattern: `[-+.eE]`},
			},
			"Hex": {{Name: "HexDigits", Pattern: `[0-9a-fA-F]+`}},
		},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Unbounded("int")},
				{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			},
			Constants: map[string]float64{"Infinity": math.Inf(1), "NaN": math.NaN()},
		},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
