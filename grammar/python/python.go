// Package python declares the numeric literals of Python 3.11.
package python

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Prefixed *prefixed `parser:"( @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
}

// Padded digits, such as 07, need a point, an exponent or a j after them.
type decimal struct {
	Digits   string    `parser:"( @(Digits | Padded (?= '.' | E | J))"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @(Digits | Padded)? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( E @(('-' | '+')? (Digits | Padded)) )?"`
	Suffix   string    `parser:"@J?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | Padded)"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "python",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Padded", Pattern: `0(_?0)*_?[1-9](_?[0-9])*`},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "E", Pattern: `[eE]`},
				{Name: "J", Pattern: `[jJ]`},
				{Name: "Mark", Pattern: `[-+.]`},
			},
			"Hex":    {{Name: "HexDigits", Pattern: `(_?[0-9a-fA-F])+`}},
			"Octal":  {{Name: "OctalDigits", Pattern: `(_?[0-7])+`}},
			"Binary": {{Name: "Bits", Pattern: `(_?[01])+`}},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			{Suffixes: []string{"j", "J"}, Type: eval.Imaginary("imaginary"), Lenient: eval.Infinity()},
		}},
	}, options...)
}
