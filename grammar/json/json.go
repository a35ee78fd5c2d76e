// Package json declares the numeric literals of JSON, as RFC 8259 has them.
package json

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Padded digits, which have a leading zero, cannot come first.
type number struct {
	Sign     string `parser:"@'-'?"`
	Digits   string `parser:"@Int"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @(Int | Padded) )?"`
	Exponent string `parser:"( ('e' | 'E') @(('-' | '+')? (Int | Padded)) )?"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[number](grammar.Spec{
		Name: "json",
		Lexer: lexer.Rules{"Root": {
			{Name: "Padded", Pattern: `0[0-9]+`},
			{Name: "Int", Pattern: `[0-9]+`},
			{Name: "Mark", Pattern: `[-+.eE]`},
		}},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
		}},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
