package source

import (
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/relex"
)

// startsOf returns the first two bytes of all that may be a number, well formed
// or not. That spares most tokens the question.
func startsOf(d *grammar.Dialect) *relex.Pairs {
	machine, _ := dfa.Compile([]string{programOf(d).RoughPattern()}, nil, nil)
	starts := new(relex.Pairs)
	for i := range len(starts) {
		first := byte(i)
		if !relex.MayMatch(machine, first) {
			continue
		}
		for j := range len(starts) {
			if second := byte(j); isDigit(first) || isDigit(second) || relex.MayMatch(machine, first, second) {
				starts.Add(first, second)
			}
		}
		for _, sign := range []byte(programOf(d).Signs()) {
			starts.Add(sign, first)
		}
	}
	return starts
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
