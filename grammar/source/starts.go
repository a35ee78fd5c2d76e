package source

import (
	"unicode/utf8"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/relex"
)

// startsOf returns the first two bytes of all that may be a number, well formed
// or not. That spares most tokens the question.
func startsOf(d *grammar.Dialect) *relex.Pairs {
	machine, err := dfa.Compile([]string{programOf(d).RoughPattern()}, nil, nil)
	// mayGoOn reports whether a literal can start with c, and then with next.
	mayGoOn := func(c, next byte) bool {
		if err != nil || c >= utf8.RuneSelf {
			return true
		}
		state := machine.Step(machine.Starts[0], machine.ASCIIClass(c)).Next
		if state == dfa.Dead || isDigit(c) || isDigit(next) || next >= utf8.RuneSelf {
			return state != dfa.Dead
		}
		step := machine.Step(state, machine.ASCIIClass(next))
		return step.Next != dfa.Dead || step.Match != dfa.NoRule
	}

	starts := new(relex.Pairs)
	for first := range len(starts) {
		if !mayGoOn(byte(first), '0') {
			continue
		}
		for second := range len(starts) {
			if mayGoOn(byte(first), byte(second)) {
				starts.Add(byte(first), byte(second))
			}
		}
	}
	for _, sign := range []byte(programOf(d).Signs()) {
		for second := range len(starts) {
			if mayGoOn(byte(second), '0') {
				starts.Add(sign, byte(second))
			}
		}
	}
	return starts
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
