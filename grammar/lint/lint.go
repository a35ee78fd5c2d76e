// Package lint warns of literals that are valid, or that a language's
// implementation lets pass, but that do not mean what they seem to, or that
// the implementation rejects.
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
)

// The names of the warnings.
const (
	SilentOverflow = "silent-overflow" // out of range, and the implementation makes something else of it
	LostDigits     = "lost-digits"     // has digits that its type cannot keep
	BecomesZero    = "becomes-zero"    // is not zero, but its value is
	LeadingZero    = "leading-zero"    // looks octal, and is not
	Rejected       = "rejected"        // is valid by the manual, but the implementation rejects it
)

// Warning is what is suspect about a literal.
type Warning struct {
	Name string // one of the constants
	Msg  string
	Hint string // may be empty
	// Value is what the language's implementation makes of the literal; if it
	// is rejected, what the manual does.
	Value eval.Value
}

// Checker judges the literals of one dialect. It is safe for concurrent use.
type Checker struct {
	dialect         *grammar.Dialect
	strict, lenient eval.Rules
	differences     []grammar.Difference
	exponentBases   []int
}

// New returns a checker. Whether d is lenient makes no difference to it.
func New(d *grammar.Dialect) *Checker {
	c := &Checker{
		dialect:       d,
		strict:        d.Rules(),
		lenient:       d.Rules(),
		differences:   d.Differences(),
		exponentBases: exponentBases(d.Examples()),
	}
	c.strict.Lenient, c.lenient.Lenient = false, true
	return c
}

// Check returns an item's gravest warning, or else its error if the language
// itself rejects it, or else neither. A changed value is graver than a spelling
// that the implementation rejects, as no compiler will point it out.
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
	w := c.changedValue(lit, v, item.Err)
	why := c.whyRejected(lit, v)
	switch {
	case w == nil && why == "":
		return c.leadingZero(lit, v), nil
	case w == nil:
		w = &Warning{Name: Rejected, Msg: why + ", though its manual allows it", Value: v}
		return c.suggest(w, 10, ""), nil
	case why != "":
		w.Msg += "; besides, " + why
	}
	return w, nil
}

// changedValue warns if v is not the number that lit shows. The overflow is
// nil if the item was read leniently.
func (c *Checker) changedValue(lit *ast.Literal, v eval.Value, overflow *ast.Error) *Warning {
	switch v.Loss() {
	case eval.Wrapped, eval.Promoted, eval.Infinite:
		if overflow == nil {
			overflow = c.strictError(lit)
		}
		subject := "it"
		if overflow != nil {
			subject = overflow.Msg + ", and"
		}
		msg := fmt.Sprintf("%s silently becomes the %s %s", subject, v.Type(), v)
		return c.suggest(&Warning{Name: SilentOverflow, Msg: msg, Value: v}, 10, " if that is meant")
	case eval.Underflow:
		msg := fmt.Sprintf("the number is too small for %s, and becomes %s", v.Type(), v)
		return &Warning{Name: BecomesZero, Msg: msg, Value: v}
	case eval.Rounded:
		if !keepsDigits(lit, v) {
			msg := fmt.Sprintf("%s cannot keep all these digits, so the value is %s", v.Type(), v)
			return c.suggest(&Warning{Name: LostDigits, Msg: msg, Value: v}, lit.Base, "")
		}
	}
	return nil
}

func (c *Checker) strictError(lit *ast.Literal) *ast.Error {
	var fault *ast.Error
	_, err := c.strict.Eval(*lit)
	errors.As(err, &fault)
	return fault
}

// whyRejected returns "" unless the implementation rejects lit wherever it stands.
func (c *Checker) whyRejected(lit *ast.Literal, v eval.Value) string {
	for i := range c.differences {
		known := &c.differences[i]
		if !known.Contextual && known.Rejects(*lit, v) {
			return known.Why
		}
	}
	return ""
}

// rejection prefers the lenient rules' error, whose hint does not speak of the option.
func rejection(lenient error, strict *ast.Error) *ast.Error {
	errors.As(lenient, &strict)
	return strict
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
	if w.Hint == "" {
		return w
	}
	text := c.spelling(octal, 8)
	if text != "" {
		w.Hint += ", or " + text + " if octal is meant"
	}
	return w
}
