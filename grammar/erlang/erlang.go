// Package erlang declares the numeric literals of Erlang/OTP 25, as the dialect "erlang".
package erlang

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type literal struct {
	Sign    string   `parser:"@('-' | '+')?"`
	Based   *based   `parser:"( @@"`
	Decimal *decimal `parser:"| @@ )"`
}

type based struct {
	Base   string `parser:"@Digits Hash"`
	Digits string `parser:"@BasedDigits"`
}

// Only a fraction may have an exponent.
type decimal struct {
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits"`
	Exponent string `parser:"  ( ('e' | 'E') @(('-' | '+')? Digits) )? )?"`
}

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing,
// because Erlang has no infinity.
func New(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[literal](grammar.Spec{
		Name: "erlang",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Digits", Pattern: `[0-9](_?[0-9])*`},
				{Name: "Hash", Pattern: `#`, Action: lexer.Push("Based")},
				{Name: "Mark", Pattern: `[-+.eE]`},
			},
			"Based": {{Name: "BasedDigits", Pattern: `[0-9a-zA-Z](_?[0-9a-zA-Z])*`}},
		},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("integer")},
			{Form: ast.Float, Type: eval.Float("float", 64)},
		}},
		Ends: ends(),
	}, options...)
}
