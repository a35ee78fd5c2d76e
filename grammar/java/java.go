// Package java declares the numeric literals of Java 17.
package java

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	HexFloat *hexFloat `parser:"( @@"`
	Prefixed *prefixed `parser:"| @@"`
	Long     *long     `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type hexFloat struct {
	Prefix   string    `parser:"@Hex"`
	Digits   string    `parser:"( @HexDigits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @HexDigits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"P @(('-' | '+')? Digits)"`
	Suffix   string    `parser:"@FloatSuffix?"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Binary)"`
	Digits string `parser:"@(HexDigits | Bits)"`
	Suffix string `parser:"@Long?"`
}

type long struct {
	Digits string `parser:"@Digits"`
	Suffix string `parser:"@Long"`
}

// Digits alone are an int. A point, an exponent or a suffix makes a float.
type decimal struct {
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @Digits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( ('e' | 'E') @(('-' | '+')? Digits) )?"`
	Suffix   string    `parser:"@FloatSuffix?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing,
// because the compiler lets no overflow pass.
func New(options ...grammar.Option) *grammar.Dialect {
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.eE]`}
	longSuffix := lexer.Rule{Name: "Long", Pattern: `[lL]`}
	return grammar.New[literal](grammar.Spec{
		Name: "java",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9](_*[0-9])*`},
				{Name: "FloatSuffix", Pattern: `[fFdD]`},
				longSuffix, mark,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `[0-9a-fA-F](_*[0-9a-fA-F])*`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Pop()},
				longSuffix, mark,
			},
			"Binary": {{Name: "Bits", Pattern: `[01](_*[01])*`}, longSuffix},
		},
		Types:  eval.Rules{Literals: append(integerRules(), floatRules()...)},
		Bases:  map[string]int{"0": 8, "0b": 2, "0x": 16},
		Ends:   ends(),
		Source: source(),
	}, options...)
}

func integerRules() []eval.Rule {
	rulesOf := func(t eval.Type, suffixes ...string) []eval.Rule {
		number := eval.Rule{Form: ast.PlainInteger, Suffixes: suffixes, Type: t}
		bitPattern := eval.Rule{
			Form:     ast.PrefixedInteger,
			Suffixes: suffixes,
			Type:     t,
			Overflow: eval.Wrap(t.Bits()),
			Negation: eval.SignLastWrapping,
		}
		return []eval.Rule{number, bitPattern}
	}
	return append(rulesOf(eval.Signed("int", 32)), rulesOf(eval.Signed("long", 64), "l", "L")...)
}

func floatRules() []eval.Rule {
	// No rule here takes a prefixed integer, so the digits of 09f are decimal.
	const forms = ast.Float | ast.PlainInteger
	double := eval.Float("double", 64)
	return []eval.Rule{
		{Form: ast.Float, Type: double, NoUnderflow: true},
		{Form: forms, Suffixes: []string{"d", "D"}, Type: double, NoUnderflow: true},
		{Form: forms, Suffixes: []string{"f", "F"}, Type: eval.Float("float", 32), NoUnderflow: true},
	}
}
