package yaml11

import "github.com/numlit/numlit/grammar"

// ends takes a literal only if it is a whole plain scalar; any other is a string.
// A comma or a closing bracket ends one, as it does in a flow collection.
func ends() []grammar.End {
	const lineBreaks = `\r\n\x{85}\x{2028}\x{2029}`
	return []grammar.End{
		{Literal: `^[-+]?0[0-7_]*[89][0-9_]*`, Verdict: grammar.NoLiteral}, // not octal
		{Next: `[ \t]*(?:$|[` + lineBreaks + `,\]}])`, Verdict: grammar.EndsHere},
		{Next: `[ \t]*:(?:$|[ \t` + lineBreaks + `,\[\]{}])`, Verdict: grammar.EndsHere}, // a key
		{Next: `[ \t]+#`, Verdict: grammar.EndsHere},
		{Verdict: grammar.NoLiteral},
	}
}
