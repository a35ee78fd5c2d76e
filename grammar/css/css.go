// Package css declares the numeric tokens of CSS Syntax Level 3, as the dialect
// "css". A unit, such as px or %, is the Suffix of its [ast.Literal].
package css

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// An e is an exponent's marker if digits follow it, and otherwise starts a unit.
type literal struct {
	Sign     string    `parser:"@('-' | '+')?"`
	Digits   string    `parser:"( @Digits"`
	Trailing *fraction `parser:"  @@?"`
	Leading  *fraction `parser:"| @@ )"`
	Exponent string    `parser:"( E @(('-' | '+')? ExponentDigits) )?"`
	Suffix   string    `parser:"@('%' | Unit | E (Unit | '-')?)?"`
}

type fraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Digits"`
}

// A unit is any name.
const (
	nonASCII = `\x{B7}\x{C0}-\x{D6}\x{D8}-\x{F6}\x{F8}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}\x{203F}\x{2040}` +
		`\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{10FFFF}`
	// Preprocessing turns a NUL into U+FFFD, and CR LF, CR and a form feed into a newline.
	// One blank after hexadecimal digits belongs to the escape.
	escape    = `\\([0-9a-fA-F]{1,6}(\r\n|[ \t\n\f\r])?|[^\n\f\r])`
	nameStart = `([a-zA-Z_\x00` + nonASCII + `]|` + escape + `)`
	name      = `(--|-?` + nameStart + `)([-0-9]|` + nameStart + `)*`
)

// New returns the dialect. Its one option, [grammar.Lenient], makes an
// overflowing float infinite.
func New(options ...grammar.Option) *grammar.Dialect {
	unit := lexer.Rule{Name: "Unit", Pattern: name}
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.%]`}
	return grammar.New[literal](grammar.Spec{
		Name: "css",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Digits", Pattern: `[0-9]+`},
				{Name: "E", Pattern: `[eE]`, Action: lexer.Push("Exponent")},
				unit, mark,
			},
			"Exponent": {{Name: "ExponentDigits", Pattern: `[0-9]+`}, unit, mark},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("integer")},
			{Form: ast.Float, Type: eval.Float("number", 64), Lenient: eval.Infinity()},
			// A % is a unit too, so it is open. One that ends a name is escaped: 5\%.
			{OpenSuffix: true, Pattern: `[0-9]%$`, Type: eval.Float("percentage", 64), Lenient: eval.Infinity()},
			{OpenSuffix: true, Type: eval.Float("dimension", 64), Lenient: eval.Infinity()},
		}},
		Ends: ends(),
	}, options...)
}
