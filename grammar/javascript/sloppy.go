package javascript

import (
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// legacy is a literal with a leading zero, which only strict mode forbids. It is
// octal unless it has an 8 or a 9, and then it may go on as any decimal does.
type legacy struct {
	Sign    string         `parser:"@('-' | '+')?"`
	Octal   *legacyOctal   `parser:"( @@"`
	Decimal *legacyDecimal `parser:"| @@ )"`
}

type legacyOctal struct {
	Prefix string `parser:"@Zero"`
	Digits string `parser:"@OctalDigits"`
}

type legacyDecimal struct {
	Digits   string `parser:"@NonOctal"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits? )?"`
	Exponent string `parser:"( ('e' | 'E') @(('-' | '+')? Digits) )?"`
}

// sloppy returns the dialect of the legacy literals alone.
var sloppy = sync.OnceValue(func() *grammar.Dialect {
	mark := lexer.Rule{Name: "Mark", Pattern: `[-+.eE]`}
	return grammar.New[legacy](grammar.Spec{
		Name: "sloppy-javascript",
		Lexer: lexer.Rules{
			"Root": {
				{Name: "NonOctal", Pattern: `0[0-7]*[89][0-9]*`, Action: lexer.Push("Decimal")},
				{Name: "Zero", Pattern: `0`, Action: lexer.Push("Octal")},
				mark,
			},
			"Decimal": {{Name: "Digits", Pattern: `[0-9](_?[0-9])*`}, mark},
			"Octal":   {{Name: "OctalDigits", Pattern: `[0-7]+`}},
		},
		Bases: map[string]int{"0": 8},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Float("number", 64)}}},
	})
})
