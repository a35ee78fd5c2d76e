// Package lua51 declares the numerals of Lua 5.1, which are all 64-bit floats.
package lua51

import (
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/lua"
)

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return lua.New(options...).Derive("lua51", func(s *grammar.Spec) {
		s.Refusals = []grammar.Refusal{
			{Pattern: `[xX].*\.`, Why: "a hexadecimal number takes no point"},
			{Pattern: `[pP]`, Why: "a hexadecimal number takes no exponent"},
		}
		s.Types.Literals = []eval.Rule{{Type: eval.Float("number", 64), Lenient: eval.Infinity()}}
		// The lexer takes points only up to the first letter, so 0x1..2 is a concatenation.
		s.Ends = []grammar.End{
			{Literal: `^-?[0-9.]+`, Next: `[\w.]+`, Verdict: grammar.Malformed},
			{Literal: `\.`, Next: `\.`, Verdict: grammar.GiveBack},
			{Next: `\w+`, Verdict: grammar.Malformed},
			{Verdict: grammar.EndsHere},
		}
		s.Source = grammar.Source{}
	})
}
