package examples_test

// This is what "numlit grammar -d testdata/every-form.numlit --go" prints below its package clause.

import (
	"math"
	"math/big"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign       string      `parser:"@Sign?"`
	Constant   string      `parser:"( @Constant"`
	Prefixed   *prefixed   `parser:"| @@"`
	Float      *float      `parser:"| @@"`
	Fractional *fractional `parser:"| @@"`
	Scientific *scientific `parser:"| @@"`
	Integer    *integer    `parser:"| @@ )"`
}

type prefixed struct {
	Prefix string `parser:"@((Zero Binary) | Hex)"`
	Digits string `parser:"@(BinaryDigits | HexDigits)"`
	Suffix string `parser:"@Suffix?"`
}

type float struct {
	Digits   string `parser:"@(Whole | Zero)"`
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits?"`
	Exponent string `parser:"( ('e' | 'd') @(('-' | '+')? Digits) )?"`
	Suffix   string `parser:"@('m' | 'bytes' | 'Yi' | 'ns' | 'µs' | '%')?"`
}

type fractional struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits"`
	Exponent string `parser:"( ('e' | 'd') @(('-' | '+')? Digits) )?"`
	Suffix   string `parser:"@('m' | 'bytes' | 'Yi' | 'ns' | 'µs' | '%')?"`
}

type scientific struct {
	Digits   string `parser:"@(Whole | Zero)"`
	Exponent string `parser:"('e' | 'd') @(('-' | '+')? Digits)"`
	Suffix   string `parser:"@('m' | 'bytes' | 'Yi' | 'ns' | 'µs' | '%')?"`
}

type integer struct {
	Digits string `parser:"@(Whole | Zero | Padded)"`
	Suffix string `parser:"@(Suffix | ZeroSuffix)?"`
}

// New returns the dialect.
func New(options ...grammar.Option) *grammar.Dialect {
	suffix := lexer.Rule{Name: "Suffix", Pattern: `bytes|µs|u8|Yi|ns|m|%`}
	digits := lexer.Rule{Name: "Digits", Pattern: `[0-9]('?[0-9])*`}
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.ed]`}
	return grammar.New[literal](grammar.Spec{
		Name: "every-form",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Sign", Pattern: `[-+]`},
				{Name: "Constant", Pattern: `inf|NaN`},
				{Name: "Hex", Pattern: `#`, Action: lexer.Push("Hex")},
				{Name: "Padded", Pattern: `0('?[0-9])+`, Action: lexer.Push("Rest")},
				{Name: "Zero", Pattern: `0`, Action: lexer.Push("Zero")},
				{Name: "Whole", Pattern: `[1-9]('?[0-9])*`, Action: lexer.Push("Rest")},
				{Name: "Point", Pattern: `\.`, Action: lexer.Push("Rest")},
			},
			"Binary": {{Name: "BinaryDigits", Pattern: `[0-1]('?[0-1])*`}, suffix},
			"Hex":    {{Name: "HexDigits", Pattern: `[0-9a-fA-F]('?[0-9a-fA-F])*`}, suffix},
			"Rest":   {suffix, digits, mark},
			"Zero": {
				{Name: "ZeroSuffix", Pattern: `(bytes)$`},
				{Name: "Binary", Pattern: `b`, Action: lexer.Push("Binary")},
				suffix,
				digits,
				mark,
			},
		},
		Bases:     map[string]int{"#": 16, "0": 8, "0b": 2},
		Separator: '\'',
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Signed("int32", 32), Wider: []eval.Type{eval.Signed("long", 64), eval.Unbounded("bigint")}},
				{Form: ast.Float, Type: eval.Float("real", 32), Wider: []eval.Type{eval.Float("float64", 64)}},
				{Form: ast.Integer, Suffixes: []string{"u8"}, Type: eval.Unsigned("uint8", 8)},
				{Suffixes: []string{"m"}, Type: eval.BigDecimal("money")},
				{Suffixes: []string{"bytes"}, Type: eval.Unsigned("bits", 64)},
				{Suffixes: []string{"Yi"}, Type: eval.Unbounded("size")},
				{Suffixes: []string{"ns", "µs"}, Type: eval.Signed("duration", 64)},
				{Suffixes: []string{"%"}, Type: eval.Float("float64", 64)},
			},
			Scales: map[string]*big.Rat{
				"bytes": big.NewRat(8, 1),
				"Yi":    ratio("1208925819614629174706176"),
				"ns":    big.NewRat(1, 1),
				"µs":    big.NewRat(1000, 1),
				"%":     big.NewRat(1, 100),
			},
			Constants: map[string]float64{"inf": math.Inf(1), "NaN": math.NaN()},
		},
	}, options...)
}

// ratio returns a factor that is too long for big.NewRat.
func ratio(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}
