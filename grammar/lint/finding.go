package lint

import (
	"errors"
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/source"
)

// Finding is a warning or an error that has no words yet.
type Finding struct {
	Item source.Item
	// Warning is one of the constants, or empty for an error.
	Warning string

	checker *Checker
	value   eval.Value // what the implementation makes of the item
}

// Explain returns the warning, or else the error.
func (f *Finding) Explain() (*Warning, *ast.Error) {
	if f.Warning == "" {
		return nil, f.checker.explainError(&f.Item)
	}
	w := &Warning{Name: f.Warning, Value: f.value}
	f.checker.word(w, f.Warning, &f.Item)
	return w, nil
}

func (c *Checker) explainError(item *source.Item) *ast.Error {
	fault := item.Err
	if fault.Code == "" { // ScanForLint has left it unexplained
		if _, err := c.dialect.Parse(item.Literal.Text); errors.As(err, &fault) {
			fault = fault.Within(item.Literal.Pos)
		}
	}
	return c.withModeHint(fault, item)
}

// word gives w the message and the hint of the warning with the given name.
func (c *Checker) word(w *Warning, name string, item *source.Item) {
	lit, v := &item.Literal, w.Value
	switch name {
	case SilentOverflow:
		w.Msg = fmt.Sprintf("%s, and silently becomes the %s %s", c.whyOutOfRange(item), v.Type(), v)
		c.suggest(w, lit, 10, " if that is meant")
	case BecomesZero:
		w.Msg = fmt.Sprintf("the number is too small for %s, and becomes %s", v.Type(), v)
	case LostDigits:
		c.wordLostDigits(w, lit)
	case LeadingZero:
		c.wordLeadingZero(w, lit)
	case Rejected:
		c.wordRejected(w, item)
	case Legacy:
		c.wordLegacy(w, lit)
	case ReadersDiffer:
		c.panel.wordDisagreement(w, item)
	case NeedsQuotes:
		c.panel.wordNeedsQuotes(w, item)
	case DecimalMode:
		c.wordDecimalMode(w, item)
	case WrongUnit:
		wordWrongUnit(w, item)
	}
}

func (c *Checker) whyOutOfRange(item *source.Item) string {
	overflow := item.Err
	if overflow == nil { // the item was read leniently
		overflow = c.strictError(&item.Literal)
	}
	if overflow == nil {
		return "the number is out of range for " + c.firstType(&item.Literal).Name()
	}
	return overflow.Msg
}

// wordRejected also tells if the manual's value is not the number that the item shows.
func (c *Checker) wordRejected(w *Warning, item *source.Item) {
	why := c.whyRejected(&item.Literal, w.Value)
	if changed := c.change(item, w.Value); changed != "" {
		c.word(w, changed, item)
		w.Msg = why + "; besides, " + w.Msg
		return
	}
	w.Msg = why + ", though its manual allows it"
	c.suggest(w, &item.Literal, 10, "")
}

func (c *Checker) wordLeadingZero(w *Warning, lit *ast.Literal) {
	w.Msg = "the leading zero does not make this literal octal; it is decimal"
	c.suggest(w, lit, lit.Base, "")
	octal, _ := c.asOctal(*lit, w.Value.Type()) // it looks octal
	if text := c.spelling(lit, octal, 8); text != "" && w.Hint != "" {
		w.Hint += ", or " + text + " if octal is meant"
	}
}
