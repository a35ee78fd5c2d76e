package lint

// This file decides which rounded literals are worth a warning. Most floats are
// approximations, and digits to spare do them no harm. A count, an id or an
// amount is meant to its last digit.

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// longOnPurpose is the number of decimal digits from which a float is taken for
// a constant that was copied whole, to be rounded by the compiler.
const longOnPurpose = 20

func (c *Checker) wordLostDigits(w *Warning, lit *ast.Literal) {
	v := w.Value
	w.Msg = fmt.Sprintf("%s cannot keep all these digits, so the value is %s", v.Type(), shown(lit, v))
	if v.Type().Bits() > 64 && isStandard(v.Type()) && v.Type().Kind() == eval.FloatKind && !isNormalWide(v) {
		return // the message has the digits, and to spell so small a number takes twice as long again
	}

	var choices []string
	rounded := c.respelled(lit, v)
	if rounded != "" && c.isBetter(rounded, lit) {
		choices = append(choices, rounded+c.unlessExact(lit, v))
	}
	whole := c.unboundedSpelling(lit)
	if whole != "" {
		choices = append(choices, whole+" to keep every digit, which changes the type")
	}
	if len(choices) > 0 {
		w.Hint = "write " + strings.Join(choices, ", or ")
	}
}

// unlessExact returns a hint's condition, if context may keep all of lit's digits, as
// it does those of a constant that becomes an integer.
func (c *Checker) unlessExact(lit *ast.Literal, v eval.Value) string {
	if !c.mayBeExact(lit) {
		return ""
	}
	return fmt.Sprintf(" if it is used as a %s; as an exact constant, that changes the value", v.Type())
}

// mayBeExact reports whether context may give lit a type that holds it exactly.
func (c *Checker) mayBeExact(lit *ast.Literal) bool {
	factor := *lit
	factor.Suffix, factor.Scale = "", ""
	return slices.ContainsFunc(c.inferred, func(t eval.Type) bool {
		v, err := c.strict.EvalWritten(factor, t)
		return err == nil && v.Loss() == eval.Exact && t.Kind() != eval.IntegerKind
	})
}

// losesDigits reports whether a rounded value is really another number than lit.
func (c *Checker) losesDigits(lit *ast.Literal, v eval.Value) bool {
	kind := v.Type().Kind()
	switch {
	case kind != eval.FloatKind && kind != eval.ImaginaryKind: // chosen to be exact
		return true
	case lit.Constant != "":
		return false
	case lit.Base != 10: // chosen to spell every bit
		return lit.Form() != ast.Float || decimalLength(lit) < longOnPurpose
	}
	keeps, isSure := c.keepsDigitsQuickly(lit, v)
	if keeps || isSure && lit.Form() != ast.Float {
		return !keeps
	}
	r, ok := c.measure(lit, v)
	if !ok || !isSure && r.keepsDigits() {
		return false
	}
	return lit.Form() != ast.Float || r.matters(lit.Exponent != "")
}

// decimalLength returns how many decimal digits say as much as lit's do.
func decimalLength(lit *ast.Literal) float64 {
	digits := strings.Trim(lit.Digits+lit.Fraction, "0")
	separator := string(cmp.Or(lit.Separator, '_'))
	count := len(strings.ReplaceAll(digits, separator, ""))
	return float64(count) * math.Log10(float64(lit.Base))
}

// matters judges a float literal whose value does not give back its digits.
func (r rounding) matters(hasExponent bool) bool {
	precision, _ := r.value.Type().FloatParameters()
	parts := min(1000, int64(1)<<min(precision, 10)) // a coarse float is always further out
	switch {
	case r.movedOver(r.meant, parts) > 0: // only next to zero, as 3e-324 is
		return true
	case len(r.digits) >= longOnPurpose: // 1.00000000000000000001 is meant not to be 1
		return !hasExponent && r.isWhole && r.movedOver(r.place, 1) == 0
	case hasExponent: // 9.007199254740993e15, but not 6.02214076e23f or 1.7976931348623182e16f
		return r.place.Cmp(r.one) == 0 && len(r.digits) <= len(r.shortest())+1
	}
	// The fraction is gone, or it is that of an amount: 0.99999999f, 1234567.89f.
	return r.isWhole || product(r.place, big.NewInt(100)).Cmp(r.one) >= 0
}

// isBetter reports whether a spelling is exact, or has fewer digits than lit.
func (c *Checker) isBetter(text string, lit *ast.Literal) bool {
	other, v, _ := c.program.Read(text) // it is taken for a value
	return v.Loss() == eval.Exact || len(c.writtenDigits(&other)) < len(c.writtenDigits(lit))
}

// unboundedSpelling spells a bare integer in a type that has no limit, such as
// JavaScript's bigint. It returns "" if the language has none.
func (c *Checker) unboundedSpelling(lit *ast.Literal) string {
	if lit.Form() == ast.Float || lit.Suffix+lit.Scale != "" {
		return ""
	}
	for _, rule := range c.strict.Literals {
		if rule.Type.Kind() != eval.IntegerKind || rule.Type.Bits() != 0 {
			continue
		}
		v, err := c.strict.EvalWritten(*lit, rule.Type)
		if err == nil {
			return c.spelling(lit, v, lit.Base)
		}
	}
	return ""
}
