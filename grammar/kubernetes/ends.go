package kubernetes

import "github.com/numlit/numlit/grammar"

// ends leaves no point or sign behind. Kubernetes has no lexer: ParseQuantity
// reads a whole text, so whatever a quantity is spelt with belongs to it.
func ends() []grammar.End {
	return []grammar.End{{Next: `[-+.]+`, Verdict: grammar.Malformed}}
}
