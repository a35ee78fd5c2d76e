package javascript

import "github.com/numlit/numlit/grammar"

// ends follows ECMAScript: the longest literal is taken, and neither a digit nor
// the start of a name may touch it.
func ends() []grammar.End {
	return []grammar.End{
		// A legacy decimal, such as 09.5, keeps its point.
		{Literal: `^[-+]?0`, Next: `[0-7]*[89][0-9]*\.`, Verdict: grammar.Malformed},
		{Next: `[\w$\\\pL\p{Nl}]+`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
