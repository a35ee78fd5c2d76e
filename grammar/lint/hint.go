package lint

import (
	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/spell"
)

// longestHint is the most characters of a literal that are any help to read.
const longestHint = 80

// suggest gives w a hint that spells its value, if there is a spelling to offer.
func (c *Checker) suggest(w *Warning, lit *ast.Literal, base int, condition string) {
	text := c.spelling(lit, w.Value, base)
	if text != "" {
		w.Hint = "write " + text + condition
	}
}

// spelling returns a short literal for v that the implementation takes, or "".
// It keeps the open suffix of lit, which it is to replace.
func (c *Checker) spelling(lit *ast.Literal, v eval.Value, base int) string {
	if v.Loss() == eval.Infinite || isLong(v) {
		return ""
	}
	text, err := spell.Translate(c.dialect, v, spell.Options{Base: base, OpenSuffix: c.strict.Unit(*lit)})
	if err != nil || !c.isTakenFor(text, v) {
		return ""
	}
	return text
}

// isTakenFor reports whether the implementation reads text as v, in v's type, and the
// text is short enough for a hint.
func (c *Checker) isTakenFor(text string, v eval.Value) bool {
	lit, got, ok := c.program.Read(text)
	if !ok || len(text) > longestHint || !got.Equal(v) || c.program.Rejections(lit, got) != nil {
		return false
	}
	return got.Loss() <= eval.Rounded || c.strictError(&lit) == nil
}
