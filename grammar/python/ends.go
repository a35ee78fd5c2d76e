package python

import "github.com/numlit/numlit/grammar"

// ends follows CPython's tokeniser. It never gives a point back, and of all
// words it lets only some keywords touch a literal.
func ends() []grammar.End {
	return []grammar.End{
		{Literal: `^[-+]?0`, Next: `or`, Verdict: grammar.Malformed}, // an octal prefix
		{Next: `(and|else|for|if|in|is|not|or)\b`, Verdict: grammar.EndsHere},
		{Next: `\.`, Verdict: grammar.EndsHere},
		{Next: `[\w\pL\p{Nd}]`, Verdict: grammar.Malformed},
	}
}
