// Package rust declares the numeric literals of Rust 2021, on a 64-bit target.
package rust

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Rust has no unary plus.
type literal struct {
	Sign     string    `parser:"@'-'?"`
	Prefixed *prefixed `parser:"( @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
	Suffix string `parser:"@IntegerSuffix?"`
}

// A point with no digit after it must end the literal: 1.f32 is a field.
type decimal struct {
	Digits   string `parser:"@Digits"`
	Suffix   string `parser:"( @IntegerSuffix"`
	Point    bool   `parser:"| @'.'"`
	Fraction string `parser:"  ( @Digits"`
	Pointed  *tail  `parser:"    @@? )?"`
	Whole    *tail  `parser:"| @@ )?"`
}

// The tail of a float is an exponent, a suffix or both.
type tail struct {
	Exponent string  `parser:"E @(('-' | '+')? Separators? Digits)"`
	Scaled   *suffix `parser:"@@?"`
	Plain    *suffix `parser:"| @@"`
}

type suffix struct {
	Suffix string `parser:"@FloatSuffix"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	// With its lint allowed, rustc wraps any integer that it can read at all.
	wrap, infinity := eval.Wrap(128), eval.Infinity()
	rules := []eval.Rule{
		{Form: ast.Integer, Type: eval.Signed("i32", 32), Lenient: wrap},
		{Form: ast.Float, Type: eval.Float("f64", 64), Lenient: infinity},
	}
	for _, t := range []eval.Type{
		eval.Signed("i8", 8), eval.Signed("i16", 16), eval.Signed("i32", 32),
		eval.Signed("i64", 64), eval.Signed("i128", 128), eval.Signed("isize", 64),
		eval.Unsigned("u8", 8), eval.Unsigned("u16", 16), eval.Unsigned("u32", 32),
		eval.Unsigned("u64", 64), eval.Unsigned("u128", 128), eval.Unsigned("usize", 64),
	} {
		rules = append(rules, eval.Rule{Suffixes: []string{t.Name()}, Type: t, Lenient: wrap})
	}
	for _, t := range []eval.Type{eval.Float("f32", 32), eval.Float("f64", 64)} {
		rules = append(rules, eval.Rule{Suffixes: []string{t.Name()}, Type: t, Lenient: infinity})
	}

	integerSuffix := lexer.Rule{Name: "IntegerSuffix", Pattern: `[iu](8|16|32|64|128|size)`}
	return grammar.New[literal](grammar.Spec{
		Name: "rust",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0o`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0b`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9][0-9_]*`},
				{Name: "Separators", Pattern: `_+`},
				{Name: "E", Pattern: `[eE]`},
				{Name: "Mark", Pattern: `[-+.]`},
				{Name: "FloatSuffix", Pattern: `f32|f64`},
				integerSuffix,
			},
			"Hex":    {{Name: "HexDigits", Pattern: `_*[0-9a-fA-F][0-9a-fA-F_]*`}, integerSuffix},
			"Octal":  {{Name: "OctalDigits", Pattern: `_*[0-7][0-7_]*`}, integerSuffix},
			"Binary": {{Name: "Bits", Pattern: `_*[01][01_]*`}, integerSuffix},
		},
		Types:  eval.Rules{Literals: rules},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
