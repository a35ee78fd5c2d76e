package grimoire

import "github.com/numlit/numlit/grammar"

// ends follows Grimoire's lexer wherever a valid program can go on. That also
// splits 1e5 and 1.e-5, and takes 1._5, but the manual forbids them, so they are
// left to the common ends, which find them malformed.
func ends() []grammar.End {
	const (
		bitwise      = `it_(and|or|xor)\b` // after its b
		takesNoPoint = `\.\w+|[a-zA-Z]\w*` // it has one, a prefix or a suffix
	)
	return []grammar.End{
		// A leading zero makes a prefix of any later o or b, even in 0.5or.
		{Literal: `^[-+]?0[0-9_.]*`, Next: `[ob]`, Verdict: grammar.Malformed},
		// A member's first letter is taken for a suffix or a prefix, and the point is lost.
		{Literal: `^[-+]?[0-9_]+`, Next: `\.[fFdDuUbB]`, Verdict: grammar.Malformed},
		{Literal: `^[-+]?0[0-9_]*`, Next: `\.[oOxX]`, Verdict: grammar.Malformed},
		// A b is a suffix or a digit, except after binary and octal digits.
		{Literal: `^[-+]?([0-9_]+|0[xX]\w*)b`, Next: bitwise, Verdict: grammar.Malformed},
		{Literal: `b`, Next: bitwise, Verdict: grammar.GiveBack},
		{Next: `(as|to|and|or)\b|b` + bitwise, Verdict: grammar.EndsHere},
		// These members look like the rest of a number: 1.5.e1, 1.e2e and 1.e1().
		{Literal: takesNoPoint, Next: `\.[eE_]`, Verdict: grammar.EndsHere},
		{Next: `\.[eE][0-9_]+[a-zA-Z(]`, Verdict: grammar.EndsHere},
	}
}
