package compile

import (
	"fmt"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
)

// Refusal is a grammar.Refusal.
type Refusal struct{ Pattern, Why string }

func (d *Declaration) checkRefusals() error {
	for i, refusal := range d.Refusals {
		if refusal.Pattern == "" || refusal.Why == "" {
			return fmt.Errorf("refusal %d is incomplete: set its Pattern and its Why", i+1)
		}
		if _, err := dfa.Seeker(refusal.Pattern, d.Minus); err != nil {
			return fmt.Errorf("mend the Pattern %q of refusal %d: %w", refusal.Pattern, i+1, err)
		}
	}
	return nil
}

func (p *Program) firstRefusalIn(text string) int {
	return slices.IndexFunc(p.Refusals, func(r Refusal) bool { return dfa.Contains(text, r.Pattern, p.Minus) })
}

// Unrefused returns p without its refusals. That program explains no error.
func (p *Program) Unrefused() (*Program, error) { return p.unrefused() }

// isRefused reports whether text would be a literal, but for a refusal.
func (p *Program) isRefused(text string) bool {
	if p.firstRefusalIn(text) == automaton.NoRefusal {
		return false
	}
	unrefused, err := p.unrefused()
	return err == nil && unrefused.Accepts(text)
}

// readUnrefused is Read without the refusals.
func (p *Program) readUnrefused(text string) (lit ast.Literal, v eval.Value, ok bool) {
	unrefused, err := p.unrefused()
	if err != nil {
		return lit, v, false
	}
	return unrefused.Read(text)
}
