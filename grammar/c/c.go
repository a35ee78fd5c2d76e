// Package c declares the numeric constants of C23, on x86-64 Linux.
package c

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// The lexer knows float suffixes only after a point or an exponent's marker,
// and integer suffixes only before.
type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	HexFloat *hexFloat `parser:"( @@"`
	Prefixed *prefixed `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@ )"`
	Suffix   string    `parser:"@(IntegerSuffix | FloatSuffix)?"`
}

type hexFloat struct {
	Prefix   string    `parser:"@Hex"`
	Digits   string    `parser:"( @HexDigits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @HexDigits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"P @(('-' | '+')? Digits)"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Binary)"`
	Digits string `parser:"@(HexDigits | Bits)"`
}

// An integer with a leading zero is octal, by the Spec's Bases.
type decimal struct {
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @Digits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( ('e' | 'E') @(('-' | '+')? Digits) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	digits := lexer.Rule{Name: "Digits", Pattern: `[0-9]('?[0-9])*`}
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.eE]`}
	integerSuffix := lexer.Rule{Name: "IntegerSuffix", Pattern: `[uU](ll|LL|l|L)?|(ll|LL|l|L)[uU]?`}
	return grammar.New[literal](grammar.Spec{
		Name: "c",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "FloatMark", Pattern: `[.eE]`, Action: lexer.Push("Float")},
				digits, integerSuffix, mark,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `[0-9a-fA-F]('?[0-9a-fA-F])*`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Push("Float")},
				integerSuffix, mark,
			},
			"Binary": {{Name: "Bits", Pattern: `[01]('?[01])*`}, integerSuffix},
			"Float":  {{Name: "FloatSuffix", Pattern: `[fF](16|32|64|128)?|[lL]`}, digits, mark},
		},
		Types:     eval.Rules{Literals: append(integerRules(), floatRules()...)},
		Bases:     map[string]int{"0": 8, "0b": 2, "0x": 16},
		Separator: '\'',
		Ends:      ends(),
		Source:    source(),
	}, options...)
}

// integerRules is the standard's table: a constant has the first type of its
// row that holds it.
func integerRules() []eval.Rule {
	var (
		integer          = eval.Signed("int", 32)
		long             = eval.Signed("long", 64)
		longLong         = eval.Signed("long long", 64)
		unsigned         = eval.Unsigned("unsigned int", 32)
		unsignedLong     = eval.Unsigned("unsigned long", 64)
		unsignedLongLong = eval.Unsigned("unsigned long long", 64)
	)
	row := func(form ast.Form, suffixes string, first eval.Type, wider ...eval.Type) eval.Rule {
		return eval.Rule{
			Form:     form,
			Suffixes: strings.Fields(suffixes),
			Type:     first,
			Wider:    wider,
			Negation: eval.SignLastWrapping,
			Lenient:  eval.Truncate(64, eval.Signed("__int128", 128)),
		}
	}
	// As long long is no wider than long, only a suffix leads to it.
	return []eval.Rule{
		row(ast.PlainInteger, "", integer, long),
		row(ast.PrefixedInteger, "", integer, unsigned, long, unsignedLong),
		row(ast.Integer, "u U", unsigned, unsignedLong),
		row(ast.PlainInteger, "l L", long),
		row(ast.PrefixedInteger, "l L", long, unsignedLong),
		row(ast.Integer, "ul uL Ul UL lu lU Lu LU", unsignedLong),
		row(ast.PlainInteger, "ll LL", longLong),
		row(ast.PrefixedInteger, "ll LL", longLong, unsignedLongLong),
		row(ast.Integer, "ull uLL Ull ULL llu llU LLu LLU", unsignedLongLong),
	}
}

func floatRules() []eval.Rule {
	row := func(suffixes, name string, bits int) eval.Rule {
		return eval.Rule{
			Form:     ast.Float,
			Suffixes: strings.Fields(suffixes),
			Type:     eval.Float(name, bits),
			Lenient:  eval.Infinity(),
		}
	}
	return []eval.Rule{
		row("", "double", 64),
		row("f F", "float", 32),
		row("l L", "long double", 80),
		row("f16 F16", "_Float16", 16),
		row("f32 F32", "_Float32", 32),
		row("f64 F64", "_Float64", 64),
		row("f128 F128", "_Float128", 128),
	}
}
