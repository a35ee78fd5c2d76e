package javascript

import "github.com/numlit/numlit/grammar"

// ends follows ECMAScript: the longest literal is taken, and neither a digit nor
// the start of a name may touch it.
func ends() []grammar.End {
	return []grammar.End{
		{Next: `[\w$\\\pL\p{Nl}]+`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
