// Package verilog declares Verilog's integers, without x and z: 8'hFF, 4'sb1010, 'd5, 12.
package verilog

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign   string `parser:"@('-' | '+')?"`
	Based  *based `parser:"( @@"`
	Digits string `parser:"| @Decimal )"`
}

type based struct {
	Width  string `parser:"@Decimal? Tick"`
	Suffix string `parser:"@Signed?"`
	Prefix string `parser:"@Radix"`
	Digits string `parser:"@Digits"`
}

// New returns the dialect.
func New(options ...grammar.Option) *grammar.Dialect {
	signed := eval.Signed("signed", 32)
	unsigned := eval.Unsigned("unsigned", 32)
	return grammar.New[literal](grammar.Spec{
		Name: "verilog",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Sign", Pattern: `[-+]`},
				{Name: "Decimal", Pattern: `[0-9][0-9_]*`},
				{Name: "Tick", Pattern: `'`},
				{Name: "Signed", Pattern: `[sS]`},
				{Name: "Radix", Pattern: `[bodhBODH]`, Action: lexer.Push("Based")},
			},
			"Based": {{Name: "Digits", Pattern: `[0-9a-fA-F][0-9a-fA-F_]*`}},
		},
		Bases: map[string]int{"b": 2, "o": 8, "d": 10, "h": 16},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.PlainInteger, Type: signed},
			{Type: unsigned, Overflow: eval.Wrap(0), Negation: eval.SignLastWrapping},
			{Suffixes: []string{"s", "S"}, Type: signed, Overflow: eval.Wrap(0), Negation: eval.SignLastWrapping},
		}},
		Source: grammar.Source{
			Extensions: []string{".v"},
			Lexer: lexer.Rules{"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|//.*`},
				{Name: "Operand", Pattern: `[\w$]+|[)\]}]`},
			}},
			Operands: []string{"Operand"},
		},
	}, options...)
}
