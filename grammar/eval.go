package grammar

import (
	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Eval parses text and evaluates it, with the type that the language gives it.
func (d *Dialect) Eval(text string) (eval.Value, error) {
	if s := d.shortcut.Load(); s != nil {
		outcome, negative, coefficient, exponent := s.table.Gather(text)
		if uint(outcome) < uint(len(s.rules)) {
			rule := &s.rules[outcome]
			if v, ok := rule.first.Scaled(negative, coefficient, exponent); ok && !rule.guarded {
				return v, nil
			}
			if v, ok := rule.value(negative, coefficient, exponent); ok {
				return v, nil
			}
		}
	}
	return d.evalParsed(text)
}

// evalParsed is apart so that Eval's frame need not hold a literal.
func (d *Dialect) evalParsed(text string) (eval.Value, error) {
	lit, err := d.Parse(text)
	if err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.Eval(lit)
}

// EvalAs parses text and evaluates it as the type t, rounded once and range
// checked, whatever type its suffix says and whether or not d is lenient. A suffix
// that scales still applies.
func (d *Dialect) EvalAs(text string, t eval.Type) (eval.Value, error) {
	lit, err := d.Parse(text)
	if err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.EvalAs(lit, t)
}

// EvalLiteral evaluates a literal that was parsed earlier or built by hand. An
// error is placed at lit.Pos.
func (d *Dialect) EvalLiteral(lit ast.Literal) (eval.Value, error) {
	if err := d.Build(); err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.Eval(lit)
}
