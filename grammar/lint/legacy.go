package lint

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/ast"
)

func (c *Checker) wordLegacy(w *Warning, lit *ast.Literal) {
	v := w.Value
	w.Msg = fmt.Sprintf("this spelling is outdated and only tolerated; its value is %s", shown(lit, v))
	unsigned := strings.TrimPrefix(lit.Text, lit.Sign)
	unpadded := withoutLeadingZeros(unsigned)
	asDecimal := lit.Sign + unpadded

	if c.isTakenFor(asDecimal, v) {
		w.Hint = "write " + asDecimal
		return
	}
	if lit.Base != 8 || unpadded == unsigned {
		c.suggest(w, lit, lit.Base, "")
		return
	}
	w.Msg = fmt.Sprintf("the leading zero makes this literal octal, so its value is %s", shown(lit, v))
	asOctal := lit.Sign + c.octalPrefix + unpadded
	if !c.isTakenFor(asOctal, v) {
		c.suggest(w, lit, 10, "")
		return
	}
	w.Hint = "write " + asOctal
	if c.dialect.Accepts(asDecimal) {
		w.Hint += ", or " + asDecimal + " if decimal is meant"
	}
}

// withoutLeadingZeros drops each zero at the start that another digit follows.
func withoutLeadingZeros(text string) string {
	for len(text) > 1 && text[0] == '0' && '0' <= text[1] && text[1] <= '9' {
		text = text[1:]
	}
	return text
}

// octalPrefix returns the first that the examples have, or "".
func octalPrefix(examples []ast.Literal) string {
	for _, e := range examples {
		if e.Base == 8 && e.Prefix != "" {
			return strings.ToLower(e.Prefix)
		}
	}
	return ""
}
