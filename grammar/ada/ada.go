// Package ada declares the numeric literals of Ada 2012, as the dialect "ada".
package ada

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

// In both kinds, only a real may have a negative exponent.
type decimal struct {
	Digits   string           `parser:"@Numeral"`
	Real     *decimalFraction `parser:"( @@"`
	Exponent string           `parser:"| E @('+'? Numeral) )?"`
}

type decimalFraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@Numeral"`
	Exponent string `parser:"( E @(('-' | '+')? Numeral) )?"`
}

type based struct {
	Base     string         `parser:"@Numeral ('#' | ':')"`
	Digits   string         `parser:"@BasedNumeral"`
	Real     *basedFraction `parser:"( @@"`
	Exponent string         `parser:"| ('#' | ':') ( E @('+'? Numeral) )? )"`
}

type basedFraction struct {
	Point    bool   `parser:"@'.'"`
	Fraction string `parser:"@BasedNumeral ('#' | ':')"`
	Exponent string `parser:"( E @(('-' | '+')? Numeral) )?"`
}

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing,
// because neither type has a range.
func New(options ...grammar.Option) *grammar.Dialect {
	basedNumeral := lexer.Rule{Name: "BasedNumeral", Pattern: `[0-9a-fA-F](_?[0-9a-fA-F])*`}
	point := lexer.Rule{Name: "Point", Pattern: `\.`}
	return grammar.New[literal](grammar.Spec{
		Name: "ada",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Numeral", Pattern: `[0-9](_?[0-9])*`},
				{Name: "Hash", Pattern: `#`, Action: lexer.Push("Hashes")},
				{Name: "Colon", Pattern: `:`, Action: lexer.Push("Colons")},
				{Name: "E", Pattern: `[eE]`},
				{Name: "Sign", Pattern: `[-+]`},
				point,
			},
			"Hashes": {basedNumeral, point, {Name: "Hash", Pattern: `#`, Action: lexer.Pop()}},
			// Annex J.2 lets colons replace both marks, but not just one.
			"Colons": {basedNumeral, point, {Name: "Colon", Pattern: `:`, Action: lexer.Pop()}},
		},
		GreatestBase: 16,
		ExponentBase: func(base int) int { return base },
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer | ast.Scientific, Type: eval.Unbounded("universal_integer")},
			{Form: ast.Float, Type: eval.Rational("universal_real")},
		}},
		Ends: ends(),
	}, options...)
}
