package grammar

import (
	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/automaton"
)

// Eval parses text and evaluates it, with the type that the language gives it.
func (d *Dialect) Eval(text string) (eval.Value, error) {
	if s := d.shortcut.Load(); s != nil {
		if rule, negative, coefficient, exponent := s.table.Gather(text); uint(rule) < uint(len(s.rules)) {
			if v, ok := s.rules[rule].Type.Scaled(negative, coefficient, exponent); ok {
				return v, nil
			}
			if v, ok := widened(&s.rules[rule], negative, coefficient, exponent); ok {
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
// checked, whatever its suffix says and whether or not d is lenient.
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

// shortcut is what Eval needs to go from text to value without an AST.
type shortcut struct {
	table *automaton.Table // its outcomes are indexes into rules
	rules []eval.Rule
}

func (m *machine) shortcut() *shortcut {
	if m.exact == nil {
		return nil
	}
	outcomes := make([]int, len(m.automaton.Shapes))
	for shape, lit := range m.examples[:len(outcomes)] {
		outcomes[shape] = m.ruleFor(lit)
		// As a decimal, 42. has a digit that is not written.
		if m.Types.Literals[outcomes[shape]].Type.Kind() == eval.DecimalKind && lit.Point && lit.Fraction == "" {
			outcomes[shape] = -1
		}
	}
	if table := m.exact.Table(outcomes); table != nil {
		return &shortcut{table, m.Types.Literals}
	}
	return nil
}

// widened tries a rule's next type. Only for a positive integer does a declined
// shortcut prove that the first type is too small.
func widened(rule *eval.Rule, negative bool, coefficient uint64, exponent int) (eval.Value, bool) {
	if len(rule.Wider) == 0 || negative || exponent != 0 || rule.Type.Kind() != eval.IntegerKind {
		return eval.Value{}, false
	}
	return rule.Wider[0].Scaled(false, coefficient, 0)
}
