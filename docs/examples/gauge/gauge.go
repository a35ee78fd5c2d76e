// Package gauge declares the numbers of a made-up language: 1'000, $FF, 2.5, 7L.
package gauge

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign    string   `parser:"@'-'?"`
	Real    *float   `parser:"( @@"` // the longer branch comes first
	Integer *integer `parser:"| @@ )"`
}

type float struct {
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits"`
	Exponent string `parser:"( 'e' @('-'? Digits) )?"`
}

type integer struct {
	Prefix string `parser:"@Dollar?"`
	Digits string `parser:"@(Digits | HexDigits)"`
	Suffix string `parser:"@'L'?"`
}

// New returns the dialect.
func New(options ...grammar.Option) *grammar.Dialect {
	mark := lexer.Rule{Name: "Mark", Pattern: `[-.eL]`}
	return grammar.New[literal](grammar.Spec{
		Name: "gauge",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Dollar", Pattern: `\$`, Action: lexer.Push("Hex")},
				{Name: "Digits", Pattern: `[0-9]('?[0-9])*`},
				mark,
			},
			"Hex": {{Name: "HexDigits", Pattern: `[0-9A-F]('?[0-9A-F])*`}, mark},
		},
		Bases:     map[string]int{"$": 16},
		Separator: '\'',
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Signed("short", 16), Lenient: eval.Wrap(16)},
			{Suffixes: []string{"L"}, Type: eval.Signed("long", 64)},
			{Form: ast.Float, Type: eval.Float("real", 32), Lenient: eval.Infinity()},
		}},
	}, options...)
}
