package yaml

import "github.com/numlit/numlit/grammar"

// ends takes a literal only if it is a whole plain scalar; any other is a string.
// A comma or a closing bracket ends one, as it does in a flow collection.
func ends() []grammar.End {
	return []grammar.End{
		{Next: `[ \t]*(?:$|[\r\n,\]}])`, Verdict: grammar.EndsHere},
		{Next: `[ \t]*:(?:$|[ \t\r\n,\[\]{}])`, Verdict: grammar.EndsHere}, // a key
		{Next: `[ \t]+#`, Verdict: grammar.EndsHere},
		{Verdict: grammar.NoLiteral},
	}
}
