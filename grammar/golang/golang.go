// Package golang declares the numeric literals of Go 1.26, as the dialect "go".
package golang

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	HexFloat *hexFloat `parser:"( @@"`
	Prefixed *prefixed `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@ )"`
	Suffix   string    `parser:"@'i'?"`
}

// A separator may follow a prefix, but not a point.
type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@('_'? (HexDigits | OctalDigits | Bits))"`
}

type hexFloat struct {
	Prefix   string    `parser:"@Hex"`
	Digits   string    `parser:"( @('_'? HexDigits)"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @HexDigits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"P @(('-' | '+')? Digits)"`
}

type decimal struct {
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @Digits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( ('e' | 'E') @(('-' | '+')? Digits) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing,
// because the compiler lets no overflow pass.
func New(options ...grammar.Option) *grammar.Dialect {
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+._eEi]`}
	imaginary := eval.Imaginary("imaginary").WithoutNegativeZero()
	return grammar.New[literal](grammar.Spec{
		Name: "go",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				mark,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Pop()},
				mark,
			},
			"Octal":  {{Name: "OctalDigits", Pattern: `[0-7](_?[0-7])*`}, mark},
			"Binary": {{Name: "Bits", Pattern: `[01](_?[01])*`}, mark},
		},
		Bases: map[string]int{"0b": 2, "0": 8, "0o": 8, "0x": 16},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Form: ast.Float, Type: eval.Float("float64", 64).WithoutNegativeZero()},
			// A leading zero alone is no prefix here, so 017i is 17i.
			{Form: ast.PlainInteger | ast.Float, Suffixes: []string{"i"}, Type: imaginary},
			{Form: ast.PrefixedInteger, Suffixes: []string{"i"}, Pattern: `^0[bBoOxX]`, Type: imaginary},
		}},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
