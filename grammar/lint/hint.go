package lint

import (
	"math"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/spell"
)

// longestHint is the most characters of a literal that are any help to read.
const longestHint = 80

// suggest gives w a hint that spells its value, if there is a spelling to offer.
func (c *Checker) suggest(w *Warning, base int, condition string) *Warning {
	text := c.spelling(w.Value, base)
	if text != "" {
		w.Hint = "write " + text + condition
	}
	return w
}

// spelling returns a short literal for v that the implementation takes, or "".
func (c *Checker) spelling(v eval.Value, base int) string {
	// Spelling is slow, so what would be dropped is told from the value.
	if v.Loss() == eval.Infinite || c.leastLength(v, base) > longestHint {
		return ""
	}
	text, err := spell.Translate(c.dialect, v, spell.Options{Base: base})
	if err != nil || len(text) > longestHint || !c.isTakenFor(text, v) {
		return ""
	}
	return text
}

// isTakenFor reports whether the implementation reads text as v, in v's type.
func (c *Checker) isTakenFor(text string, v eval.Value) bool {
	lit, err := c.dialect.Parse(text)
	if err != nil {
		return false
	}
	got, err := c.strict.Eval(lit)
	if err != nil || got.Type() != v.Type() || !got.Equal(v) {
		return false
	}
	return !slices.ContainsFunc(c.differences, func(d grammar.Difference) bool { return d.Rejects(lit, got) })
}

// leastLength returns a lower bound on the length of v's spelling in a base.
func (c *Checker) leastLength(v eval.Value, base int) int {
	if v.Type().Kind() != eval.IntegerKind && slices.Contains(c.exponentBases, base) {
		return 0
	}
	x, err := v.Rat()
	if err != nil {
		return 0
	}
	bits := x.Num().BitLen() - x.Denom().BitLen() // between the point and the leading digit
	bits = max(bits, -bits)
	return int(float64(bits) / math.Log2(float64(base)))
}

// exponentBases returns the bases in which a literal can have an exponent.
func exponentBases(examples []ast.Literal) []int {
	var bases []int
	for _, e := range examples {
		if e.Exponent != "" && !slices.Contains(bases, e.Base) {
			bases = append(bases, e.Base)
		}
	}
	return bases
}
