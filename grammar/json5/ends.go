package json5

import "github.com/numlit/numlit/grammar"

// ends lets no name touch a number, and leaves no point behind, as JSON5 has no
// ranges and no members. Whether a key is expected, as in "{NaN: 1}", is for the
// host to say.
func ends() []grammar.End {
	const namePart = `[\w$\\\pL\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}\x{200C}\x{200D}]`
	return []grammar.End{
		{Literal: `^(?:Infinity|NaN)`, Next: namePart, Verdict: grammar.NoLiteral}, // a longer key
		{Next: namePart + `+|\.+`, Verdict: grammar.Malformed},
	}
}
