// Package rhai declares the numeric literals of the Rhai scripting language.
package rhai

import (
	"fmt"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// The options are named after Rhai's build features.
const (
	OnlyI32  grammar.Option = "only_i32"  // INT is i32, not i64
	F32Float grammar.Option = "f32_float" // FLOAT is f32, not f64
	NoFloat  grammar.Option = "no_float"  // there is no FLOAT
	Decimal  grammar.Option = "decimal"   // there is a type decimal, which float literals have under NoFloat
)

type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Prefixed *prefixed `parser:"( @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

// integer is the whole grammar of a build without floats or decimals.
type integer struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Prefixed *prefixed `parser:"( @@"`
	Digits   string    `parser:"| @Digits )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
}

// A point may end the literal, but then no exponent follows.
type decimal struct {
	Digits   string    `parser:"@Digits"`
	Point    bool      `parser:"( @'.'"`
	Fraction string    `parser:"  ( @Digits"`
	Scaled   *exponent `parser:"    @@? )?"`
	Exponent *exponent `parser:"| @@ )?"`
}

type exponent struct {
	Exponent string `parser:"('e' | 'E') @(('-' | '+') Separators? Digits | Digits)"`
}

// New returns the dialect with the given options, which may include
// [grammar.Lenient]. F32Float with NoFloat gives one that does not build.
func New(options ...grammar.Option) *grammar.Dialect {
	spec := grammar.Spec{
		Name: "rhai",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0_*[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0_*[oO]`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0_*[bB]`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9][0-9_]*`},
				{Name: "Separators", Pattern: `_+`},
				{Name: "Mark", Pattern: `[-+.eE]`},
			},
			"Hex":    {{Name: "HexDigits", Pattern: `_*[0-9a-fA-F][0-9a-fA-F_]*`}},
			"Octal":  {{Name: "OctalDigits", Pattern: `_*[0-7][0-7_]*`}},
			"Binary": {{Name: "Bits", Pattern: `_*[01][01_]*`}},
		},
		Types:       types(options),
		Ends:        ends(),
		Source:      source(),
		Differences: differences(options),
		Options:     []grammar.Option{OnlyI32, F32Float, NoFloat, Decimal},
		Exclusive:   [][2]grammar.Option{{F32Float, NoFloat}},
	}
	if slices.Contains(options, NoFloat) && !slices.Contains(options, Decimal) {
		return grammar.New[integer](spec, options...)
	}
	return grammar.New[literal](spec, options...)
}

func types(options []grammar.Option) eval.Rules {
	f32, f64, decimal := eval.Float("f32", 32), eval.Float("f64", 64), eval.Decimal("decimal")
	whole, float := eval.Signed("i64", 64), f64
	if slices.Contains(options, OnlyI32) {
		whole = eval.Signed("i32", 32)
	}
	if slices.Contains(options, F32Float) {
		float = f32
	}
	rules := eval.Rules{Aliases: map[string]eval.Type{"INT": whole}}
	for bits := 8; bits <= 64; bits *= 2 {
		rules.Host = append(rules.Host, eval.Signed(fmt.Sprint("i", bits), bits), eval.Unsigned(fmt.Sprint("u", bits), bits))
	}
	if rules.Host = append(rules.Host, f32, f64); slices.Contains(options, Decimal) {
		rules.Host = append(rules.Host, decimal)
	}

	plain := eval.Rule{Form: ast.PlainInteger, Type: whole}
	var floats []eval.Rule
	switch {
	case !slices.Contains(options, NoFloat):
		rules.Aliases["FLOAT"], plain.Lenient = float, eval.Promote(float)
		floats = []eval.Rule{{Form: ast.Float, Type: float, Lenient: eval.Infinity()}}
	case slices.Contains(options, Decimal):
		plain.Lenient = eval.Promote(decimal)
		floats = []eval.Rule{{Form: ast.Float, Type: decimal}}
	}
	rules.Literals = append([]eval.Rule{plain, {Form: ast.PrefixedInteger, Type: whole, Lenient: eval.Wrap(whole.Bits())}}, floats...)
	return rules
}
