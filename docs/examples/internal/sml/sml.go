// Package sml declares Standard ML's numbers: ~5, 0x1F, 0w5, 0wx1F, ~1.5e~3.
package sml

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Word   *word   `parser:"  @@"`
	Signed *signed `parser:"| @@"`
}

type word struct {
	Suffix string `parser:"@Word"`
	Prefix string `parser:"@X?"`
	Digits string `parser:"@(Digits | HexDigits)"`
}

type signed struct {
	Sign    string   `parser:"@'~'?"`
	Hex     *hex     `parser:"( @@"`
	Decimal *decimal `parser:"| @@ )"`
}

type hex struct {
	Prefix string `parser:"@Hex"`
	Digits string `parser:"@HexDigits"`
}

type decimal struct {
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits )?"`
	Exponent string `parser:"( ('e' | 'E') @('~'? Digits) )?"`
}

// New returns the dialect.
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "sml",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Word", Pattern: `0w`},
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "X", Pattern: `x`, Action: lexer.Push("Hex")},
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "Mark", Pattern: `[~.eE]`},
			},
			"Hex": {{Name: "HexDigits", Pattern: `[0-9a-fA-F]+`}},
		},
		Bases: map[string]int{"0x": 16, "x": 16},
		Minus: '~',
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Signed("int", 63)},
			{Suffixes: []string{"0w"}, Type: eval.Unsigned("word", 63)},
			{Form: ast.Float, Type: eval.Float("real", 64)},
		}},
		Source: grammar.Source{
			Extensions: []string{".sml"},
			Lexer: lexer.Rules{"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|\(\*(?s:.*?)\*\)`},
				{Name: "Name", Pattern: `[\w']+`},
			}},
		},
	}, options...)
}
