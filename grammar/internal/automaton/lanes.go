package automaton

import (
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/grammar/internal/lane"
)

// This file proves where package lane reads a text as the automaton does. It
// follows all the texts of one form through the automaton together.

// Lane is what holds for the plain numbers of one form.
type Lane struct {
	// Up to the length Longest, each is a literal with this Outcome, and its
	// value is the one that Gather would find.
	Longest int
	Outcome int
	// Stops tells the ASCII characters with which no such literal goes on.
	Stops [utf8.RuneSelf]bool
}

// stage is a place in the texts of a form.
type stage struct {
	steps []stageStep
	final bool
}

type stageStep struct {
	chars string
	op    op // that the automaton must have for them
	to    int
}

// stagesOf returns the texts of a form as an automaton, whose start is the first stage.
func stagesOf(sign, point, exponent string) []stage {
	const decimal = "0123456789"
	stages := []stage{{}}
	ends := []int{0}
	add := func(chars string, o op) int {
		to := len(stages)
		stages = append(stages, stage{})
		for _, from := range ends {
			stages[from].steps = append(stages[from].steps, stageStep{chars, o, to})
		}
		return to
	}
	mark := func(chars string, o op) {
		if chars != "" {
			ends = []int{add(chars, o)}
		}
	}
	run := func(first string, o op) int {
		to := add(first, o)
		stages[to].steps = []stageStep{{decimal, o, to}}
		return to
	}

	mark(sign, opSign)
	ends = []int{add("0", opSkip), run(decimal[1:], opDigit+10)}
	if point != "" {
		mark(point, opSkip)
		ends = []int{run(decimal, opFraction)}
	}
	if exponent != "" {
		mark(exponent[:1], opSkip)
		mark(exponent[1:], opExponentSign)
		ends = []int{run(decimal, opExponent)}
	}
	for _, end := range ends {
		stages[end].final = true
	}
	return stages
}

// Lane proves what it can for a form. outcomes is as for Table.
func (a *Exact) Lane(form lane.Form, outcomes []int) Lane {
	sign, point, exponent, ok := form.Marks()
	if !ok {
		return Lane{Outcome: -1}
	}
	stages := stagesOf(sign, point, exponent)
	proved := Lane{Longest: lane.MaxLength, Outcome: -1}
	for c := range proved.Stops {
		proved.Stops[c] = true
	}

	// Breadth first, the first text to go wrong is a shortest one.
	type pair struct {
		stage int
		state uint16
	}
	pairs := []pair{{0, start}}
	lengths := []int{0}
	for i := 0; i < len(pairs); i++ {
		at := pairs[i]
		if stages[at.stage].final && !a.admit(&proved, at.state, outcomes) {
			proved.Longest = min(proved.Longest, lengths[i]-1)
			break
		}
		for _, step := range stages[at.stage].steps {
			for _, c := range []byte(step.chars) {
				m := a.row(int(at.state))[a.alphabet.ASCIIClass(c)]
				next := pair{step.to, m.next}
				if m.op != step.op {
					next.state = dead
				}
				if !slices.Contains(pairs, next) && lengths[i] < lane.MaxLength {
					pairs = append(pairs, next)
					lengths = append(lengths, lengths[i]+1)
				}
			}
		}
	}
	if proved.Outcome < 0 {
		proved.Longest = 0
	}
	return proved
}

// admit adds a state in which some text of the form ends. It reports false if
// that text is no literal with the lane's outcome.
func (a *Exact) admit(l *Lane, state uint16, outcomes []int) bool {
	outcome := a.label(int(state), outcomes)
	if outcome < 0 || l.Outcome >= 0 && l.Outcome != outcome {
		return false
	}
	l.Outcome = outcome
	row := a.row(int(state))
	for c := range byte(utf8.RuneSelf) {
		if row[a.alphabet.ASCIIClass(c)].next != dead {
			l.Stops[c] = false
		}
	}
	return true
}
