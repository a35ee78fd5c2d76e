package ada

import "github.com/numlit/numlit/grammar"

// ends follows GNAT's scanner. No word may touch a literal, and a point after
// decimal digits belongs to the number unless it starts a range.
func ends() []grammar.End {
	const numeral = `^[-+]?[0-9_]+`
	return []grammar.End{
		{Next: `\.\.`, Verdict: grammar.EndsHere},
		{Literal: numeral + `(\.[0-9_]+)?`, Next: `\.`, Verdict: grammar.Malformed},
		{Literal: numeral, Next: `(#[\w.]*|:[0-9A-Za-z.][\w.]*)[#:]?`, Verdict: grammar.Malformed},
		{Next: `[\w\pL]`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
