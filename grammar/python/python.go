// Package python declares the numeric literals of Python 3.11.
package python

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Padded digits, such as 07, need a point, an exponent or a j after them.
type literal struct {
	Sign      string     `parser:"@('-' | '+')?"`
	Prefixed  *prefixed  `parser:"( @@"`
	Float     *float     `parser:"| @@"`
	Suffix    string     `parser:"  @J?"`
	Imaginary *imaginary `parser:"| @@"`
	Digits    string     `parser:"| @Digits )"`
}

type prefixed struct {
	Prefix string `parser:"@(Hex | Octal | Binary)"`
	Digits string `parser:"@(HexDigits | OctalDigits | Bits)"`
}

type imaginary struct {
	Digits string `parser:"@(Digits | Padded)"`
	Suffix string `parser:"@J"`
}

type float struct {
	Digits   string    `parser:"@(Digits | Padded)"`
	Point    bool      `parser:"( @'.'"`
	Fraction string    `parser:"  @(Digits | Padded)?"`
	Scaled   *exponent `parser:"  @@?"`
	Exponent *exponent `parser:"| @@ )"`
	Leading  *fraction `parser:"| @@"`
}

type fraction struct {
	Point    bool      `parser:"@'.'"`
	Fraction string    `parser:"@(Digits | Padded)"`
	Scaled   *exponent `parser:"@@?"`
}

type exponent struct {
	Exponent string `parser:"E @(('-' | '+')? (Digits | Padded))"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "python",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0[xX]`, Action: lexer.Push("Hex")},
				{Name: "Octal", Pattern: `0[oO]`, Action: lexer.Push("Octal")},
				{Name: "Binary", Pattern: `0[bB]`, Action: lexer.Push("Binary")},
				{Name: "Padded", Pattern: `0(_?0)*_?[1-9](_?[0-9])*`},
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "E", Pattern: `[eE]`},
				{Name: "J", Pattern: `[jJ]`},
				{Name: "Mark", Pattern: `[-+.]`},
			},
			"Hex":    {{Name: "HexDigits", Pattern: `(_?[0-9a-fA-F])+`}},
			"Octal":  {{Name: "OctalDigits", Pattern: `(_?[0-7])+`}},
			"Binary": {{Name: "Bits", Pattern: `(_?[01])+`}},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Form: ast.Float, Type: eval.Float("float", 64), Lenient: eval.Infinity()},
			{Suffixes: []string{"j", "J"}, Type: eval.Imaginary("imaginary"), Lenient: eval.Infinity()},
		}},
		Differences: []grammar.Difference{{
			Why:     "CPython rejects a decimal integer of more than 4,300 digits",
			Example: strings.Repeat("9", mostDigits+1),
			Rejects: hasTooManyDigits,
		}},
		Ends:   ends(),
		Source: source(),
	}, options...)
}

// mostDigits is CPython's sys.int_info.default_max_str_digits.
const mostDigits = 4300

func hasTooManyDigits(lit ast.Literal, _ eval.Value) bool {
	if lit.Form() != ast.PlainInteger || lit.Suffix != "" {
		return false
	}
	// Only zero can start with 0, and CPython takes it at any length.
	digits := len(lit.Digits) - strings.Count(lit.Digits, "_")
	return digits > mostDigits && lit.Digits[0] != '0'
}
