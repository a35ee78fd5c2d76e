package rust

import "github.com/numlit/numlit/grammar"

// ends follows rustc's lexer. After the digits of an integer, in any base, it
// takes a point unless a range or a name starts there. A word that touches a
// literal is its suffix, which the common ends find malformed.
func ends() []grammar.End {
	const (
		rangeOrName = `[._\pL\p{Nl}]`
		prefixed    = `^-?0[xob][0-9a-fA-F_]+`
	)
	return []grammar.End{
		{Literal: `\.`, Next: rangeOrName, Verdict: grammar.GiveBack},
		{Next: `\.` + rangeOrName, Verdict: grammar.EndsHere},
		{Literal: prefixed, Next: `\.`, Verdict: grammar.Malformed},
		{Next: `\.`, Verdict: grammar.EndsHere},
	}
}
