// Package lint warns of literals that are valid, or that a language's
// implementation lets pass, but that do not mean what they seem to.
package lint

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/spell"
)

// The names of the warnings.
const (
	SilentOverflow = "silent-overflow" // out of range, and the implementation makes something else of it
	LostDigits     = "lost-digits"     // has digits that its type cannot keep
	BecomesZero    = "becomes-zero"    // is not zero, but its value is
	LeadingZero    = "leading-zero"    // looks octal, and is not
)

// Warning is what is suspect about a literal.
type Warning struct {
	Name string // one of the constants
	Msg  string
	Hint string // may be empty
	// Value is what the language's implementation makes of the literal.
	Value eval.Value
}

// Checker judges the literals of one dialect. It is safe for concurrent use.
type Checker struct {
	dialect         *grammar.Dialect
	strict, lenient eval.Rules
}

// New returns a checker. Whether d is lenient makes no difference to it.
func New(d *grammar.Dialect) *Checker {
	c := &Checker{d, d.Rules(), d.Rules()}
	c.strict.Lenient, c.lenient.Lenient = false, true
	return c
}

// Check returns an item's gravest warning, or else its error if the language
// itself rejects it, or else neither.
func (c *Checker) Check(item source.Item) (*Warning, *ast.Error) {
	lit, v := &item.Literal, item.Value
	if item.Err != nil {
		var err error
		if !errors.Is(item.Err, ast.ErrOverflow) {
			return nil, item.Err
		} else if v, err = c.lenient.Eval(*lit); err != nil {
			return nil, rejection(err, item.Err)
		}
	}
	switch v.Loss() {
	case eval.Wrapped, eval.Promoted, eval.Infinite:
		w := &Warning{Name: SilentOverflow, Msg: fmt.Sprintf("it silently becomes the %s %s", v.Type(), v), Value: v}
		var overflow *ast.Error
		if _, err := c.strict.Eval(*lit); errors.As(err, &overflow) {
			w.Msg = overflow.Msg + ", and " + strings.TrimPrefix(w.Msg, "it ")
		}
		return c.suggest(w, 10, " if that is meant"), nil
	case eval.Underflow:
		return &Warning{Name: BecomesZero, Msg: fmt.Sprintf("the number is too small for %s, and becomes %s", v.Type(), v), Value: v}, nil
	case eval.Rounded:
		if !keepsDigits(lit, v) {
			return c.suggest(&Warning{Name: LostDigits, Msg: fmt.Sprintf("%s cannot keep all these digits, so the value is %s", v.Type(), v), Value: v}, lit.Base, ""), nil
		}
	}
	return c.leadingZero(lit, v), nil
}

// rejection prefers the lenient rules' error, whose hint does not speak of the option.
func rejection(lenient error, strict *ast.Error) *ast.Error {
	errors.As(lenient, &strict)
	return strict
}

func (c *Checker) suggest(w *Warning, base int, condition string) *Warning {
	const longestHint = 80
	if text, err := spell.Value(c.dialect, w.Value, spell.Options{Base: base}); err == nil && len(text) <= longestHint && w.Value.Loss() != eval.Infinite {
		w.Hint = "write " + text + condition
	}
	return w
}

// significant returns digits without separators, a point, or zeros at either end.
func significant(digits string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, digits), "0")
}

// keepsDigits reports whether a rounded value, printed to as many digits as the
// literal has, gives those digits back. So 0.1 does, though no float equals it.
func keepsDigits(lit *ast.Literal, v eval.Value) bool {
	if kind := v.Type().Kind(); lit.Base != 10 || kind != eval.FloatKind && kind != eval.ImaginaryKind {
		return false
	}
	f, _ := v.Float64()
	always, leastNormal := 15, 0x1p-1022 // a normal float keeps this many digits
	if v.Type().Bits() == 32 {
		always, leastNormal = 6, 0x1p-126
	}
	if len(lit.Digits)+len(lit.Fraction) <= always && math.Abs(f) >= leastNormal {
		return true
	}
	written := significant(lit.Digits + lit.Fraction)
	for _, precision := range []int{-1, len(written) - 1} {
		if mantissa, _, _ := strings.Cut(strconv.FormatFloat(f, 'e', precision, v.Type().Bits()), "e"); significant(mantissa) == written {
			return true
		}
	}
	return false
}

// leadingZero stays quiet where octal would give the same number, or none.
func (c *Checker) leadingZero(lit *ast.Literal, v eval.Value) *Warning {
	if len(lit.Digits) < 3 || lit.Digits[0] != '0' || lit.Base != 10 || lit.Form() != ast.PlainInteger || v.Type().Kind() != eval.IntegerKind {
		return nil
	}
	asOctal := *lit
	asOctal.Base = 8
	octal, err := v.Type().Eval(asOctal)
	if err != nil || octal.Equal(v) {
		return nil
	}
	w := c.suggest(&Warning{Name: LeadingZero, Msg: "the leading zero does not make this literal octal; it is decimal", Value: v}, lit.Base, "")
	if text, err := spell.Value(c.dialect, octal, spell.Options{Base: 8}); err == nil && w.Hint != "" {
		w.Hint += ", or " + text + " if octal is meant"
	}
	return w
}
