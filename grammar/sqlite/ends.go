package sqlite

import "github.com/numlit/numlit/grammar"

// ends follows SQLite's tokeniser, which lets a name touch a hex literal but no
// other. Every character beyond ASCII belongs to a name.
func ends() []grammar.End {
	return []grammar.End{
		{Literal: `^[-+]?0[xX]\w+`, Verdict: grammar.EndsHere},
		{Next: `[\w$[:^ascii:]]+`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
