package compare

// This file judges one text, and finds the ground where both dialects
// parse it.

import (
	"cmp"
	"errors"
	"math/big"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/speller"
)

// meaning is what one dialect makes of a text.
type meaning struct {
	ast.Literal
	parses bool
	value  eval.Value
	err    error
}

func (d dialect) meaningOf(text string) meaning {
	lit, parses := d.literal(text)
	if !parses {
		return meaning{err: ast.ErrSyntax}
	}
	value, err := d.EvalLiteral(lit)
	return meaning{Literal: lit, parses: true, value: value, err: err}
}

func (m *meaning) kind() eval.Kind { return m.value.Type().Kind() }

// judge reports whether the dialects disagree on a text, and why.
func (p *pair) judge(text string) (d dispute, disputed bool) {
	a := p[0].meaningOf(text)
	b := p[1].meaningOf(text)
	switch {
	case a.err != nil && b.err != nil:
		return d, false
	case a.err != nil:
		d = p.refusal(0, &a, &b)
	case b.err != nil:
		d = p.refusal(1, &b, &a)
	case !SameNumber(a.value, b.value):
		d.trait, d.side = p.whyAnotherValue(&a, &b)
	case (a.kind() == eval.IntegerKind) != (b.kind() == eval.IntegerKind):
		d.ground = ground{anotherKind, whyAnotherKind(&a, &b), sideWhere(a.kind() == eval.IntegerKind)}
	default:
		return d, false
	}
	d.text = text
	return d, true
}

func sideWhere(first bool) int {
	if first {
		return 0
	}
	return 1
}

// lesserSide takes the result of a comparison of the first with the second.
func lesserSide(order int) int {
	if order == 0 {
		return neitherSide
	}
	return sideWhere(order < 0)
}

// SameNumber compares exactly, whatever the types. Zero has two signs, and NaN is
// the same as NaN.
func SameNumber(v, w eval.Value) bool {
	if (v.Type().Kind() == eval.ImaginaryKind) != (w.Type().Kind() == eval.ImaginaryKind) {
		return false
	}
	x, errX := v.Coefficient().Rat()
	y, errY := w.Coefficient().Rat()
	switch {
	case errX != nil || errY != nil:
		return errX != nil && errY != nil && v.String() == w.String()
	case x.Sign() == 0 && y.Sign() == 0:
		return strings.HasPrefix(v.String(), "-") == strings.HasPrefix(w.String(), "-")
	}
	return x.Num().Cmp(y.Num()) == 0 && x.Denom().Cmp(y.Denom()) == 0
}

// refusal explains a text that one side refuses and the other reads.
func (p *pair) refusal(side int, refused, taken *meaning) dispute {
	reader := 1 - side
	switch {
	case !refused.parses:
		if why := p[side].whyRefused(taken.Text); why != "" {
			return dispute{ground: ground{anotherSyntax, why, reader}}
		}
		d := ablation{reader: p[reader], refuser: p[side]}.blame(taken.Literal)
		d.gravity = anotherSyntax
		d.side = reader
		return d
	case errors.Is(refused.err, ast.ErrSyntax):
		return dispute{ground: ground{anotherSyntax, "parts to which only one gives a meaning", reader}}
	}
	return dispute{ground: ground{anotherRange, p.whyOutOfRange(side, refused, taken), side}}
}

// whyRefused returns the reason of the declared refusal that stops a text, or "".
func (d dialect) whyRefused(text string) string {
	if !d.hasRefusals {
		return ""
	}
	_, err := d.Parse(text)
	var fault *ast.Error
	if errors.As(err, &fault) && fault.Code == ast.CodeRefused {
		return fault.Msg
	}
	return ""
}

func (p *pair) whyOutOfRange(side int, refused, taken *meaning) string {
	size, err := taken.value.Coefficient().Rat()
	// A wrapped value says nothing of the size that is written.
	isSmall := err == nil && taken.value.Loss() != eval.Wrapped && size.Num().CmpAbs(size.Denom()) < 0
	rule, _ := p[side].rules.RuleFor(refused.Literal)
	if refused.Exponent != taken.Exponent {
		return "the text falls into other parts"
	}
	if rule.Type.Kind() != eval.IntegerKind {
		if isSmall {
			return "a number too near zero for one"
		}
		return "a number too large for one"
	}
	if refused.Sign == "-" && p[side].meaningOf(withoutSign(refused.Literal)).err == nil {
		return "a minus that one's integer type cannot take"
	}
	switch {
	case refused.Suffix != "":
		return "an integer with a suffix, too large for one"
	case refused.Base != 10:
		return "an integer in another base, too large for one"
	}
	return "an integer too large for one"
}

func whyAnotherKind(a, b *meaning) string {
	switch {
	case a.value.Loss() == eval.Promoted || b.value.Loss() == eval.Promoted:
		return "one gives up its integer type for a large number"
	case a.Suffix != "" || b.Suffix != "":
		return "the suffix makes an integer in only one"
	case a.Exponent != "" || b.Exponent != "":
		return "an exponent leaves an integer in only one"
	}
	return "digits make an integer in only one"
}

// whyAnotherValue looks first at what is written, and then at what the types do to it.
func (p *pair) whyAnotherValue(a, b *meaning) (trait string, side int) {
	trait = p.whyAnotherReading(a, b)
	if trait != "" {
		return trait, neitherSide
	}
	narrower := lesserSide(cmp.Compare(a.value.Type().Bits(), b.value.Type().Bits()))
	for _, loss := range graveLosses {
		inFirst := a.value.Loss() == loss.Loss
		inSecond := b.value.Loss() == loss.Loss
		switch {
		case inFirst != inSecond:
			return p.in(sideWhere(inFirst), loss.trait)
		case inFirst && loss.Loss != eval.Underflow: // two zeros differ only in sign
			return p.in(narrower, loss.trait)
		}
	}
	switch {
	case isZeroValue(a.value) && isZeroValue(b.value):
		return p.in(sideWhere(strings.HasPrefix(a.value.String(), "-")), "zero keeps its minus")
	case a.kind() != b.kind():
		trait = kindNouns[min(a.kind(), b.kind())] + " and " + kindNouns[max(a.kind(), b.kind())] + " keep different digits"
		return trait, sideWhere(a.kind() < b.kind())
	case a.kind() == eval.FloatKind && narrower != neitherSide:
		return "floats of two widths round differently", narrower
	}
	return "the types round differently", neitherSide
}

// in says in which dialect something happens, as two values do not show that.
func (p *pair) in(side int, event string) (string, int) {
	switch {
	case side == neitherSide:
		return event + " in both", side
	case p[0].Name() == p[1].Name():
		return event + " in one", side
	}
	return event + " in " + p[side].Name(), side
}

var graveLosses = []struct {
	eval.Loss
	trait string
}{
	{eval.Wrapped, "an integer wraps around"},
	{eval.Saturated, "a number stops at the end of a range"},
	{eval.Infinite, "a large number becomes infinite"},
	{eval.Underflow, "a small number becomes zero"},
}

var kindNouns = map[eval.Kind]string{
	eval.IntegerKind:  "an integer",
	eval.FloatKind:    "a float",
	eval.DecimalKind:  "a decimal",
	eval.RationalKind: "a rational",
}

func isZeroValue(v eval.Value) bool {
	x, err := v.Coefficient().Rat()
	return err == nil && x.Sign() == 0
}

// whyAnotherReading returns "" if both take the same number to be written.
func (p *pair) whyAnotherReading(a, b *meaning) string {
	switch {
	case (a.kind() == eval.ImaginaryKind) != (b.kind() == eval.ImaginaryKind):
		return "the number is imaginary in only one"
	case a.Constant != "" || b.Constant != "":
		return "a constant has another value"
	case (a.Sign == "-") != (b.Sign == "-"):
		return "a mark is a minus in only one"
	case isZeroValue(a.value) && isZeroValue(b.value):
		return ""
	case p[0].customOf(a.Literal).Cmp(p[1].customOf(b.Literal)) != 0:
		return "a part of the language's own has another value"
	case a.Base != b.Base && significantDigits(a.Literal) != significantDigits(b.Literal):
		return "the text falls into other parts"
	case a.Base != b.Base && (hasLeadingZero(a.Literal) || hasLeadingZero(b.Literal)):
		return "a leading zero changes the base"
	case a.Base != b.Base:
		return "the digits have another base"
	case significantDigits(a.Literal) != significantDigits(b.Literal) || a.Exponent != b.Exponent:
		return "the text falls into other parts"
	case p[0].scaleOf(a.Literal).Cmp(p[1].scaleOf(b.Literal)) != 0:
		return "a suffix has another scale"
	case a.Exponent != "" && speller.ExponentBase(a.Literal) != speller.ExponentBase(b.Literal):
		return "the exponent is a power of another base"
	}
	return ""
}

func significantDigits(lit ast.Literal) string {
	digits := strings.ReplaceAll(lit.Digits+"."+lit.Fraction, separatorIn(lit), "")
	return strings.TrimLeft(digits, "0")
}

func (d dialect) scaleOf(lit ast.Literal) *big.Rat {
	return cmp.Or(d.rules.Factor(lit), big.NewRat(1, 1))
}

// customOf returns the size of a literal that has a Custom part, and otherwise zero.
func (d dialect) customOf(lit ast.Literal) *big.Rat {
	if lit.Custom == "" {
		return new(big.Rat)
	}
	size, _ := d.rules.Custom(lit) // the literal has a value
	return cmp.Or(size, new(big.Rat))
}
