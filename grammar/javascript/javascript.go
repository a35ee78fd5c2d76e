// Package javascript declares the numeric literals of ECMAScript 2023, in strict mode.
package javascript

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	BigInt *bigInt `parser:"  @@"`
	Number *number `parser:"| @@"`
}

// Unary plus throws on a bigint.
type bigInt struct {
	Sign     string    `parser:"@'-'?"`
	Prefixed *prefixed `parser:"( @@"`
	Digits   string    `parser:"| @Digits )"`
	Suffix   string    `parser:"@'n'"`
}

type number struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Prefixed *prefixed `parser:"( @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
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
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.eEn]`}
	return grammar.New[literal](grammar.Spec{
		Name: "javascript",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Padded", Pattern: `0(_?[0-9])+`},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				mark,
			},
			"Hex":    {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`}, mark},
			"Octal":  {{Name: "OctalDigits", Pattern: `[0-7](_?[0-7])*`}, mark},
			"Binary": {{Name: "Bits", Pattern: `[01](_?[01])*`}, mark},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Type: eval.Float("number", 64), Lenient: eval.Infinity()},
			{Form: ast.Integer, Suffixes: []string{"n"}, Type: eval.Unbounded("bigint")},
		}},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
