package eval

import (
	"fmt"

	"github.com/numlit/numlit/ast"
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
	own, ownErr := r.Eval(lit)
	suffixed := lit.Suffix != "" || lit.Scale != "" || lit.Width != ""
	switch {
	case ownErr != nil && suffixed:
		return Value{}, ownErr
	case own.isDefined() || suffixed && own.isCoarserThan(t):
		return own.meantAs(&lit, t)
	}
	v, err := r.EvalWritten(lit, t)
	switch {
	case err != nil:
		return Value{}, err
	case v.loss == Underflow && ownErr != nil && rule.NoUnderflow:
		return Value{}, ownErr
	case v.isZero() && t.layout().isBinaryFloat() && rule.Type.traits().noNegativeZero:
		return v.withSign(false), nil
	}
	return v, nil
}

// EvalWritten returns the number that lit spells as a value of type t, for a tool that
// compares it with the literal's value. It is [Type.Eval] that also knows the language's
// constants, scales and Custom. No rule's type, Overflow, Negation or Limit applies.
func (r Rules) EvalWritten(lit ast.Literal, t Type) (Value, error) {
	if _, err := r.ruleAs(&lit, t); err != nil {
		return Value{}, err
	}
	if lit.Constant != "" {
		return r.constant(&lit, t)
	}
	return t.evalUnder(&r, &lit)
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
	if rule.Type.convertible(t) != nil {
		msg := fmt.Sprintf("%s is of type %s, and %s holds no such numbers", abridge(subject(lit)), rule.Type, t)
		return nil, over(lit, &ast.Error{Kind: ast.ErrOverflow, Code: ast.CodeOutOfRange, Type: t.Name(), Msg: msg})
	}
	return rule, nil
}

// isDefined reports whether a literal's value differs from its digits because the
// language says so, and not for lack of room in its type.
func (v Value) isDefined() bool {
	switch v.loss {
	case Wrapped, Saturated, Infinite:
		return true
	case Rounded, Underflow:
		return v.typ.Kind() == IntegerKind || v.typ.traits().rounding != 0
	}
	return false
}

// isCoarserThan reports whether a literal's own type has lost something that t would keep.
func (v Value) isCoarserThan(t Type) bool {
	own, other := v.typ.layout(), t.layout()
	if own.isBinaryFloat() && other.isBinaryFloat() && !own.format().Within(other.format()) {
		return false // to go through the own type would round twice
	}
	return v.loss != Exact
}

// meantAs converts a literal's value.
func (v Value) meantAs(lit *ast.Literal, t Type) (Value, error) {
	w, err := v.Convert(t)
	switch {
	case err != nil:
		return Value{}, over(lit, t.overflow(fmt.Sprintf("%s is %s, which", abridge(subject(lit)), abridge(v.String()))))
	case t.Kind() == IntegerKind && (w.loss != Exact || !v.isDefined()):
		return Value{}, t.notWhole(lit)
	}
	w.loss = max(w.loss, v.loss)
	return w, nil
}
