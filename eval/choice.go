package eval

import (
	"fmt"
	"math/big"

	"github.com/numlit/numlit/ast"
)

// choice is a literal on its way through its rule, to a type and a value. The
// literal is passed beside it, as Go would see it escape with the rule.
type choice struct {
	number
	rule  *Rule
	wider []Type
	// negative is the sign that the type must hold; negateLast is one that
	// applies only afterwards.
	negative, negateLast bool
	// typ is the first type to try, and then the last that was tried.
	typ Type
}

// begin sets the first type and the signs.
func (c *choice) begin(lit *ast.Literal) *ast.Error {
	minus := lit.Sign == "-"
	c.negative = minus && c.rule.Negation == SignFirst
	c.negateLast = minus && !c.negative
	c.typ = c.rule.Type
	c.wider = c.rule.Wider
	if lit.Width != "" {
		bits, _ := readNumeral(lit, lit.Width)
		if bits < 1 || bits > maxIntegerBits || c.typ.Kind() != IntegerKind {
			return malformed(lit, ast.CodeBadWidth, fmt.Sprintf("the width %q is not that of an integer, which has 1 to %d bits", abridge(lit.Width), maxIntegerBits))
		}
		c.typ = c.typ.withWidth(bits)
		c.wider = nil
	}
	if c.negative && c.typ.layout().unsigned {
		err := c.typ.overflow(subject(lit))
		err.Code = ast.CodeUnsignedMinus
		err.Hint = c.typ.Name() + " is unsigned, so it takes no minus sign"
		return over(lit, err)
	}
	return nil
}

// value returns the literal's value, or else why it has none.
func (c *choice) value(lit *ast.Literal, lenient bool) (Value, *ast.Error) {
	v, ok := c.firstFit(lit)
	if !ok && c.isFraction && c.typ.Kind() == IntegerKind {
		return Value{}, c.typ.notWhole(lit)
	}
	if !ok {
		v, ok = c.overflowed(lit)
	}
	if !ok && lenient {
		v, ok = c.rule.Lenient.apply(c, lit, c.typ)
	}
	if !ok {
		return Value{}, c.outOfRange(lit)
	}
	if c.rule.NoUnderflow && v.loss == Underflow {
		return Value{}, over(lit, v.typ.underflow(subject(lit)))
	}
	signed, ok := c.applySign(lit, v)
	if !ok {
		what := fmt.Sprintf("%s is -(%s), which", abridge(subject(lit)), abridge(v.String()))
		return Value{}, over(lit, v.typ.overflow(what))
	}
	return signed, nil
}

// firstFit returns the literal as the first of its rule's types that holds it.
func (c *choice) firstFit(lit *ast.Literal) (Value, bool) {
	v, ok := c.within(lit, c.typ)
	for _, t := range c.wider {
		if ok {
			break
		}
		if t.Kind() == 0 || c.negative && t.layout().unsigned {
			continue
		}
		c.typ = t
		v, ok = c.within(lit, t)
	}
	return v, ok
}

// overflowed applies the rule's Overflow.
func (c *choice) overflowed(lit *ast.Literal) (Value, bool) {
	v, ok := c.rule.Overflow.apply(c, lit, c.typ)
	if v.loss == Infinite && c.rule.Overflow.endsInPromotion() {
		c.typ = v.typ
		return Value{}, false
	}
	return v, ok
}

// within is as, within the rule's Limit too.
func (c *choice) within(lit *ast.Literal, t Type) (Value, bool) {
	v, ok := c.as(t, lit, c.negative)
	return v, ok && (c.rule.Limit == nil || !v.exceeds(c.rule.Limit))
}

func takesFractions(t Type) bool { return t.Kind() != 0 && t.Kind() != IntegerKind }

// exceeds reports whether a finite v is larger in size than limit.
func (v Value) exceeds(limit *big.Int) bool {
	r := newRatioOf(v)
	defer r.Release()
	return r.Exceeds(limit)
}

// applySign reports false if v's type cannot hold the result.
func (c *choice) applySign(lit *ast.Literal, v Value) (Value, bool) {
	if !c.negateLast {
		return v, true
	}
	negated, ok := v.negated()
	if ok || c.rule.Negation != SignLastWrapping {
		return negated, ok
	}
	// The least integer wraps to itself, and may then be the number that was written.
	if exact, ok := c.as(v.typ, lit, true); ok {
		return exact, true
	}
	return v.typ.wrapped(!v.negative, v), true
}

// outOfRange is the error for a literal that none of its rule's types holds.
func (c *choice) outOfRange(lit *ast.Literal) *ast.Error {
	what := abridge(subject(lit))
	if c.negateLast && c.typ.Kind() == IntegerKind {
		what += ", before its sign applies,"
	}
	err := c.typ.tooLarge(what)
	if c.rule.Limit != nil {
		err = c.typ.rangeError(fmt.Sprintf("%s is out of range for such a literal, whose size is at most %s", what, abridge(c.rule.Limit.String())))
	}
	return over(lit, err)
}
