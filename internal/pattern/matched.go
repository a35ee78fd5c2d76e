package pattern

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"strings"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
)

// The bounds of a pattern, once its counts are written out. The time to build its
// automaton grows with their product.
const maxSteps, maxSets = 4000, 200

// ErrTooLarge reports a pattern whose automaton would take too long to build or to walk.
var ErrTooLarge = errors.New("the pattern is too large")

// Matched returns the texts that a pattern matches whole, but for those that start
// with a sign.
func Matched(pattern string, leading automaton.Signs) (*dfa.Texts, error) {
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return nil, err
	}
	compiled, err := syntax.Compile(parsed.Simplify())
	if err != nil || len(compiled.Inst) > maxSteps {
		return nil, ErrTooLarge
	}
	sets := map[string]bool{}
	for _, inst := range compiled.Inst {
		sets[string(inst.Rune)] = true
	}
	if len(sets) > maxSets {
		return nil, ErrTooLarge
	}
	machine, err := dfa.Compile([]string{fmt.Sprintf(`(?:%s)\z`, parsed)}, nil, strings.Split(string(leading), ""))
	if err != nil {
		return nil, ErrTooLarge
	}
	// No move leads back to the start, as a pattern with an assertion tells that from all else.
	isSign := func(state, class int) bool { return state == start && leading.Has(machine.Samples[class]) }
	return machine.Without(isSign).Texts().Minimal(), nil
}
