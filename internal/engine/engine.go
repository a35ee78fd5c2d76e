// Package engine runs a dialect's program. Each way in first tries the shortcuts,
// any of which may decline, and then the program's exact path.
//
//	engine.go    the Engine, and the hook by which other packages reach one
//	shortcut.go  what the shortcuts know of a program
//	gather.go    how they read digits
//	eval.go      from a text to a value
//	as.go        from a text to one of Go's own types
//	parse.go     from a text to a literal
//	cursor.go    the same for a lexer, which asks at many offsets of one text
//	parts.go     from a literal to a value
package engine

import (
	"sync"
	"sync/atomic"

	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/ends"
)

// Dialect is a *grammar.Dialect, which this package cannot import.
type Dialect interface {
	Accepts(text string) bool
}

// Of returns the engine behind a dialect. Package grammar sets it.
var Of func(d Dialect) *Engine

// Engine runs one program, which it compiles on first use. It is safe for
// concurrent use.
type Engine struct {
	// Program returns the program, or the fault in its declaration.
	Program func() (*compile.Program, error)
	// shortcut is set with the program, unless participle runs that.
	shortcut atomic.Pointer[shortcut]
	// prefixShortcut is set once the ends are compiled too.
	prefixShortcut atomic.Pointer[prefixShortcut]
}

// New returns the engine of a program.
func New(build func() (*compile.Program, error)) *Engine {
	e := &Engine{}
	e.Program = sync.OnceValues(func() (*compile.Program, error) {
		p, err := build()
		if err == nil {
			e.shortcut.Store(newShortcut(p))
		}
		return p, err
	})
	return e
}

// With returns the engine of a variant of e's program, which reads the same literals.
func (e *Engine) With(vary func(*compile.Program) (*compile.Program, error)) *Engine {
	variant := &Engine{}
	variant.Program = sync.OnceValues(func() (*compile.Program, error) {
		p, err := e.Program()
		if err != nil {
			return nil, err
		}
		p, err = vary(p)
		if err == nil && !p.IsInterpreted() {
			variant.shortcut.Store(e.shortcut.Load())
		}
		return p, err
	})
	return variant
}

// Interpreted returns an engine that has participle parse every literal.
func (e *Engine) Interpreted() *Engine {
	return e.With(func(p *compile.Program) (*compile.Program, error) { return p.Interpreted(), nil })
}

// RoughPattern returns that of the program, or "" if the declaration has a fault.
func (e *Engine) RoughPattern() string {
	p, err := e.Program()
	if err != nil {
		return ""
	}
	return p.RoughPattern()
}

// withEnds returns the program, and the table of its ends.
func (e *Engine) withEnds() (*compile.Program, *ends.Table, error) {
	p, err := e.Program()
	if err != nil {
		return nil, nil, err
	}
	table, err := p.Ends()
	if s := e.shortcut.Load(); err == nil && s != nil && e.prefixShortcut.Load() == nil {
		e.prefixShortcut.Store(newPrefixShortcut(s, table))
	}
	return p, table, err
}
