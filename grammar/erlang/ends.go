package erlang

import "github.com/numlit/numlit/grammar"

// ends follows erl_scan, which lets a word or a full stop touch a literal, but
// never gives back the mark of a base or of an exponent.
func ends() []grammar.End {
	return []grammar.End{
		{Literal: `^[-+]?[0-9_]+`, Next: `#`, Verdict: grammar.Malformed},
		{Literal: `\.[0-9_]+`, Next: `[eE][-+]?`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
