package json

import "github.com/numlit/numlit/grammar"

// ends leaves no point behind, as JSON has no ranges and no members.
func ends() []grammar.End {
	return []grammar.End{{Next: `\.+`, Verdict: grammar.Malformed}}
}
