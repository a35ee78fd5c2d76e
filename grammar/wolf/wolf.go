// Package wolf declares the numeric literals of the Wolf language.
package wolf

import (
	"math"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// A literal is a name, bare or in backticks. Only backticks allow an exponent.
type literal struct {
	Sign   string  `parser:"@('-' | '+')?"`
	Quoted *quoted `parser:"( Backtick @@ Backtick"`
	Bare   *name   `parser:"| @@ )"`
}

type quoted struct {
	Scientific *scientific `parser:"  @@"`
	Name       *name       `parser:"| @@"`
}

type name struct {
	Constant string    `parser:"  @Constant"`
	Prefixed *prefixed `parser:"| @@"`
	Decimal  *decimal  `parser:"| @@"`
}

type prefixed struct {
	Prefix   string `parser:"@(Hex | Binary)"`
	Digits   string `parser:"@(HexDigits | Bits)"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @(HexDigits | Bits) )?"`
}

type decimal struct {
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits )?"`
}

type scientific struct {
	Mantissa decimal `parser:"@@"`
	Exponent string  `parser:"'e' @(('-' | '+') Digits)"`
}

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "wolf",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Hex", Pattern: `0x`, Action: lexer.Push("Hex")},
				{Name: "Binary", Pattern: `0b`, Action: lexer.Push("Binary")},
				{Name: "Digits", Pattern: `[0-9](_*[0-9])*`},
				{Name: "Constant", Pattern: `nan|inf|eul|tau|phi`},
				lexer.Include("Marks"),
			},
			"Hex":    {{Name: "HexDigits", Pattern: `[0-9a-fA-F](_*[0-9a-fA-F])*`}, lexer.Include("Marks")},
			"Binary": {{Name: "Bits", Pattern: `[01](_*[01])*`}, lexer.Include("Marks")},
			"Marks":  {{Name: "Backtick", Pattern: "`"}, {Name: "Mark", Pattern: `[-+.e]`}},
		},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Type: eval.Unbounded("int")},
				{Form: ast.Float, Type: eval.Float("num", 64), Lenient: eval.Infinity()},
			},
			Constants: map[string]float64{
				"nan": math.NaN(), "inf": math.Inf(1), "eul": math.E, "tau": 2 * math.Pi, "phi": math.Phi,
			},
		},
		IgnoredMarks: "`",
		DigitNames:   true,
		Source:       source(),
		Ends:         ends(),
	}, options...)
}

var plain = sync.OnceValue(func() *grammar.Dialect { return New() })

// Reserved reports whether Wolf keeps a name, written bare or in backticks, for
// a number. That is every unsigned literal, even one that overflows.
func Reserved(name string) bool {
	return plain().Accepts(name) && name[0] != '-' && name[0] != '+'
}
