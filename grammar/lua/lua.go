// Package lua declares the numerals of Lua 5.4, with 64-bit integers and floats.
package lua

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Lua has no unary plus. Both bases have the same parts, and the lexer tells
// their digits and their exponent's marker apart.
type literal struct {
	Sign     string    `parser:"@'-'?"`
	Prefix   string    `parser:"@Hex?"`
	Digits   string    `parser:"( @(Digits | HexDigits)"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @(Digits | HexDigits)? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( (E | P) @(('-' | '+')? Digits) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	integer := eval.Signed("integer", 64)
	float := eval.Float("float", 64)
	toFloat := eval.Promote(float)
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.]`}
	return grammar.New[literal](grammar.Spec{
		Name: "lua",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "E", Pattern: `[eE]`},
				mark,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `[0-9a-fA-F]+`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Pop()},
				mark,
			},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.PlainInteger, Type: integer, Negation: eval.SignLast, Overflow: toFloat, Lenient: toFloat},
			{Form: ast.PrefixedInteger, Type: integer, Negation: eval.SignLastWrapping, Overflow: eval.Wrap(0)},
			{Form: ast.Float, Type: float, Lenient: eval.Infinity()},
		}},
		Bases:  map[string]int{"0x": 16},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
