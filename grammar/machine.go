package grammar

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/automaton"
	"github.com/numlit/numlit/grammar/internal/explain"
	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// machine is everything that is derived from a declaration.
type machine struct {
	*Spec
	lexer       *lexer.StatefulDefinition
	grammar     *tags.Grammar
	interpreter interpreter
	automaton   *automaton.Automaton
	examples    []ast.Literal
	explainer   explain.Dialect
}

func newMachine(name string, spec *Spec, root reflect.Type, interpret func(lexer.Definition) (interpreter, error)) (m *machine, err error) {
	if err := spec.check(root); err != nil {
		return nil, err
	}
	m = &machine{Spec: spec}
	if m.lexer, err = lexer.New(spec.Lexer); err != nil {
		return nil, fmt.Errorf("mend the lexer's rules: %w", err)
	}
	if m.interpreter, err = interpret(m.lexer); err != nil {
		return nil, fmt.Errorf("mend the tags of %s, whose tokens are %s: %w", root, m.tokenNames(), err)
	}
	if m.grammar, err = tags.Read(root); err != nil {
		return nil, err
	}
	names := slices.Collect(maps.Keys(spec.Types.Constants))
	for _, rule := range spec.Types.Literals {
		names = append(names, rule.Suffixes...)
	}
	m.automaton, err = automaton.Compile(automaton.Declaration{
		Lexer:   m.lexer,
		Grammar: m.grammar,
		Ask: func(tokens []lexer.Token) (tags.Texts, bool) {
			parts, _, ok := m.interpreter.parse((*tokenList)(&tokens))
			return parts, ok
		},
		Bases:            spec.Bases,
		Names:            names,
		Separator:        spec.Separator,
		LeadingZeroOctal: spec.LeadingZeroOctal,
	})
	if err != nil {
		return nil, err
	}
	for _, shape := range m.automaton.Shapes {
		var lit ast.Literal
		if _, ok := m.parse(shape.Example, false, &lit); ok || lit.Text != "" {
			m.examples = append(m.examples, lit)
		}
	}
	m.explainer = explain.Dialect{
		Name:             name,
		Automaton:        m.automaton,
		Examples:         m.examples,
		Bases:            spec.Bases,
		Separator:        spec.Separator,
		LeadingZeroOctal: spec.LeadingZeroOctal,
		Reads:            m.reads,
	}
	return m, m.checkExamples()
}

func (m *machine) pattern() string {
	patterns := map[string]string{}
	for _, rules := range m.Lexer {
		for _, rule := range rules {
			patterns[rule.Name] = lexdfa.Widen(rule.Pattern)
		}
	}
	return m.grammar.Root.Pattern(patterns)
}

// ruleFor returns the index of the type rule for lit, or -1.
func (s *Spec) ruleFor(lit ast.Literal) int {
	return slices.IndexFunc(s.Types.Literals, func(r eval.Rule) bool { return r.Matches(lit) })
}

// shortcut is what Eval needs to go from text to value without an AST.
type shortcut struct {
	automaton *automaton.Automaton
	// types holds the type of each shape of literal, or the zero Type for one
	// that must take the long way.
	types []eval.Type
}

func (m *machine) shortcut() *shortcut {
	if m.automaton.Inexact != "" {
		return nil
	}
	s := &shortcut{m.automaton, make([]eval.Type, len(m.examples))}
	for i, lit := range m.examples {
		t := m.Types.Literals[m.ruleFor(lit)].Type
		// As a decimal, 42. has a digit that is not written.
		unwritten := t.Kind() == eval.DecimalKind && lit.Point && lit.Fraction == ""
		if m.automaton.Shapes[i].Gathers && !unwritten {
			s.types[i] = t
		}
	}
	return s
}
