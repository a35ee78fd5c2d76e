package grammar

import (
	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/automaton"
)

// shortcut is what Eval needs to go from text to value without an AST.
type shortcut struct {
	table *automaton.Table // its outcomes are indexes into rules
	rules []shortRule
}

// shortRule is a type rule, for the numbers that its types hold.
type shortRule struct {
	*eval.Rule
	first eval.Type
	// guarded says that a number which the first type holds may get another value.
	guarded bool
}

func (m *machine) shortcut() *shortcut {
	if m.exact == nil {
		return nil
	}
	outcomes := make([]int, len(m.automaton.Shapes))
	for i, shape := range m.automaton.Shapes {
		outcomes[i] = m.outcomeOf(m.example(shape.Example))
	}
	s := &shortcut{table: m.exact.Table(outcomes)}
	if s.table == nil {
		return nil
	}
	for i := range m.Types.Literals {
		rule := &m.Types.Literals[i]
		s.rules = append(s.rules, shortRule{rule, rule.Type, rule.NoUnderflow || negatesInteger(rule)})
	}
	return s
}

// outcomeOf returns the rule for lit's shape, or -1 if there is more to its value
// than its digits times a power of ten.
func (m *machine) outcomeOf(lit ast.Literal) int {
	index := m.ruleFor(lit)
	if index < 0 {
		return -1
	}
	rule := &m.Types.Literals[index]
	switch {
	case rule.Limit != nil, m.Types.Scales[lit.Suffix] != nil:
		return -1
	case lit.ExponentBase != 0 && lit.ExponentBase != 10:
		return -1
	case rule.Type.Kind() == eval.DecimalKind && lit.Point && lit.Fraction == "":
		return -1 // 42. may have a digit that is not written
	}
	return index
}

func negatesInteger(rule *eval.Rule) bool {
	return rule.Negation != eval.SignFirst && rule.Type.Kind() == eval.IntegerKind
}

// value tries each of the rule's types, or declines.
func (r *shortRule) value(negative bool, coefficient uint64, exponent int) (eval.Value, bool) {
	t := r.first
	signCounts := negative && r.Negation == eval.SignFirst
	for i := 0; ; i++ {
		v, ok := t.Scaled(signCounts, coefficient, exponent)
		if ok && negative && !signCounts {
			v, ok = t.Scaled(true, coefficient, exponent)
			return v, ok && r.allows(v)
		}
		// Only for a whole number does a declined shortcut prove an integer type too small.
		tooSmall := t.Kind() == eval.IntegerKind && exponent == 0 && !signCounts
		if ok || !tooSmall || i == len(r.Wider) {
			return v, ok && r.allows(v)
		}
		t = r.Wider[i]
	}
}

func (r *shortRule) allows(v eval.Value) bool { return !r.NoUnderflow || v.Loss() != eval.Underflow }
