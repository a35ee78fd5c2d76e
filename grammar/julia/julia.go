// Package julia declares the numeric literals of Julia 1.11, on a 64-bit machine.
package julia

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign     string    `parser:"@Sign?"`
	HexFloat *hexFloat `parser:"( @@"`
	Prefixed *prefixed `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@ )"`
}

type hexFloat struct {
	Prefix   string    `parser:"@Hex"`
	Digits   string    `parser:"( @HexDigits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @HexDigits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"P @(Sign? Twos)"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
}

type decimal struct {
	Digits   string    `parser:"( @Digits"`
	Point    bool      `parser:"  ( @'.'"`
	Fraction string    `parser:"    @Digits? )?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( E @(Sign? Tens) )?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@(Digits | HexDigits)"`
}

// anySign includes U+2212, the minus sign of mathematics.
const anySign = `[-+−]`

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing,
// because the parser rejects a float that overflows.
func New(options ...grammar.Option) *grammar.Dialect {
	sign := lexer.Rule{Name: "Sign", Pattern: anySign}
	point := lexer.Rule{Name: "Point", Pattern: `\.`}
	return grammar.New[literal](grammar.Spec{
		Name: "julia",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0o`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0b`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "E", Pattern: `[eEf]`, Action: lexer.Push("Tens")},
				sign, point,
			},
			"Hex": {
				{Name: "HexDigits", Pattern: `(_?[0-9a-fA-F])+`},
				{Name: "P", Pattern: `[pP]`, Action: lexer.Push("Twos")},
				point,
			},
			"Octal":  {{Name: "OctalDigits", Pattern: `(_?[0-7])+`}},
			"Binary": {{Name: "Bits", Pattern: `(_?[01])+`}},
			"Tens":   {{Name: "Tens", Pattern: `[0-9]+`}, sign},
			"Twos":   {{Name: "Twos", Pattern: `(_?[0-9])+`}, sign},
		},
		Types:       types(),
		Minus:       '−',
		Ends:        ends(),
		Differences: differences(),
	}, options...)
}

func types() eval.Rules {
	word := eval.Signed("Int64", 64)
	bigInt := eval.Unbounded("BigInt")
	rules := []eval.Rule{{Form: ast.PlainInteger, Type: word, Wider: []eval.Type{eval.Signed("Int128", 128), bigInt}}}
	rules = append(rules, unsignedRules(bigInt)...)
	rules = append(rules,
		eval.Rule{Form: ast.PrefixedInteger, Type: bigInt},
		eval.Rule{Form: ast.Float, Pattern: `^[^x]*f`, Type: eval.Float("Float32", 32)},
		eval.Rule{Form: ast.Float, Type: eval.Float("Float64", 64)},
	)
	return eval.Rules{Literals: rules, Aliases: map[string]eval.Type{"Int": word, "UInt": unsigned(64)}}
}

func unsigned(bits int) eval.Type { return eval.Unsigned(fmt.Sprint("UInt", bits), bits) }

// unsignedRules give a prefixed integer the narrowest type that has room for as
// many digits. The first of the octal digits may then still need a wider one.
func unsignedRules(bigInt eval.Type) (rules []eval.Rule) {
	const widest = 128
	for bits := 8; bits <= widest; bits *= 2 {
		wider := bigInt
		if bits < widest {
			wider = unsigned(2 * bits)
		}
		rules = append(rules, eval.Rule{
			Form:     ast.PrefixedInteger,
			Pattern:  fmt.Sprintf(`^%s?0(x(_?[0-9a-fA-F]){1,%d}|o(_?[0-7]){1,%d}|b(_?[01]){1,%d})$`, anySign, bits/4, (bits+2)/3, bits),
			Type:     unsigned(bits),
			Wider:    []eval.Type{wider},
			Negation: eval.SignLastWrapping,
		})
	}
	return rules
}
