// Package grimoire declares the numeric literals of the Grimoire language.
package grimoire

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Prefixed *prefixed `parser:"( @@"`
	Float    *float    `parser:"| @@"`
	Whole    *whole    `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
	Suffix string `parser:"@IntegerSuffix?"`
}

// The point may come first, but never last.
type float struct {
	Digits   string `parser:"@Digits?"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits"`
	Suffix   string `parser:"@FloatSuffix?"`
}

type whole struct {
	Digits string `parser:"@Digits"`
	Suffix string `parser:"@(IntegerSuffix | FloatSuffix)?"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	const overflow = "OverflowError"
	var (
		signed   = eval.Signed("int", 32).Raising(overflow)
		unsigned = eval.Unsigned("uint", 32).Raising(overflow)
		octet    = eval.Unsigned("byte", 8).Raising(overflow)
		single   = eval.Float("float", 32).Raising(overflow)
		double   = eval.Float("double", 64).Raising(overflow)
		suffix   = lexer.Rule{Name: "IntegerSuffix", Pattern: `[uUbB]`}
	)
	return grammar.New[literal](grammar.Spec{
		Name: "grimoire",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
				// With nothing after it, 0b is the byte zero.
				{Name: "Binary", Pattern: `0[bB]\B`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9](_*[0-9])*`},
				{Name: "Mark", Pattern: `[-+.]`},
				{Name: "FloatSuffix", Pattern: `[fFdD]`},
				suffix,
			},
			"Hex":    {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_*[0-9a-fA-F])*`}, suffix},
			"Octal":  {{Name: "OctalDigits", Pattern: `[0-7](_*[0-7])*`}, suffix},
			"Binary": {{Name: "Bits", Pattern: `[01](_*[01])*`}, suffix},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: signed, Wider: []eval.Type{unsigned}},
			{Form: ast.Float, Type: double, Lenient: eval.Infinity()},
			{Suffixes: []string{"u", "U"}, Type: unsigned},
			{Suffixes: []string{"b", "B"}, Type: octet},
			{Suffixes: []string{"f", "F"}, Type: single, Lenient: eval.Infinity()},
			{Suffixes: []string{"d", "D"}, Type: double, Lenient: eval.Infinity()},
		}},
		Source:      source(),
		Differences: differences(),
		Ends:        ends(),
	}, options...)
}
