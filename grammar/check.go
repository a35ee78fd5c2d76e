package grammar

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/automaton"
)

func (s *Spec) checkOptions(chosen []Option) error {
	for _, option := range chosen {
		if !slices.Contains(s.Options, option) {
			return fmt.Errorf("%s has no option %q; its options are %s", s.Name, option, join(s.Options))
		}
	}
	for _, pair := range s.Exclusive {
		if slices.Contains(chosen, pair[0]) && slices.Contains(chosen, pair[1]) {
			return fmt.Errorf("%s cannot have both %s and %s; choose one", s.Name, pair[0], pair[1])
		}
	}
	return nil
}

func join[S ~string](items []S) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = string(item)
	}
	return strings.Join(texts, ", ")
}

// check refuses what can be seen to be wrong before anything is built.
func (s *Spec) check() error {
	switch {
	case s.Name == "" || strings.ContainsAny(s.Name, "+ "):
		return errors.New(`set Spec.Name to a name without "+" or spaces`)
	case automaton.DigitValue(s.Separator) >= 0 || strings.ContainsRune("+-", s.Separator):
		return fmt.Errorf("Spec.Separator is %q: choose a character that is no digit, letter or sign", s.Separator)
	}
	for prefix, base := range s.Bases {
		if base < 2 || base > 36 || prefix == "" || prefix != strings.ToLower(prefix) {
			return fmt.Errorf("Spec.Bases gives %q the base %d: use a lower-case prefix and a base from 2 to 36", prefix, base)
		}
	}
	return s.Types.Check()
}

func (m *machine) mayBeFractional(lit *ast.Literal) bool {
	return lit.Point || lit.Constant != "" ||
		lit.Exponent != "" && m.accepts(lit.Respell(lit.Digits, lit.Fraction, "-1"), false, new(ast.Literal))
}

// checkExamples holds the grammar and the type rules to each other: every
// literal needs a meaning, and every rule a literal.
func (m *machine) checkExamples() error {
	used := make([][]*ast.Literal, len(m.Types.Literals))
	for i := range m.examples {
		lit := &m.examples[i]
		rule := m.ruleFor(*lit)
		_, isConstant := m.Types.Constants[lit.Constant]
		switch {
		case lit.Base == 0:
			return fmt.Errorf("the grammar accepts %q, but its prefix %q has no base: add it to Spec.Bases", lit.Text, lit.Prefix)
		case lit.Constant != "" && !isConstant:
			return fmt.Errorf("the grammar accepts the constant %q, which has no value: add it to the rules' Constants, or narrow the lexer rule", lit.Constant)
		case rule < 0 && lit.Suffix != "":
			return fmt.Errorf("the grammar accepts %q, but no type rule matches its suffix %q: add a rule with that in Suffixes, or narrow the grammar", lit.Text, lit.Suffix)
		case rule < 0:
			return fmt.Errorf("the grammar accepts %q, but no type rule matches it: add a rule for its Form, with no Suffixes", lit.Text)
		case m.Types.Literals[rule].Type.Kind() == eval.IntegerKind && m.mayBeFractional(lit):
			return fmt.Errorf("type rule %d gives the integer type %s to floats such as %q, which would round them: set its Form to ast.Integer", rule+1, m.Types.Literals[rule].Type, lit.Text)
		}
		used[rule] = append(used[rule], lit)
	}
	if m.exact == nil {
		return nil // an outline may lack some examples
	}
	for i, rule := range m.Types.Literals {
		if len(used[i]) == 0 {
			return fmt.Errorf("type rule %d, for %s, matches nothing: the grammar has no such literal, or an earlier rule takes them all; mend its Form and Suffixes, move it up or remove it", i+1, rule.Type)
		}
		for _, suffix := range rule.Suffixes {
			if !slices.ContainsFunc(used[i], func(lit *ast.Literal) bool { return lit.Suffix == suffix }) {
				return fmt.Errorf("the suffix %q of type rule %d, for %s, matches nothing: add it to the grammar, or remove it", suffix, i+1, rule.Type)
			}
		}
	}
	for prefix := range m.Bases {
		if !slices.ContainsFunc(m.examples, func(lit ast.Literal) bool { return string(m.appendKey(nil, lit.Prefix)) == prefix }) {
			return fmt.Errorf("the prefix %q of Spec.Bases matches nothing: capture it in a field named Prefix, even after the digits, or remove it", prefix)
		}
	}
	for name := range m.Types.Constants {
		if !slices.ContainsFunc(m.examples, func(lit ast.Literal) bool { return lit.Constant == name }) {
			return fmt.Errorf("the constant %q matches nothing: capture it in a field named Constant, or remove it", name)
		}
	}
	return nil
}
