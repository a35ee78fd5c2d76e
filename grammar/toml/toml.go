// Package toml declares the numeric literals of TOML 1.0.
package toml

import (
	"math"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// A prefix takes no sign.
type literal struct {
	Prefixed *prefixed `parser:"  @@"`
	Sign     string    `parser:"| @('-' | '+')?"`
	Constant string    `parser:"  ( @Constant"`
	Decimal  *decimal  `parser:"  | @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
}

// Padded digits, which have a leading zero, cannot come first.
type decimal struct {
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @(Digits | Padded) )?"`
	Exponent string `parser:"( ('e' | 'E') @(('-' | '+')? (Digits | Padded)) )?"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "toml",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0o`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0b`, Action: lexer.Push("Binary")},
				{Name: "Padded", Pattern: `0(_?[0-9])+`},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "Constant", Pattern: `inf|nan`},
				{Name: "Mark", Pattern: `[-+.eE]`},
			},
			"Hex":    {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`}},
			"Octal":  {{Name: "OctalDigits", Pattern: `[0-7](_?[0-7])*`}},
			"Binary": {{Name: "Bits", Pattern: `[01](_?[01])*`}},
		},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Signed("integer", 64)},
				{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			},
			Constants: map[string]float64{"inf": math.Inf(1), "nan": math.NaN()},
		},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
