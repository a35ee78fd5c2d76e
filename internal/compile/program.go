// Package compile compiles a dialect's declaration into a [Program]: its automaton,
// its ends and its type rules, checked against one another, and the tables that package
// reader runs.
//
//	declaration.go  what is compiled, and what can be seen to be wrong with it at once
//	program.go      the steps of compiling
//	groups.go       a repair that participle's lexer needs
//	interpreter.go  participle, which defines what a program must do
//	examples.go     a literal of each shape
//	coverage.go     every literal needs a meaning, and every setting a literal
//	refusal.go      the literals that a declaration takes away from its grammar
//	difference.go   those that its implementation reads otherwise
//	tables.go       the reader's states and shapes
//	ranges.go       what a shape's rule makes of most literals
//	ends.go         its rules for where a number ends
//	read.go         the ways to read that run on the tables
//	as.go           from a text to a value of another type
//	cursor.go       numbers for a lexer
//	literal.go      from a parsed literal to its value
//	parse.go        from any text to a literal or an error
//	assemble.go     from captured parts to a literal
//	codes.go        the cause of a syntax error, from where the automaton stops
package compile

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/explain"
	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/relex"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/tags"
)

// Dialect is a *grammar.Dialect, which this package cannot import.
type Dialect interface {
	Accepts(text string) bool
}

// Of returns the program of a dialect, or the fault in its declaration. Package grammar
// sets it.
var Of func(d Dialect) (*Program, error)

// WithGrammar returns a dialect that has d's Spec and a grammar struct that is made at run time.
// Participle cannot print such a struct, so ebnf stands for it. Package grammar sets it.
var WithGrammar func(d Dialect, root reflect.Type, ebnf string) Dialect

// Program is all that is derived from a declaration. It is immutable.
type Program struct {
	// Tables are what package reader runs.
	Tables reader.Tables
	*Declaration
	Automaton *automaton.Automaton
	// Examples holds a literal of each shape, and then their negatives.
	Examples []ast.Literal
	// BareZero says that a leading zero is a prefix, though no field captures it.
	BareZero bool
	// Speller returns what writes literals, which its first call makes.
	Speller func() *speller.Speller
	// Unrefused returns the program without its refusals, which explains no error.
	Unrefused func() *Program

	bases       map[string]int
	rules       []reader.Rule // those of Types
	shapes      shapeIndex
	lexer       *lexer.StatefulDefinition
	grammar     *tags.Grammar
	parser      *participle.Parser[holder]
	explainer   func() *explain.Explainer
	places      func() []automaton.Place
	interpreted bool
}

// Compile returns the program of a declaration. The error
// tells the declaration's author what to change.
func Compile(d *Declaration) (*Program, error) {
	if err := d.check(); err != nil {
		return nil, err
	}
	p := &Program{Declaration: d, bases: d.Bases}
	if p.bases == nil {
		p.bases = explain.CommonBases
	}
	if err := p.define(); err != nil {
		return nil, err
	}
	if err := p.compile(); err != nil {
		return nil, err
	}
	p.places = sync.OnceValue(p.Automaton.Places)
	p.Speller = sync.OnceValue(p.newSpeller)
	p.explainer = sync.OnceValue(p.newExplainer)
	if err := p.checkExamples(); err != nil {
		return nil, err
	}
	p.rules = reader.RulesOf(d.Types)
	p.shapes = p.indexShapes()
	l, err := p.layOut(false)
	if err != nil {
		return nil, err
	}
	p.Tables = l.tables
	return p, p.checkDifferences()
}

// WithEnds returns p with other rules before the common ends.
func (p *Program) WithEnds(rules []End) (*Program, error) {
	changed, declared := *p, *p.Declaration
	changed.Declaration, declared.Ends = &declared, rules
	l, err := changed.layOut(false)
	if err != nil {
		return nil, err
	}
	changed.Tables = l.tables
	return &changed, nil
}

// Interpreted returns p, but it has participle parse every literal.
func (p *Program) Interpreted() *Program {
	changed := *p
	changed.interpreted = true
	return &changed
}

// define builds participle's lexer and parser, and reads the same tags for the compiler.
func (p *Program) define() (err error) {
	if p.lexer, err = relex.Define(withoutGroups(p.Lexer)); err != nil {
		return err
	}
	if p.parser, err = p.newParser(); err != nil {
		return err
	}
	p.grammar, err = tags.Read(p.Root)
	if empty := (*tags.EmptyMatch)(nil); errors.As(err, &empty) {
		return fmt.Errorf("%s, as it does %s: %s", empty.Fault, p.placeAfter(empty.Before), empty.Advice)
	}
	return err
}

// placeAfter shows a shortest text that an expression matches.
func (p *Program) placeAfter(before *tags.Expr) string {
	if texts, err := dfa.Compile([]string{p.patternOf(before)}, nil, nil); err == nil {
		for state, text := range texts.Examples() {
			if text != "" && texts.IsFinal(state) {
				return fmt.Sprintf("after %q", text)
			}
		}
	}
	return "at the start of a text"
}

func (p *Program) compile() error {
	var names []string
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(p.Types.Constants)), p.names()) {
		names = append(names, p.Types.Name(name))
	}
	whole, err := automaton.Compile(automaton.Declaration{
		Lexer:   p.lexer,
		Grammar: p.grammar,
		Vocabulary: automaton.Vocabulary{
			Bases:        p.bases,
			Names:        names,
			AnyCase:      p.Types.AnyCase,
			Separator:    p.Separator,
			Minus:        p.Minus,
			IgnoredMarks: p.IgnoredMarks,
		},
		Ask: func(tokens []lexer.Token) (tags.Texts, bool) { return p.parseTokens((*tokenList)(&tokens)) },
		Accepts: func(text string) bool {
			_, ok := p.interpret(text)
			return ok
		},
	})
	if err != nil {
		return err
	}
	unrefused := *p
	p.Unrefused = sync.OnceValue(func() *Program {
		declared := *unrefused.Declaration
		declared.Refusals = nil
		unrefused.Declaration = &declared
		_ = unrefused.watch(whole) // fewer patterns cannot fail where all have passed
		return &unrefused
	})
	return p.watch(whole)
}

// watch folds the patterns of the refusals and of the type rules into an automaton,
// and makes that p's.
func (p *Program) watch(whole *automaton.Automaton) error {
	var refusals, others []string
	for _, refusal := range p.Refusals {
		refusals = append(refusals, refusal.Pattern)
	}
	for _, rule := range p.Types.Literals {
		if rule.Pattern != "" {
			others = append(others, rule.Pattern)
		}
	}
	watched, err := automaton.Watch(whole, refusals, others, p.Minus)
	if err != nil {
		return err
	}
	p.Automaton = watched
	p.findExamples()
	return nil
}

func (p *Program) newSpeller() *speller.Speller {
	rejects := func(lit ast.Literal, v eval.Value) bool { return p.Rejections(lit, v) != nil }
	return speller.New(speller.Dialect{Name: p.Title, Examples: p.Examples, Rules: &p.Types, Read: p.Read, Rejects: rejects})
}

func (p *Program) newExplainer() *explain.Explainer {
	return explain.New(explain.Dialect{
		Speller:   p.Speller(),
		Automaton: p.Automaton.Recognizer,
		Separator: p.Separator,
		Minus:     p.Minus,
		Point:     p.point(),
		Nearest:   p.nearest,
	})
}

// RoughPattern returns a regular expression that follows the grammar's tags, and so needs
// no automaton and no search. It matches the unsigned literals, and other texts too.
func (p *Program) RoughPattern() string { return p.patternOf(p.grammar.Root) }

func (p *Program) patternOf(e *tags.Expr) string {
	patterns := map[string]string{}
	for _, rules := range p.Lexer {
		for _, rule := range rules {
			patterns[rule.Name] = rule.Pattern
		}
	}
	return e.Pattern(patterns)
}

// RuleFor returns the index of the type rule for lit, or -1.
func (p *Program) RuleFor(lit ast.Literal) int { return p.Types.RuleIndex(lit) }
