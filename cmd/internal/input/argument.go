// Package input reads what the user gives: arguments, lines and whole files, in
// any encoding.
package input

import (
	"errors"
	"fmt"

	"github.com/alecthomas/kong"
)

// Argument is a literal, a path or a name, byte for byte as it was given.
// Kong's own strings lose what is not UTF-8.
type Argument string

// Decode is called by kong.
func (a *Argument) Decode(call *kong.DecodeContext) error {
	token, err := call.Scan.PopValue("text")
	*a = Argument(fmt.Sprint(token.Value))
	if err == nil && *a == "" && call.Value.Flag != nil {
		return errors.New("the value is empty")
	}
	return err
}
