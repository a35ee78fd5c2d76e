// Package ruby declares the numeric literals of Ruby 3.1, as the dialect "ruby".
package ruby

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

// A bare zero is a prefix too, and the only one that a separator may follow.
type prefixed struct {
	Prefix string `parser:"@(Hex | Decimal | Octal | Binary)?"`
	Digits string `parser:"@(HexDigits | Digits | OctalDigits | Bits | ZeroLed)"`
	Suffix string `parser:"@Suffix?"`
}

type decimal struct {
	Digits   string    `parser:"@Whole"`
	Point    bool      `parser:"( @Point"`
	Fraction string    `parser:"  @Digits )?"`
	Scaled   *exponent `parser:"( @@"`
	Suffix   string    `parser:"| @Suffix )?"`
}

// A literal with an exponent cannot be a Rational.
type exponent struct {
	Exponent string `parser:"E @(('-' | '+')? Digits)"`
	Suffix   string `parser:"@'i'?"`
}

// New returns the dialect. Its one option, [grammar.Lenient], makes an
// overflowing float infinite, as Ruby does.
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name:  "ruby",
		Lexer: tokens(),
		Bases: map[string]int{"0x": 16, "0d": 10, "0o": 8, "0": 8, "0b": 2},
		Types: types(),
		Ends:  ends(),
	}, options...)
}

func tokens() lexer.Rules {
	sign := lexer.Rule{Name: "Sign", Pattern: `[-+]`}
	suffix := lexer.Rule{Name: "Suffix", Pattern: `ri|r|i`}
	e := lexer.Rule{Name: "E", Pattern: `[eE]`, Action: lexer.Push("Decimal")}
	return lexer.Rules{
		"Root": {
			{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
			{Name: "Decimal", Pattern: `0[dD]`, Action: lexer.Push("Decimal")},
			{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
			{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
			{Name: "ZeroLed", Pattern: `0(_?[0-9])+`},
			{Name: "Whole", Pattern: `0|[1-9](_?[0-9])*`},
			{Name: "Point", Pattern: `\.`, Action: lexer.Push("Decimal")},
			e, sign, suffix,
		},
		"Hex":     {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`}, suffix},
		"Decimal": {{Name: "Digits", Pattern: `[0-9](_?[0-9])*`}, {Name: "E", Pattern: e.Pattern}, sign, suffix},
		"Octal":   {{Name: "OctalDigits", Pattern: `[0-7](_?[0-7])*`}, suffix},
		"Binary":  {{Name: "Bits", Pattern: `[01](_?[01])*`}, suffix},
	}
}

func types() eval.Rules {
	imaginary := eval.Imaginary("Complex")
	// An Integer or a Rational coefficient has neither a negative zero nor an infinity.
	exactImaginary := imaginary.WithoutNegativeZero()
	return eval.Rules{Literals: []eval.Rule{
		{Form: ast.Integer, Type: eval.Unbounded("Integer")},
		{Form: ast.Float, Type: eval.Float("Float", 64), Lenient: eval.Infinity()},
		{Suffixes: []string{"r"}, Type: eval.Rational("Rational")},
		{Form: ast.Float, Suffixes: []string{"i"}, Type: imaginary, Lenient: eval.Infinity()},
		{Suffixes: []string{"i", "ri"}, Type: exactImaginary},
	}}
}
