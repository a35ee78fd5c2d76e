// Package solidity declares Solidity's numbers: 1_000, 0xff, 2.5e1, .5, 1 ether.
package solidity

import (
	"maps"
	"math/big"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign    string   `parser:"@'-'?"`
	Hex     *hex     `parser:"( @@"`
	Decimal *decimal `parser:"| @@ )"`
}

type hex struct {
	Prefix string `parser:"@Hex"`
	Digits string `parser:"@HexDigits"`
}

type decimal struct {
	Mantissa mantissa `parser:"@@"`
	Exponent string   `parser:"( ('e' | 'E') @('-'? (Digits | Padded)) )?"`
	Suffix   string   `parser:"( Blank @Unit )?"`
}

type mantissa struct {
	Pointed *pointed `parser:"  @@"`
	Digits  string   `parser:"| @Digits"`
}

type pointed struct {
	Digits   string `parser:"@Digits?"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | Padded)"`
}

// New returns the dialect.
func New(options ...grammar.Option) *grammar.Dialect {
	units := map[string]*big.Rat{
		"wei": big.NewRat(1, 1), "gwei": big.NewRat(1e9, 1), "ether": big.NewRat(1e18, 1),
		"seconds": big.NewRat(1, 1), "minutes": big.NewRat(60, 1), "hours": big.NewRat(3600, 1),
		"days": big.NewRat(86400, 1), "weeks": big.NewRat(604800, 1),
	}
	rational := eval.Rational("rational")
	return grammar.New[literal](grammar.Spec{
		Name: "solidity",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Padded", Pattern: `0(_?[0-9])+`},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "Unit", Pattern: `wei|gwei|ether|seconds|minutes|hours|days|weeks`},
				{Name: "Blank", Pattern: ` +`},
				{Name: "Mark", Pattern: `[-.eE]`},
			},
			"Hex": {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`}},
		},
		Bases: map[string]int{"0x": 16},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Type: rational},
				{Suffixes: slices.Sorted(maps.Keys(units)), Type: rational},
			},
			Scales: units,
			Host:   []eval.Type{eval.Unsigned("uint256", 256), eval.Signed("int256", 256)},
		},
		Source: grammar.Source{
			Extensions: []string{".sol"},
			Lexer: lexer.Rules{"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|//.*`},
				{Name: "Operand", Pattern: `[\w$]+|[)\]]`},
			}},
			Operands: []string{"Operand"},
		},
	}, options...)
}
