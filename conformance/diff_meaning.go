package conformance

// This file finds why the dialects disagree on a text that both parse.

import (
	"cmp"
	"errors"
	"math/big"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/trait"
)

// meaning is what one dialect makes of a literal.
type meaning struct {
	ast.Literal
	value eval.Value
	err   error
}

func (d side) meaningOf(lit ast.Literal) *meaning {
	value, err := d.EvalLiteral(lit)
	return &meaning{lit, value, err}
}

func (m *meaning) kind() eval.Kind { return m.value.Type().Kind() }

// size returns nil for an infinity or NaN.
func (m *meaning) size() *big.Rat {
	x, _ := m.value.Coefficient().Rat()
	return x
}

func (m *meaning) isZero() bool { return m.size() != nil && m.size().Sign() == 0 }

func (m *meaning) isNegative() bool { return strings.HasPrefix(m.value.String(), "-") }

// compareMeanings returns the zero ground if the dialects agree.
func (p *pair) compareMeanings(lits parses) ground {
	a, b := p[0].meaningOf(lits[0]), p[1].meaningOf(lits[1])
	switch {
	case a.err != nil && b.err != nil:
	case a.err != nil:
		return p.whyNoValue(0, a, b)
	case b.err != nil:
		return p.whyNoValue(1, b, a)
	case !sameNumber(a, b):
		reason, where := p.whyAnotherValue(a, b)
		return ground{"value", reason, where}
	case (a.kind() == eval.IntegerKind) != (b.kind() == eval.IntegerKind):
		return ground{"kind", whyAnotherKind(a, b), sideWhere(a.kind() == eval.IntegerKind)}
	}
	return ground{}
}

// sameNumber compares exactly, whatever the types. Zero has two signs, and NaN is
// the same as NaN.
func sameNumber(a, b *meaning) bool {
	x, y := a.size(), b.size()
	switch {
	case (a.kind() == eval.ImaginaryKind) != (b.kind() == eval.ImaginaryKind):
		return false
	case x == nil || y == nil:
		return x == y && a.value.String() == b.value.String()
	case x.Sign() == 0 && y.Sign() == 0:
		return a.isNegative() == b.isNegative()
	}
	return x.Num().Cmp(y.Num()) == 0 && x.Denom().Cmp(y.Denom()) == 0
}

func sideWhere(first bool) int {
	if first {
		return 0
	}
	return 1
}

const otherParts = "the text falls into other parts"

// whyNoValue explains a literal to which only the other side gives a value.
func (p *pair) whyNoValue(refuser int, refused, taken *meaning) ground {
	if errors.Is(refused.err, ast.ErrSyntax) {
		return ground{"syntax", "parts to which only one gives a meaning", 1 - refuser}
	}
	rule, _ := p[refuser].rules.RuleFor(refused.Literal)
	isInteger := rule.Type.Kind() == eval.IntegerKind
	size := taken.size()
	reason := "an integer too large for one"
	switch {
	case refused.Exponent != taken.Exponent:
		reason = otherParts
	case isInteger && refused.Sign == "-" && p[refuser].readsWithoutSign(refused.Literal):
		reason = "a minus that one's integer type cannot take"
	// A wrapped value says nothing of the size that is written.
	case !isInteger && size != nil && size.Num().CmpAbs(size.Denom()) < 0 && taken.value.Loss() != eval.Wrapped:
		reason = "a number too near zero for one"
	case !isInteger:
		reason = "a number too large for one"
	case refused.Suffix != "":
		reason = "an integer with a suffix, too large for one"
	case refused.Base != 10:
		reason = "an integer in another base, too large for one"
	}
	return ground{"range", reason, refuser}
}

func (d side) readsWithoutSign(lit ast.Literal) bool {
	lit.Sign = ""
	return d.meaningOf(lit).err == nil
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
func (p *pair) whyAnotherValue(a, b *meaning) (reason string, where int) {
	reason = p.whyAnotherReading(a, b)
	if reason != "" {
		return reason, neitherSide
	}
	narrower := neitherSide
	if first, second := a.value.Type().Bits(), b.value.Type().Bits(); first != second {
		narrower = sideWhere(first < second)
	}
	for _, loss := range graveLosses {
		inFirst := a.value.Loss() == loss.Loss
		inSecond := b.value.Loss() == loss.Loss
		switch {
		case inFirst != inSecond:
			return p.in(sideWhere(inFirst), loss.reason)
		case inFirst && loss.Loss != eval.Underflow: // two zeros differ only in sign
			return p.in(narrower, loss.reason)
		}
	}
	switch {
	case a.isZero() && b.isZero():
		return p.in(sideWhere(a.isNegative()), "zero keeps its minus")
	case a.kind() != b.kind():
		reason = kindNouns[min(a.kind(), b.kind())] + " and " + kindNouns[max(a.kind(), b.kind())] + " keep different digits"
		return reason, sideWhere(a.kind() < b.kind())
	case a.kind() == eval.FloatKind && narrower != neitherSide:
		return "floats of two widths round differently", narrower
	}
	return "the types round differently", neitherSide
}

// in says in which dialect something happens, as two values do not show that.
func (p *pair) in(where int, event string) (string, int) {
	switch {
	case where == neitherSide:
		return event + " in both", where
	case p[0].Name() == p[1].Name():
		return event + " in one", where
	}
	return event + " in " + p[where].Name(), where
}

var graveLosses = []struct {
	eval.Loss
	reason string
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

// whyAnotherReading returns "" if both take the same number to be written.
func (p *pair) whyAnotherReading(a, b *meaning) string {
	switch {
	case (a.kind() == eval.ImaginaryKind) != (b.kind() == eval.ImaginaryKind):
		return "the number is imaginary in only one"
	case a.Constant != "" || b.Constant != "":
		return "a constant has another value"
	case (a.Sign == "-") != (b.Sign == "-"):
		return "a mark is a minus in only one"
	case a.isZero() && b.isZero():
		return ""
	case p[0].customOf(a.Literal).Cmp(p[1].customOf(b.Literal)) != 0:
		return "a part of the language's own has another value"
	case a.Base != b.Base && significantDigits(a.Literal) != significantDigits(b.Literal):
		return otherParts
	case a.Base != b.Base && (trait.HasLeadingZero(a.Literal) || trait.HasLeadingZero(b.Literal)):
		return "a leading zero changes the base"
	case a.Base != b.Base:
		return "the digits have another base"
	case significantDigits(a.Literal) != significantDigits(b.Literal) || a.Exponent != b.Exponent:
		return otherParts
	case p[0].scaleOf(a.Literal).Cmp(p[1].scaleOf(b.Literal)) != 0:
		return "a suffix has another scale"
	case a.Exponent != "" && speller.ExponentBase(a.Literal) != speller.ExponentBase(b.Literal):
		return "the exponent is a power of another base"
	}
	return ""
}

func significantDigits(lit ast.Literal) string {
	digits := strings.ReplaceAll(lit.Digits+"."+lit.Fraction, trait.Separator(lit), "")
	return strings.TrimLeft(digits, "0")
}

func (d side) scaleOf(lit ast.Literal) *big.Rat {
	return cmp.Or(d.rules.Factor(lit), big.NewRat(1, 1))
}

// customOf returns the size of a literal that has a Custom part, and otherwise zero.
func (d side) customOf(lit ast.Literal) *big.Rat {
	if lit.Custom == "" {
		return new(big.Rat)
	}
	size, _ := d.rules.Custom(lit) // the literal has a value
	return cmp.Or(size, new(big.Rat))
}
