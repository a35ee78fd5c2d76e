package languages

import (
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
)

// WithLenientHint returns d's fault in a literal, with a hint of what the option
// lenient makes of it, and whether that is a value. The library gives no such
// hint, as the users of a host cannot choose our options.
func WithLenientHint(d *grammar.Dialect, lit ast.Literal, fault *ast.Error) (hinted *ast.Error, hasValue bool) {
	p, err := compile.Of(d)
	if err != nil || fault.Code != ast.CodeOutOfRange || p.Types.Lenient {
		return fault, false
	}
	lenient := p.Types
	lenient.Lenient = true
	v, err := lenient.Eval(lit)

	const mostShown = 96
	changed := *fault
	changed.Hint = "the option lenient gives it no value either"
	if err == nil {
		changed.Hint = fmt.Sprintf("the option lenient would give the %s %s", v.Type(), console.Abridge(v.String(), mostShown))
	}
	return &changed, err == nil
}
