package compile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/tags"
)

// checkExamples holds the grammar and the rest of the declaration to each other:
// every literal needs a meaning, and every rule and setting a literal.
func (p *Program) checkExamples() error {
	for i := range p.Examples {
		lit := &p.Examples[i]
		if err := cmp.Or(p.checkParts(lit), p.checkTyping(lit, p.RuleFor(*lit))); err != nil {
			return err
		}
	}
	fault := p.checkAllIsUsed()
	if fault == nil || len(p.Refusals) == 0 {
		return fault
	}
	return p.Unrefused().checkAllIsUsed() // what only a refusal leaves unused is no fault
}

func (p *Program) checkAllIsUsed() error {
	suffixes := make([][]string, len(p.Types.Literals)) // of the examples, by rule
	for _, lit := range p.Examples {
		if rule := p.RuleFor(lit); rule >= 0 {
			suffixes[rule] = append(suffixes[rule], p.Types.Name(lit.Suffix))
		}
	}
	for i := range p.Types.Literals {
		if err := checkRuleIsUsed(&p.Types.Literals[i], i+1, suffixes[i]); err != nil {
			return err
		}
	}
	return cmp.Or(p.checkNamesAreUsed(), p.checkSettingsAreUsed())
}

func (p *Program) checkParts(lit *ast.Literal) error {
	_, isConstant := p.Types.Constant(lit.Constant)
	switch {
	case lit.Base == 0 && p.Captures(tags.Base):
		return fmt.Errorf("the grammar accepts %q, but %q gives no base: let a Base be a numeral from 2 to Spec.GreatestBase, and add a Prefix to Spec.Bases", lit.Text, lit.Prefix)
	case lit.Base == 0:
		return fmt.Errorf("the grammar accepts %q, but its prefix %q has no base: add it to Spec.Bases, or capture a numeral in a field named Base", lit.Text, lit.Prefix)
	case lit.Constant != "" && !isConstant:
		return fmt.Errorf("the grammar accepts the constant %q, which has no value: add it to the rules' Constants, or narrow the lexer rule", lit.Constant)
	case lit.Scale != "" && p.Types.Scales[p.Types.Name(lit.Scale)] == nil:
		return fmt.Errorf("the grammar accepts %q, but its scale %q has no factor: add it to the rules' Scales, or narrow the lexer rule", lit.Text, lit.Scale)
	case lit.Custom != "" && p.Types.Custom == nil:
		return fmt.Errorf("the grammar accepts %q, but nothing reads its Custom part: set the rules' Custom", lit.Text)
	case p.ExponentBase != nil && lit.Exponent != "" && !isBase(lit.ExponentBase):
		return fmt.Errorf("Spec.ExponentBase gives %d for %q: return a base from 2 to 36", lit.ExponentBase, lit.Text)
	}
	return nil
}

func (p *Program) checkTyping(lit *ast.Literal, rule int) error {
	switch {
	case rule < 0 && lit.Suffix != "":
		return fmt.Errorf("the grammar accepts %q, but no type rule matches its suffix %q: add a rule with that in Suffixes or with OpenSuffix, or narrow the grammar%s", lit.Text, lit.Suffix, automaton.OrCustom(lit.Text))
	case rule < 0:
		return fmt.Errorf("the grammar accepts %q, but no type rule matches it: add a rule for its Form, with no Suffixes", lit.Text)
	}
	r, factor := &p.Types.Literals[rule], p.Types.Factor(*lit)
	isInteger := r.Type.Kind() == eval.IntegerKind
	meansFractions := r.Form != 0 || lit.Suffix+lit.Scale != "" || r.Rounding != 0 || slices.ContainsFunc(r.Wider, takesFractions)
	switch {
	case isInteger && lit.Constant != "":
		return fmt.Errorf("type rule %d gives the integer type %s to the constant %q: set its Form to ast.Integer, and add a rule for floats", rule+1, r.Type, lit.Text)
	case isInteger && lit.Point && !meansFractions:
		return fmt.Errorf("type rule %d has no Form, and so gives the integer type %s to %q too: set its Form to ast.Integer and add a rule for floats, or to ast.Integer | ast.Float if such a literal is an integer where it is whole", rule+1, r.Type, lit.Text)
	case !isInteger && lit.Width != "":
		return fmt.Errorf("type rule %d gives %s to %q, but only an integer can have a Width: give it an integer type, or narrow the grammar", rule+1, r.Type, lit.Text)
	case lit.Constant != "" && factor != nil:
		return fmt.Errorf("type rule %d would ignore the scale of %q, which is a constant: allow no such suffix there", rule+1, lit.Text)
	}
	return nil
}

func takesFractions(t eval.Type) bool { return t.Kind() != eval.IntegerKind }

// checkRuleIsUsed takes the suffixes of the examples that a rule matches. number counts from 1.
func checkRuleIsUsed(rule *eval.Rule, number int, used []string) error {
	if len(used) == 0 {
		return fmt.Errorf("type rule %d, for %s, matches nothing: the grammar has no such literal, or an earlier rule takes them all; mend its Form, Suffixes and Pattern, move it up or remove it", number, rule.Type)
	}
	for _, suffix := range rule.Suffixes {
		if !slices.Contains(used, suffix) {
			return fmt.Errorf("the suffix %q of type rule %d, for %s, matches nothing: add it to the grammar, or remove it", suffix, number, rule.Type)
		}
	}
	return nil
}

func (p *Program) hasExample(test func(ast.Literal) bool) bool {
	return slices.ContainsFunc(p.Examples, test)
}

func (p *Program) checkNamesAreUsed() error {
	for _, prefix := range slices.Sorted(maps.Keys(p.Bases)) {
		if !p.hasExample(func(lit ast.Literal) bool { return p.hasPrefix(lit, prefix) }) {
			return fmt.Errorf("the prefix %q of Spec.Bases matches nothing: capture it in a field named Prefix, even after the digits, or remove it", prefix)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(p.Types.Scales)) {
		if !p.hasExample(func(lit ast.Literal) bool { return p.Types.Name(lit.Suffix) == name || p.Types.Name(lit.Scale) == name }) {
			return fmt.Errorf("the suffix %q of the rules' Scales matches nothing: add it to a rule's Suffixes, capture it in a field named Scale, or remove it", name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(p.Types.Constants)) {
		if !p.hasExample(func(lit ast.Literal) bool { return p.Types.Name(lit.Constant) == p.Types.Name(name) }) {
			return fmt.Errorf("the constant %q matches nothing: capture it in a field named Constant, or remove it", name)
		}
	}
	return nil
}

// Captures reports whether some literal has a part, other than a leading sign.
func (p *Program) Captures(part tags.Part) bool {
	return slices.ContainsFunc(p.Automaton.Shapes, func(shape automaton.Shape) bool { return shape.Holds(part) })
}

func (p *Program) checkSettingsAreUsed() error {
	negatesLast := slices.IndexFunc(p.Types.Literals, func(r eval.Rule) bool { return r.Negation != eval.SignFirst })
	isSigned := p.Captures(tags.Sign) || p.hasExample(func(lit ast.Literal) bool { return lit.Sign != "" })
	switch {
	case p.GreatestBase != 0 && !p.Captures(tags.Base):
		return errors.New("Spec.GreatestBase bounds nothing: capture the numeral in a field named Base, or remove it")
	case p.ExponentBase != nil && !p.Captures(tags.Exponent):
		return errors.New("Spec.ExponentBase applies to nothing: capture an Exponent, or remove it")
	case p.Types.Custom != nil && !p.Captures(tags.Custom):
		return errors.New("the rules' Custom reads nothing: capture its text in a field named Custom, or remove it")
	case p.Minus != 0 && !p.Automaton.Takes(p.Minus):
		return fmt.Errorf("Spec.Minus is %q, which no literal has: capture it in the Sign or the Exponent, or remove it", p.Minus)
	case p.HasOwnSeparator && !p.Automaton.Takes(p.Separator):
		return fmt.Errorf("Spec.Separator is %q, which no literal has: allow it in the lexer's rule for digits, or remove it", p.Separator)
	case strings.ContainsFunc(p.IgnoredMarks, func(mark rune) bool { return !p.Automaton.Takes(mark) }):
		return fmt.Errorf("Spec.IgnoredMarks is %q, of which a character is in no literal: remove that", p.IgnoredMarks)
	case negatesLast >= 0 && !isSigned:
		return fmt.Errorf("type rule %d has a Negation, but no literal has a minus: capture that in a field named Sign, or remove it", negatesLast+1)
	}
	return nil
}
