package spell

import (
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/engine"
	"github.com/numlit/numlit/internal/template"
)

// task is what a writer is for.
type task struct {
	dialect *grammar.Dialect
	options Options
	// pads lets a number that a suffix scales take zeros, to keep a decimal's places.
	pads bool
}

// writer holds what it has found out about a dialect. One goroutine uses it at a time.
type writer struct {
	task
	program  *compile.Program
	rules    eval.Rules
	types    []eval.Type // of the examples, without a Width
	examples []ast.Literal
	bases    []int

	groups map[eval.Type][]*group
	costs  map[eval.Type]map[eval.Type]int

	home writers
}

// writers are kept between calls, as to set one up for C takes longer than to
// write a number.
type writers map[task]*writer

// mostWriters bounds how many dialects an idle set of writers keeps alive.
const mostWriters = 16

var idleWriters = sync.Pool{New: func() any { return writers{} }}

// takeWriter returns a writer that the caller must release.
func takeWriter(t task) (*writer, error) {
	compiled, err := engine.Of(t.dialect).Program()
	if err != nil {
		return nil, err
	}
	home := idleWriters.Get().(writers)
	if w := home[t]; w != nil {
		return w, nil
	}
	if len(home) == mostWriters {
		clear(home)
	}
	w := &writer{task: t, program: compiled, rules: t.dialect.Rules(), home: home}
	w.examples = template.WithUnit(&w.rules, t.dialect.Examples(), t.options.OpenSuffix)
	w.types = w.typesOfExamples()
	w.bases = bases(w.examples, t.options.Base)
	w.groups = map[eval.Type][]*group{}
	w.costs = map[eval.Type]map[eval.Type]int{}
	home[t] = w
	return w, nil
}

// typesOfExamples leaves out the types that go with another open suffix, or with none.
func (w *writer) typesOfExamples() []eval.Type {
	isUsed := map[int]bool{}
	for _, e := range w.examples {
		isUsed[w.rules.RuleIndex(e)] = true
	}
	var used []eval.Rule
	for i, rule := range w.rules.Literals {
		if isUsed[i] {
			used = append(used, rule)
		}
	}
	return typesOf(used...)
}

func (w *writer) release() { idleWriters.Put(w.home) }

// remembered returns what find gives for a type, and asks only once.
func remembered[V any](known map[eval.Type]V, t eval.Type, find func(eval.Type) V) V {
	found, ok := known[t]
	if !ok {
		found = find(t)
		known[t] = found
	}
	return found
}
