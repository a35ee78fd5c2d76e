package ruby

import "github.com/numlit/numlit/grammar"

// ends follows Ruby's lexer, which lets any word touch a literal, as in "1if x".
// A suffix that starts such a word belongs to the word.
func ends() []grammar.End {
	const (
		unscaled = `^[-+]?(0|[1-9][0-9_]*)(\.[0-9_]+)?`
		octal    = `^[-+]?0[oO][0-7_]+`
	)
	return []grammar.End{
		{Literal: `ri|r|i`, Next: `[A-Za-z_[:^ascii:]]`, Verdict: grammar.GiveBack},
		{Next: `_|\.[0-9]`, Verdict: grammar.Malformed},
		{Literal: unscaled, Next: `[eE][-+]`, Verdict: grammar.Malformed},
		{Literal: octal, Next: `[89]`, Verdict: grammar.Malformed},
		{Literal: `^[-+]?0`, Next: `[xXdDoObB]`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
