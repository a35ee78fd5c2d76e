package eval

import (
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/reader"
)

// EvalAs returns what lit means in the language as a value of type t, or an error.
//
// A literal with a suffix must fit its own type too, and one without may exceed the
// language's default type. What the specification defines, such as a wrap, holds, but
// Lenient does not. An integer is exact or an [ErrInexact], and a float is rounded
// once from the digits. A unit is an error, as the value would lose it.
func (r Rules) EvalAs(lit ast.Literal, t Type) (Value, error) {
	rule, err := r.ruleAs(&lit, t)
	if err != nil {
		return Value{}, err
	}
	if r.Unit(lit) != "" {
		msg := fmt.Sprintf("%s has the unit %q, which %s cannot hold", abridge(subject(&lit)), abridge(lit.Suffix), t)
		return Value{}, malformed(&lit, ast.CodeBadSuffix, msg)
	}
	r.Lenient = false
	own, ownErr := r.eval(&lit)
	suffixed := lit.Suffix != "" || lit.Scale != "" || lit.Width != ""
	switch {
	case ownErr != nil && suffixed:
		return Value{}, ownErr
	case ownErr == nil && (isDefined(own) || suffixed && isCoarser(own, t.layout())):
		return sealed(meantAs(own, &lit, t))
	}
	n, err := r.written(&lit, t)
	switch {
	case err != nil:
		return Value{}, err
	case n.Loss == reader.Underflowed && ownErr != nil && rule.NoUnderflow:
		return Value{}, ownErr
	case n.IsZero() && n.Type.IsBinaryFloat() && rule.Type.layout().NoNegativeZero:
		n = n.Type.Float(false, 0, n.Loss)
	}
	return seal(n), nil
}

// EvalWritten returns the number that lit spells as a value of type t, for a tool that
// compares it with the literal's value. It is [Type.Eval] that also knows the language's
// constants, scales and Custom. No rule's type, Overflow, Negation or Limit applies.
func (r Rules) EvalWritten(lit ast.Literal, t Type) (Value, error) {
	if _, err := r.ruleAs(&lit, t); err != nil {
		return Value{}, err
	}
	return sealed(r.written(&lit, t))
}

// Eval returns the number that lit's digits spell as a value of type t, rounded
// once and range checked. A float's ties go to even, and a decimal keeps its written
// scale and rounds ties away from zero. An integer is exact or an [ErrInexact].
//
// The suffix and the width are ignored, and a constant, a Scale or a Custom part
// is refused: [Rules] give them meaning.
func (t Type) Eval(lit ast.Literal) (Value, error) {
	if err := t.check(); err != nil {
		return Value{}, err
	}
	return sealed(new(Rules).written(&lit, t))
}

func (r *Rules) written(lit *ast.Literal, t Type) (number, error) {
	if lit.Constant != "" {
		return r.constant(lit, t)
	}
	l := reader.Literal{Runs: [2]string{lit.Digits, lit.Fraction}}
	if err := r.read(lit, &l); err != nil {
		return number{}, t.named(err)
	}
	if factor := r.Factor(*lit); factor != nil {
		scale := reader.NewScale(factor)
		l.Scale = &scale
	}
	n, fault := l.Written(t.layout())
	if fault != reader.NoFault {
		return n, faultError(lit, nil, n, fault)
	}
	return n, nil
}

// ruleAs returns lit's rule, unless just one of its type and t is imaginary.
func (r *Rules) ruleAs(lit *ast.Literal, t Type) (*Rule, error) {
	rule, err := r.ruleFor(lit)
	if err != nil {
		return nil, err
	}
	if err := t.check(); err != nil {
		return nil, err
	}
	if convertible(rule.Type.layout(), t.layout()) != nil {
		msg := fmt.Sprintf("%s is of type %s, and %s holds no such numbers", abridge(subject(lit)), rule.Type, t)
		return nil, over(lit, &ast.Error{Kind: ast.ErrOverflow, Code: ast.CodeOutOfRange, Type: t.Name(), Msg: msg})
	}
	return rule, nil
}

// isDefined reports whether a literal's value differs from its digits because the
// language says so, and not for lack of room in its type.
func isDefined(own number) bool {
	switch Loss(own.Loss) {
	case Wrapped, Saturated, Infinite:
		return true
	case Rounded, Underflow:
		return own.Type.Kind == reader.Integer || own.Type.Rounding != 0
	}
	return false
}

// isCoarser reports whether a literal's own type has lost something that t would keep.
func isCoarser(own number, t *reader.Layout) bool {
	if own.Type.IsBinaryFloat() && t.IsBinaryFloat() && !own.Type.Format.IsWithin(t.Format) {
		return false // to go through the own type would round twice
	}
	return own.Loss != reader.Exact
}

// meantAs converts a literal's value.
func meantAs(own number, lit *ast.Literal, t Type) (number, error) {
	n, err := convert(own, t.layout())
	switch {
	case err != nil:
		return n, over(lit, t.overflow(fmt.Sprintf("%s is %s, which", abridge(subject(lit)), abridge(textOf(own)))))
	case t.Kind() == IntegerKind && (n.Loss != reader.Exact || !isDefined(own)):
		return n, t.notWhole(lit)
	}
	n.Loss = max(n.Loss, own.Loss)
	return n, nil
}
