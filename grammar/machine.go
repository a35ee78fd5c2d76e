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
	"github.com/numlit/numlit/grammar/internal/relex"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// machine is everything that is derived from a declaration.
type machine struct {
	*Spec
	bases       map[string]int
	lexer       *lexer.StatefulDefinition
	grammar     *tags.Grammar
	interpreter interpreter
	automaton   *automaton.Automaton
	examples    []ast.Literal
	explainer   explain.Dialect
}

func newMachine(name string, spec *Spec, root reflect.Type, interpreterOf func(lexer.Definition) (interpreter, error)) (m *machine, err error) {
	if err := spec.check(root); err != nil {
		return nil, err
	}
	m = &machine{Spec: spec, bases: spec.Bases}
	if m.bases == nil {
		m.bases = explain.CommonBases
	}
	if m.lexer, err = relex.Define(spec.Lexer); err != nil {
		return nil, err
	}
	if m.interpreter, err = interpreterOf(m.lexer); err != nil {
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
		Accepts: func(text string) bool {
			_, _, ok := m.interpret(text)
			return ok
		},
		Bases:            m.bases,
		Names:            names,
		Separator:        spec.Separator,
		LeadingZeroOctal: spec.LeadingZeroOctal,
	})
	if err != nil {
		return nil, err
	}
	m.findExamples()
	m.explainer = explain.Dialect{
		Name:             name,
		Automaton:        m.automaton,
		Examples:         m.examples,
		Bases:            m.bases,
		Separator:        spec.Separator,
		LeadingZeroOctal: spec.LeadingZeroOctal,
		Reads:            m.reads,
		Works:            m.works,
	}
	err = m.checkExamples()
	if err != nil {
		return nil, err
	}
	return m, m.checkDifferences()
}

// findExamples lists each shape's example, in order, and then their negatives.
func (m *machine) findExamples() {
	m.examples = make([]ast.Literal, 0, 2*len(m.automaton.Shapes))
	for _, sign := range []string{"", "-"} {
		for _, shape := range m.automaton.Shapes {
			// A literal with a digit that its base lacks is kept for checkExamples.
			var lit ast.Literal
			if m.parse(sign+shape.Example, false, &lit); lit.Text != "" && (sign == "" || lit.Sign == sign) {
				m.examples = append(m.examples, lit)
			}
		}
	}
}

func (m *machine) interpret(text string) (parts tags.Texts, at int, ok bool) {
	tokens, _ := m.lexer.LexString("", text) // it never fails
	return m.interpreter.parse(tokens)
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
