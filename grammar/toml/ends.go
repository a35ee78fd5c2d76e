package toml

import "github.com/numlit/numlit/grammar"

// ends tells numbers from TOML's other values. Whether a key is expected, as in
// "1 = 2", is for the host to say.
func ends() []grammar.End {
	const (
		monthAndDay = `-\d\d-\d\d`
		minutes     = `:\d\d`
	)
	return []grammar.End{
		// A leading zero is a literal by itself.
		{Literal: `^\d{4}`, Next: monthAndDay, Verdict: grammar.NoLiteral},
		{Literal: `^0`, Next: `\d{3}` + monthAndDay, Verdict: grammar.NoLiteral},
		{Literal: `^\d\d`, Next: minutes, Verdict: grammar.NoLiteral},
		{Literal: `^0`, Next: `\d` + minutes, Verdict: grammar.NoLiteral},
		{Literal: `inf|nan`, Next: `[-.]`, Verdict: grammar.NoLiteral}, // only a key goes on so
		{Next: `\.+`, Verdict: grammar.Malformed},
	}
}
