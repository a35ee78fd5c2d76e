// Package yaml11 declares the numbers of YAML 1.1, as PyYAML 6 reads them.
package yaml11

import (
	"math"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Neither NaN nor a float that starts with its point takes a sign.
type scalar struct {
	Constant string    `parser:"  @NaN"`
	Leading  *fraction `parser:"| @@"`
	Signed   *signed   `parser:"| @@"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | Padded)"`
	Exponent string `parser:"( E @Power )?"`
}

type signed struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Constant string    `parser:"( @Infinity"`
	Prefixed *prefixed `parser:"| @@"`
	Float60  *float60  `parser:"| @@"`
	Int60    *int60    `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Binary)"`
	Digits string `parser:"@(HexDigits | Bits)"`
}

// Padded digits, which start with a zero, are octal unless a point follows.
type decimal struct {
	Digits   string `parser:"@(Digits | Padded)"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @(Digits | Padded | Separated)?"`
	Exponent string `parser:"  ( E @Power )? )?"`
}

type int60 struct {
	Digits string `parser:"@Digits"`
	Custom string `parser:"@Groups"`
}

type float60 struct {
	Digits   string `parser:"@(Digits | Padded)"`
	Custom   string `parser:"@Groups"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | Padded | Separated)?"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[scalar](grammar.Spec{
		Name: "yaml11",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Binary", Pattern: `0b`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[1-9][0-9_]*`},
				{Name: "Padded", Pattern: `0[0-9_]*`},
				{Name: "Separated", Pattern: `_[0-9_]*`},
				{Name: "Groups", Pattern: `(?::[0-5]?[0-9])+`},
				{Name: "Infinity", Pattern: `\.(?:inf|Inf|INF)`},
				{Name: "NaN", Pattern: `\.(?:nan|NaN|NAN)`},
				{Name: "E", Pattern: `[eE]`, Action: lexer.Push("Exponent")},
				{Name: "Mark", Pattern: `[-+.]`},
			},
			"Hex":      {{Name: "HexDigits", Pattern: `_*[0-9a-fA-F][0-9a-fA-F_]*`}},
			"Binary":   {{Name: "Bits", Pattern: `_*[01][01_]*`}},
			"Exponent": {{Name: "Power", Pattern: `[-+][0-9]+`}},
		},
		Bases: map[string]int{"0b": 2, "0": 8, "0x": 16},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Unbounded("int")},
				{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			},
			Constants: map[string]float64{
				".inf": math.Inf(1), ".Inf": math.Inf(1), ".INF": math.Inf(1),
				".nan": math.NaN(), ".NaN": math.NaN(), ".NAN": math.NaN(),
			},
			Custom: readBase60,
		},
		Ends:        ends(),
		Differences: differences(),
		Source:      source(),
	}, options...)
}
