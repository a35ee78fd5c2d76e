package source

import (
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
)

// count follows the decimal integers of a file that start with a zero. Once they
// have counted through an 8 or a 9, the zeros can only be padding.
type count struct {
	next  uint64
	width int // zero while there is no such count
}

// pads reports whether lit goes on with the count, and takes note of it.
func (c *count) pads(lit *ast.Literal) bool {
	if len(lit.Digits) < 2 || lit.Digits[0] != '0' || lit.Base != 10 || lit.Form() != ast.PlainInteger {
		return false
	}
	n, err := strconv.ParseUint(lit.Digits, 10, 63)
	if err != nil {
		return false
	}
	goesOn := n == c.next && len(lit.Digits) == c.width
	if goesOn || strings.ContainsAny(lit.Digits, "89") {
		*c = count{next: n + 1, width: len(lit.Digits)}
	}
	return goesOn
}
