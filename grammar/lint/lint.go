// Package lint warns of literals that are valid, or that a language's
// implementation lets pass, but that do not mean what they seem to, or that
// the implementation rejects.
package lint

import (
	"errors"
	"fmt"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/engine"
	"github.com/numlit/numlit/internal/expect"
	"github.com/numlit/numlit/internal/terse"
)

// The names of the warnings.
const (
	SilentOverflow = "silent-overflow" // out of range, and the language makes something else of it
	LostDigits     = "lost-digits"     // is meant to a digit that its type cannot keep
	BecomesZero    = "becomes-zero"    // is not zero, but its value is
	LeadingZero    = "leading-zero"    // looks octal, and is not
	Rejected       = "rejected"        // is valid by the manual, but the implementation rejects it
	Legacy         = "legacy"          // is malformed, but the implementation still takes it
	ReadersDiffer  = "readers-differ"  // is taken differently by the usual readers of its file
	NeedsQuotes    = "needs-quotes"    // is meant as text, such as a version, but reads as a number
	DecimalMode    = "decimal-mode"    // is a file mode that was meant as octal
	WrongUnit      = "wrong-unit"      // has a unit that cannot be meant under its key
)

// Warning is what is suspect about a literal.
type Warning struct {
	Name string // one of the constants
	Msg  string
	// Hint may be empty. Its first suggestion keeps Value, or else it says what changes.
	Hint string
	// Value is what the language's implementation makes of the literal; if it
	// is rejected, what the manual does.
	Value eval.Value
}

// Checker judges the literals of one dialect. It is safe for concurrent use.
type Checker struct {
	dialect         *grammar.Dialect
	program         *compile.Program // nil if the dialect does not build
	strict, lenient eval.Rules
	octalPrefix     string
	overflowDenied  bool
	inferred        []eval.Type
	panel           panel
	places          func() []expect.Place
	terse           bool // what is costly to word is left out
}

func init() {
	terse.Checker = func(checker any) {
		c := checker.(*Checker)
		c.terse = true
		c.panel.terse = true
	}
}

// New returns a checker. Whether d is lenient makes no difference to it, unless
// the language has [grammar.Source.OverflowDenied].
func New(d *grammar.Dialect) *Checker {
	declared := d.Source()
	c := &Checker{
		dialect:        d,
		strict:         d.Rules(),
		lenient:        d.Rules(),
		octalPrefix:    octalPrefix(d.Examples()),
		overflowDenied: declared.OverflowDenied,
		inferred:       declared.Inferred,
		panel:          newPanel(d),
	}
	c.places = sync.OnceValue(func() []expect.Place {
		places, _ := expect.Compile(declared) // source.New reports the error
		return places
	})
	c.program, _ = engine.Of(d).Program() // source.New reports the error
	c.strict.Lenient, c.lenient.Lenient = false, true
	return c
}

// Check returns an item's gravest warning, or else its error if the language
// itself rejects it, or else neither. The gravest is [Rejected], as the program
// then does not run at all.
func (c *Checker) Check(item source.Item) (*Warning, *ast.Error) {
	switch {
	case c.program == nil:
		return nil, item.Err
	case item.Foreign:
		return c.suspect(&item, reading{}), nil
	case c.isExactImaginary(&item):
		return nil, nil
	}
	lit, v := &item.Literal, item.Value
	if item.Err != nil {
		if !errors.Is(item.Err, ast.ErrOverflow) {
			return nil, c.withModeHint(&item)
		}
		var err error
		v, err = c.lenient.Eval(*lit)
		if err != nil || c.overflowDenied {
			return nil, item.Err
		}
	}
	if item.Tolerated {
		return c.legacy(lit, v), nil
	}
	if why := c.whyRejected(lit, v); why != "" {
		return c.rejected(&item, v, why), nil
	}
	return c.suspect(&item, reading{value: v, isNumber: true}), nil
}

// rejected also tells if the manual's value is not the number that the item shows.
func (c *Checker) rejected(item *source.Item, v eval.Value, why string) *Warning {
	w := c.changedValue(&item.Literal, v, item.Err)
	if w == nil {
		w = &Warning{Name: Rejected, Msg: why + ", though its manual allows it", Value: v}
		return c.suggest(w, &item.Literal, 10, "")
	}
	w.Name = Rejected
	w.Msg = why + "; besides, " + w.Msg
	return w
}

// suspect returns the gravest warning of a text that the implementation takes.
func (c *Checker) suspect(item *source.Item, own reading) *Warning {
	lit, v := &item.Literal, own.value
	if item.Expected != nil {
		if c.isCustomary(item, v) {
			return nil
		}
		if w := c.unexpected(item, v); w != nil {
			return w
		}
	}
	if w := c.panel.lookalike(item); w != nil && !item.Typed {
		return w
	}
	var changed *Warning
	if own.isNumber {
		changed = c.changedValue(lit, v, item.Err)
	}
	mayBeText := c.panel.bareWords && v.Loss() > eval.Rounded // far out of range, as 12e456 is
	if !item.Typed && (changed == nil || mayBeText) {
		if w := c.panel.disagreement(lit.Text, own); w != nil {
			return w
		}
	}
	if changed != nil || item.Padded {
		return changed
	}
	return c.leadingZero(lit, v)
}

// isExactImaginary reports whether an item is an imaginary number out of its type's
// range, in a language whose constants are exact. No [eval.Value] can hold it.
func (c *Checker) isExactImaginary(item *source.Item) bool {
	overflows := item.Err != nil && errors.Is(item.Err, ast.ErrOverflow)
	if !overflows && item.Value.Loss() != eval.Underflow {
		return false
	}
	return c.firstType(&item.Literal).Kind() == eval.ImaginaryKind && c.mayBeExact(&item.Literal)
}

// changedValue warns if v is not the number that lit shows. The overflow is
// nil if the item was read leniently.
func (c *Checker) changedValue(lit *ast.Literal, v eval.Value, overflow *ast.Error) *Warning {
	switch v.Loss() {
	case eval.Wrapped, eval.Promoted, eval.Infinite, eval.Saturated:
		if overflow == nil {
			overflow = c.strictError(lit)
		}
		var cause string
		switch {
		case overflow != nil:
			cause = overflow.Msg
		case v.Loss() == eval.Wrapped: // the specification defines it, so it is an idiom
			return nil
		default:
			cause = "the number is out of range for " + c.firstType(lit).Name()
		}
		msg := fmt.Sprintf("%s, and silently becomes the %s %s", cause, v.Type(), v)
		return c.suggest(&Warning{Name: SilentOverflow, Msg: msg, Value: v}, lit, 10, " if that is meant")
	case eval.Underflow:
		msg := fmt.Sprintf("the number is too small for %s, and becomes %s", v.Type(), v)
		return &Warning{Name: BecomesZero, Msg: msg, Value: v}
	case eval.Rounded:
		return c.lostDigits(lit, v)
	}
	return nil
}

func (c *Checker) strictError(lit *ast.Literal) *ast.Error {
	var fault *ast.Error
	_, err := c.strict.Eval(*lit)
	errors.As(err, &fault)
	return fault
}

// firstType returns the type that lit would have if it were small.
func (c *Checker) firstType(lit *ast.Literal) eval.Type {
	rule, _ := c.strict.RuleFor(*lit)
	return rule.Type
}

// whyRejected returns "" unless the implementation rejects lit wherever it stands.
func (c *Checker) whyRejected(lit *ast.Literal, v eval.Value) string {
	for _, known := range c.program.Rejections(*lit, v) {
		if !known.Contextual {
			return known.Why
		}
	}
	return ""
}

// leadingZero stays quiet where octal would give the same number, or none.
func (c *Checker) leadingZero(lit *ast.Literal, v eval.Value) *Warning {
	if len(lit.Digits) < 3 || lit.Digits[0] != '0' || lit.Base != 10 || lit.Form() != ast.PlainInteger || v.Type().Kind() != eval.IntegerKind {
		return nil
	}
	if lit.Custom != "" || v.Loss() != eval.Exact { // the digits alone do not give v
		return nil
	}
	asOctal := *lit
	asOctal.Base = 8
	octal, err := c.strict.EvalWritten(asOctal, v.Type())
	if err != nil || octal.Equal(v) {
		return nil
	}
	w := c.suggest(&Warning{Name: LeadingZero, Msg: "the leading zero does not make this literal octal; it is decimal", Value: v}, lit, lit.Base, "")
	if w.Hint == "" {
		return w
	}
	text := c.spelling(lit, octal, 8)
	if text != "" {
		w.Hint += ", or " + text + " if octal is meant"
	}
	return w
}
