package host

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
)

func (w written) String() string { return w.text }

// GoString keeps the dialect's tables out of a printed tree.
func (w written) GoString() string { return strconv.Quote(w.text) }

// format prints w's spelling for fmt's verbs for text, and else its value.
func format[V any](f fmt.State, verb rune, w written, value V) {
	directive := fmt.FormatString(f, verb)
	// A fmt.State has no way to report an error.
	if printsSpelling(verb) {
		_, _ = fmt.Fprintf(f, directive, w.text)
	} else {
		_, _ = fmt.Fprintf(f, directive, value)
	}
}

func printsSpelling(verb rune) bool { return strings.ContainsRune("vsq", verb) }

func (n *number) Format(f fmt.State, verb rune) { format(f, verb, n.written, n.value) }
func (n *number) MarshalJSON() ([]byte, error)  { return n.value.MarshalJSON() }
func (n *number) MarshalText() ([]byte, error)  { return n.value.MarshalText() }

func (n *of[T]) Format(f fmt.State, verb rune) { format(f, verb, n.written, n.value) }
func (n *of[T]) MarshalJSON() ([]byte, error)  { return json.Marshal(n.value) }
func (n *of[T]) MarshalText() ([]byte, error)  { return fmt.Append(nil, n.value), nil }

// Format shows a failure as fmt shows a wrong verb.
func (u *untyped) Format(f fmt.State, verb rune) {
	value, err := u.Eval()
	if err != nil && !printsSpelling(verb) {
		_, _ = fmt.Fprintf(f, "%%!%c(%v)", verb, err)
		return
	}
	format(f, verb, u.written, value)
}

func (u *untyped) MarshalJSON() ([]byte, error) { return u.marshal(eval.Value.MarshalJSON) }
func (u *untyped) MarshalText() ([]byte, error) { return u.marshal(eval.Value.MarshalText) }

func (u *untyped) marshal(encode func(eval.Value) ([]byte, error)) ([]byte, error) {
	value, err := u.Eval()
	if err != nil {
		return nil, err
	}
	return encode(value)
}
