package kotlin

import "github.com/numlit/numlit/grammar"

// ends follows the compiler, for which a point after a literal always starts
// another token. It rejects a word that touches a literal, as the common ends do.
func ends() []grammar.End {
	return []grammar.End{{Next: `\.`, Verdict: grammar.EndsHere}}
}
