package java

import "github.com/numlit/numlit/grammar"

// ends follows javac's tokeniser, which never gives back a part that it has
// begun, and leaves a word that touches a literal to the parser.
func ends() []grammar.End {
	const (
		hexInteger = `^[-+]?0[xX][0-9a-fA-F_]+`
		mantissa   = `^[-+]?[0-9_.]+`
	)
	return []grammar.End{
		{Literal: hexInteger, Next: `[._pP]`, Verdict: grammar.Malformed},
		{Literal: `[lLfFdD]`, Verdict: grammar.EndsHere},
		{Next: `[0-9_]`, Verdict: grammar.Malformed},
		{Literal: mantissa, Next: `[eE]`, Verdict: grammar.Malformed},
		{Literal: `^[-+]?0`, Next: `[xXbB]`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
