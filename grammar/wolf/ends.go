package wolf

import "github.com/numlit/numlit/grammar"

// ends follows Wolf's tokeniser, which joins a point to a name only between
// decimal digits. So "tau.5" starts with a literal, where "1.5x" is a name.
func ends() []grammar.End {
	return []grammar.End{{Literal: `[a-zA-Z]`, Next: `\.`, Verdict: grammar.EndsHere}}
}
