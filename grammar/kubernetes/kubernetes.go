// Package kubernetes declares the quantities of Kubernetes, such as 100m and
// 1.5Gi, as resource.ParseQuantity of apimachinery 0.36 reads them.
package kubernetes

import (
	"math"
	"math/big"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// An E is an exponent's marker if digits follow it, and otherwise exa.
type quantity struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @Digits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( ('e' | 'E') @(('-' | '+')? Digits)"`
	Suffix   string    `parser:"| @(BinarySI | DecimalSI) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits"`
}

// New returns the dialect. Its one option, [grammar.Lenient], caps a quantity
// with a binary suffix at 2^63-1.
func New(options ...grammar.Option) *grammar.Dialect {
	amount := eval.BigDecimal("quantity").WithPlaces(9, eval.AwayFromZero).WithoutTrailingZeros()
	return grammar.New[quantity](grammar.Spec{
		Name: "kubernetes",
		Lexer: lexer.Rules{"Root": {
			{Name: "Digits", Pattern: `[0-9]+`},
			{Name: "BinarySI", Pattern: `[KMGTPE]i`},
			{Name: "DecimalSI", Pattern: `[numkMGTPE]`},
			{Name: "Mark", Pattern: `[-+.e]`},
		}},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Suffixes: []string{"", "n", "u", "m", "k", "M", "G", "T", "P", "E"}, Type: amount},
				{
					Suffixes: []string{"Ki", "Mi", "Gi", "Ti", "Pi", "Ei"},
					Type:     amount,
					Limit:    big.NewInt(math.MaxInt64),
					Lenient:  eval.Saturate(),
				},
			},
			Scales: map[string]*big.Rat{
				"n": big.NewRat(1, 1e9), "u": big.NewRat(1, 1e6), "m": big.NewRat(1, 1e3),
				"k": big.NewRat(1e3, 1), "Ki": big.NewRat(1<<10, 1),
				"M": big.NewRat(1e6, 1), "Mi": big.NewRat(1<<20, 1),
				"G": big.NewRat(1e9, 1), "Gi": big.NewRat(1<<30, 1),
				"T": big.NewRat(1e12, 1), "Ti": big.NewRat(1<<40, 1),
				"P": big.NewRat(1e15, 1), "Pi": big.NewRat(1<<50, 1),
				"E": big.NewRat(1e18, 1), "Ei": big.NewRat(1<<60, 1),
			},
		},
		Ends:        ends(),
		Differences: differences(),
	}, options...)
}
