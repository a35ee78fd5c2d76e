package golang

import "github.com/numlit/numlit/grammar"

// ends follows go/scanner, which never looks past the longest literal, and
// leaves a word that touches it to the parser.
func ends() []grammar.End {
	const (
		prefixed = `^[-+]?0[xXoObB][0-9a-fA-F_]+`
		scaled   = `(^[-+]?[0-9_.]+[eE]|[pP])[-+]?[0-9_]+`
	)
	return []grammar.End{
		{Literal: `i`, Verdict: grammar.EndsHere},
		{Next: `[0-9_]`, Verdict: grammar.Malformed},
		{Literal: scaled, Verdict: grammar.EndsHere},
		{Next: `[eEpP]`, Verdict: grammar.Malformed},
		{Literal: prefixed, Next: `\.`, Verdict: grammar.Malformed},
		{Literal: `^[-+]?0`, Next: `[xXoObB]`, Verdict: grammar.Malformed},
		{Verdict: grammar.EndsHere},
	}
}
