package host

import (
	"fmt"
	"strings"
)

// printsSpelling reports whether a verb is one of fmt's for text alone.
func printsSpelling(verb rune) bool { return strings.ContainsRune("vsq", verb) }

// printsGoSyntax reports whether the verb is %#v.
func printsGoSyntax(f fmt.State, verb rune) bool { return verb == 'v' && f.Flag('#') }

// printAs hands an operand to fmt under the same verb and flags. A fmt.State has
// no way to report an error.
func printAs[T any](f fmt.State, verb rune, operand T) {
	_, _ = fmt.Fprintf(f, fmt.FormatString(f, verb), operand)
}

func (n *number) MarshalJSON() ([]byte, error) { return n.value.MarshalJSON() }
func (n *number) MarshalText() ([]byte, error) { return n.value.MarshalText() }

func (n *number) Format(f fmt.State, verb rune) {
	switch {
	case printsGoSyntax(f, verb):
		_, _ = fmt.Fprintf(f, "&%#v", *n)
	case printsSpelling(verb):
		printAs(f, verb, n.literal.Text)
	default:
		printAs(f, verb, n.value)
	}
}

func (u *untyped) MarshalJSON() ([]byte, error) {
	value, err := u.Eval()
	if err != nil {
		return nil, err
	}
	return value.MarshalJSON()
}

func (u *untyped) MarshalText() ([]byte, error) {
	value, err := u.Eval()
	if err != nil {
		return nil, err
	}
	return value.MarshalText()
}

func (u *untyped) Format(f fmt.State, verb rune) {
	switch {
	case printsGoSyntax(f, verb):
		_, _ = fmt.Fprintf(f, "&%#v", *u)
	case printsSpelling(verb):
		printAs(f, verb, u.literal.Text)
	default:
		u.formatValue(f, verb)
	}
}

// formatValue shows a failure as fmt shows a wrong verb.
func (u *untyped) formatValue(f fmt.State, verb rune) {
	value, err := u.Eval()
	if err != nil {
		_, _ = fmt.Fprintf(f, "%%!%c(%v)", verb, err)
		return
	}
	printAs(f, verb, value)
}
