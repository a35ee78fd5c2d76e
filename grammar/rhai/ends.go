package rhai

import "github.com/numlit/numlit/grammar"

// ends follows Rhai's tokeniser wherever a valid script can go on. That also
// splits 12abc, 123._456 and 123.e-10, but the book forbids them, so they are
// left to the common ends, which find them malformed.
func ends() []grammar.End {
	const (
		takesNoPoint = `[.xXoObBeE][-+\w]+` // a float, or a prefixed integer
		member       = `[eE][0-9_]+[a-zA-Z(]`
	)
	return []grammar.End{
		{Literal: `\w`, Next: `(in|if|as)\b`, Verdict: grammar.EndsHere},
		// These members look like exponents: 1.5.e1, 1.e2e and 1.e1().
		{Literal: takesNoPoint, Next: `\.[eE]`, Verdict: grammar.EndsHere},
		{Literal: `\.`, Next: member, Verdict: grammar.GiveBack},
		{Literal: `\w`, Next: `\.` + member, Verdict: grammar.EndsHere}, // without floats
	}
}
