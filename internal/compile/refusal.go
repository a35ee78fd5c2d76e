package compile

import (
	"fmt"
	"slices"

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

// isRefused reports whether text would be a literal, but for a refusal.
func (p *Program) isRefused(text string) bool {
	return p.firstRefusalIn(text) != automaton.NoRefusal && p.Unrefused().Accepts(text)
}
