package lua

import "github.com/numlit/numlit/grammar"

// ends follows Lua's lexer, which lets no point and no part of a name touch a
// numeral. So 1..2 is no concatenation.
func ends() []grammar.End {
	return []grammar.End{
		{Next: `[\w.]+`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
