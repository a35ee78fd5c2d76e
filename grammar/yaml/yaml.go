// Package yaml declares the numbers of YAML 1.2's core schema.
package yaml

import (
	"math"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Neither a prefix nor NaN takes a sign.
type scalar struct {
	Constant string    `parser:"  @NaN"`
	Prefixed *prefixed `parser:"| @@"`
	Signed   *signed   `parser:"| @@"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal)"`
	Digits string `parser:"@(HexDigits | OctalDigits)"`
}

type signed struct {
	Sign     string   `parser:"@('-' | '+')?"`
	Constant string   `parser:"( @Infinity"`
	Decimal  *decimal `parser:"| @@ )"`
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
	Fraction string `parser:"@Digits"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[scalar](grammar.Spec{
		Name: "yaml",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0o`, Action: lexer.Push("Octal")},
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "Infinity", Pattern: `\.(?:inf|Inf|INF)`},
				{Name: "NaN", Pattern: `\.(?:nan|NaN|NAN)`},
				{Name: "Mark", Pattern: `[-+.eE]`},
			},
			"Hex":   {{Name: "HexDigits", Pattern: `[0-9a-fA-F]+`}},
			"Octal": {{Name: "OctalDigits", Pattern: `[0-7]+`}},
		},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Unbounded("int")},
				{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			},
			Constants: map[string]float64{
				".inf": math.Inf(1), ".Inf": math.Inf(1), ".INF": math.Inf(1),
				".nan": math.NaN(), ".NaN": math.NaN(), ".NAN": math.NaN(),
			},
		},
		Ends:   ends(),
		Source: source(),
	}, options...)
}
