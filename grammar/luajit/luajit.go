// Package luajit declares the numerals of LuaJIT 2.1: those of Lua 5.1, with
// hexadecimal floats, binary, 64-bit integers and imaginary numbers.
package luajit

import (
	"math"
	"math/big"
	"strconv"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// This is Lua's struct with a suffix, which Derive cannot add. The lexer tells
// the bases apart, and knows no point and no exponent in binary.
type literal struct {
	Sign     string    `parser:"@'-'?"`
	Prefix   string    `parser:"@(Hex | Binary)?"`
	Digits   string    `parser:"( @(Digits | HexDigits | Bits)"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @(Digits | HexDigits)? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( (E | P) @(('-' | '+')? Digits) )?"`
	Suffix   string    `parser:"@Suffix?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// New returns the dialect. Its one option, [grammar.Lenient], wraps an int64_t
// whose digits fit in 64 bits, and makes an overflowing float infinite.
func New(options ...grammar.Option) *grammar.Dialect {
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.]`}
	suffix := lexer.Rule{Name: "Suffix", Pattern: `(?i)ull|llu?|i`}
	return grammar.New[literal](grammar.Spec{
		Name: "luajit",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "E", Pattern: `[eE]`},
				mark, suffix,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `[0-9a-fA-F]+`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Pop()},
				mark, suffix,
			},
			"Binary": {{Name: "Bits", Pattern: `[01]+`}, suffix},
		},
		Refusals: []grammar.Refusal{{Pattern: `(?i)([.p]|^[0-9]+e).*ll`, Why: "only an integer takes LL or ULL"}},
		Types:    types(),
		Bases:    map[string]int{"0b": 2, "0x": 16},
		// The lexer lets no point and no part of a name touch a numeral, and a
		// name may hold any character beyond ASCII.
		Ends: []grammar.End{
			{Next: `([\w.]|[^[:ascii:]])+`, Verdict: grammar.Malformed},
			{Verdict: grammar.EndsHere},
		},
		Differences: []grammar.Difference{{
			Why:     "LuaJIT rejects an exponent beyond ±1,048,575",
			Example: "0e1048576",
			Rejects: hasHugeExponent,
		}},
	}, options...)
}

func types() eval.Rules {
	number, imaginary := eval.Float("number", 64), eval.Imaginary("imaginary")
	i := []string{"i", "I"}
	// Binary digits must fit in 64 bits, even those of a float. A Limit alone
	// would also refuse the 64 ones that round up to 2^64.
	const tooManyBits = `^0[bB]0*1[01]{64}`
	widest := new(big.Int).SetUint64(math.MaxUint64)
	return eval.Rules{Literals: []eval.Rule{
		{Pattern: tooManyBits, Type: number, Limit: widest},
		{Type: number, Lenient: eval.Infinity()},
		{Suffixes: []string{"LL", "ll", "Ll", "lL"}, Type: eval.Signed("int64_t", 64), Lenient: eval.Wrap(64)},
		{
			Suffixes: []string{
				"ULL", "ULl", "UlL", "Ull", "uLL", "uLl", "ulL", "ull",
				"LLU", "LlU", "lLU", "llU", "LLu", "Llu", "lLu", "llu",
			},
			Type: eval.Unsigned("uint64_t", 64),
			// The manual defines a minus on it as unsigned arithmetic.
			Negation: eval.SignLastWrapping,
		},
		{Suffixes: i, Pattern: tooManyBits, Type: imaginary, Limit: widest},
		{Suffixes: i, Type: imaginary, Lenient: eval.Infinity()},
	}}
}

func hasHugeExponent(lit ast.Literal, _ eval.Value) bool {
	const bound = 1 << 20 // STRSCAN_MAXEXP, in lj_strscan.c
	// Atoi gives the nearest int for a greater exponent, and zero for none.
	exponent, _ := strconv.Atoi(lit.Exponent)
	return exponent <= -bound || exponent >= bound
}
