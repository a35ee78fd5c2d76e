// Package lint warns of literals that are valid, or that a language's
// implementation lets pass, but that do not mean what they seem to, or that
// the implementation rejects.
package lint

import (
	"errors"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/internal/compile"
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
	// judgesValueAlone says that the language has no other reader, lookalike or difference.
	judgesValueAlone bool
	versions         sync.Map // the checkers of the other dialects that files have chosen, by name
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
	c.program, _ = compile.Of(d) // source.New reports the error
	c.judgesValueAlone = len(declared.Readers)+len(declared.Lookalikes)+len(d.Differences()) == 0
	c.strict.Lenient, c.lenient.Lenient = false, true
	return c
}

// Check returns an item's gravest warning, or else its error if the language
// itself rejects it, or else neither. The gravest is [Rejected], as the program
// then does not run at all.
func (c *Checker) Check(item source.Item) (*Warning, *ast.Error) {
	if found := c.Find(item); found != nil {
		return found.Explain()
	}
	return nil, nil
}

// Find is Check for a caller that shows only some of its findings, since to word one
// can take twenty times as long as to find it. It returns nil if all is well.
func (c *Checker) Find(item source.Item) *Finding {
	if d := item.Context.Version; d != nil {
		c = c.version(d)
	}
	if c.isPlain(&item) || c.isExactImaginary(&item) {
		return nil
	}
	v, hasValue := c.valueOf(&item)
	if !hasValue {
		return &Finding{Item: item, checker: c}
	}
	if name := c.gravest(&item, v); name != "" {
		return &Finding{Item: item, Warning: name, checker: c, value: v}
	}
	return nil
}

func (c *Checker) version(d *grammar.Dialect) *Checker {
	other, ok := c.versions.Load(d.Name())
	if !ok {
		other, _ = c.versions.LoadOrStore(d.Name(), New(d))
	}
	return other.(*Checker)
}

// isPlain spares most literals of code every other question.
func (c *Checker) isPlain(item *source.Item) bool {
	digits := item.Literal.Digits
	mayLookOctal := item.Literal.Base == 10 && len(digits) > 1 && digits[0] == '0'
	return c.judgesValueAlone && item.Err == nil && item.Value.Loss() == eval.Exact &&
		!mayLookOctal && !item.Tolerated && item.Context.Place == nil
}

// valueOf returns what the implementation makes of an item, unless that is an error.
func (c *Checker) valueOf(item *source.Item) (v eval.Value, ok bool) {
	if item.Err == nil {
		return item.Value, true
	}
	if c.overflowDenied || !errors.Is(item.Err, ast.ErrOverflow) {
		return v, false
	}
	v, err := c.lenient.Eval(item.Literal)
	return v, err == nil
}

// gravest returns the name of a warning, or "".
func (c *Checker) gravest(item *source.Item, v eval.Value) string {
	lit, context := &item.Literal, &item.Context
	switch {
	case c.program == nil:
		return ""
	case item.Tolerated:
		return Legacy
	case !item.Foreign && c.whyRejected(lit, v) != "":
		return Rejected
	case c.isCustomary(item, v):
		return ""
	case isDecimalMode(item, v):
		return DecimalMode
	case hasWrongUnit(item):
		return WrongUnit
	case !context.Typed && c.panel.lookalike(item) != "":
		return NeedsQuotes
	}
	changed := c.change(item, v)
	mayBeText := c.panel.bareWords && v.Loss() > eval.Rounded // far out of range, as 12e456 is
	if !context.Typed && (changed == "" || mayBeText) {
		if other, _ := c.panel.dissenter(lit.Text, readingOf(item, v)); other != nil {
			return ReadersDiffer
		}
	}
	if changed == "" && !context.Padded && c.looksOctal(lit, v) {
		return LeadingZero
	}
	return changed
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

// change names the warning if v is not the number that an item shows.
func (c *Checker) change(item *source.Item, v eval.Value) string {
	switch v.Loss() {
	case eval.Wrapped:
		// A wrap that the specification defines is an idiom.
		if item.Err != nil || c.strictError(&item.Literal) != nil {
			return SilentOverflow
		}
	case eval.Promoted, eval.Infinite, eval.Saturated:
		return SilentOverflow
	case eval.Underflow:
		return BecomesZero
	case eval.Rounded:
		if c.losesDigits(&item.Literal, v) {
			return LostDigits
		}
	}
	return ""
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

// looksOctal is false where octal would give the same number, or none.
func (c *Checker) looksOctal(lit *ast.Literal, v eval.Value) bool {
	if len(lit.Digits) < 3 || lit.Digits[0] != '0' || lit.Base != 10 || lit.Form() != ast.PlainInteger || v.Type().Kind() != eval.IntegerKind {
		return false
	}
	if lit.Custom != "" || v.Loss() != eval.Exact { // the digits alone do not give v
		return false
	}
	octal, err := c.asOctal(*lit, v.Type())
	return err == nil && !octal.Equal(v)
}

func (c *Checker) asOctal(lit ast.Literal, t eval.Type) (eval.Value, error) {
	lit.Base = 8
	return c.strict.EvalWritten(lit, t)
}
