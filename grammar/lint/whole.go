package lint

// This file prints a float that is a whole number with all its digits. The
// shortest spelling would hide what rounding did: 2147483647f is 2147483648, and
// not 2147483600.

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// longestWhole is the most bits of a float that is shown to its last digit.
const longestWhole = 128

// wholeFloat has a point unless lit is a bare integer. It returns "" unless v is
// a float and a whole number that is short enough.
func wholeFloat(lit *ast.Literal, v eval.Value) string {
	if v.Type().Kind() != eval.FloatKind {
		return ""
	}
	x, err := v.Coefficient().Rat() // BigInt would word an error for each fraction
	if err != nil || !x.IsInt() || x.Num().BitLen() > longestWhole {
		return ""
	}
	whole := x.Num()
	text := whole.String()
	if whole.Sign() == 0 && strings.HasPrefix(v.String(), "-") {
		text = "-0"
	}
	if lit.Form() == ast.Float || lit.Suffix+lit.Scale != "" {
		text += ".0"
	}
	return text
}

// shown is what a message calls the value of lit.
func shown(lit *ast.Literal, v eval.Value) string {
	text := wholeFloat(lit, v)
	if text == "" {
		return v.String()
	}
	return text
}

// respelled spells the rounded value of lit, if it can by a change of digits alone.
func (c *Checker) respelled(lit *ast.Literal, v eval.Value) string {
	whole := wholeFloat(lit, v)
	text := whole + lit.Suffix + lit.Scale
	if whole != "" && lit.Base == 10 && lit.Exponent == "" && c.isTakenFor(text, v) {
		return text
	}
	return c.spelling(lit, v, lit.Base)
}
