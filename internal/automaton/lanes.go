package automaton

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/lane"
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

// stages is the texts of a form as an automaton, whose start is the first stage.
type stages struct {
	all  []stage
	ends []int // where the texts so far stand
}

// add returns a new stage to which some characters lead from the present ends.
func (s *stages) add(chars string, o op) int {
	to := len(s.all)
	s.all = append(s.all, stage{})
	for _, from := range s.ends {
		s.all[from].steps = append(s.all[from].steps, stageStep{chars, o, to})
	}
	return to
}

// run is add for a first digit, which any number of others may follow.
func (s *stages) run(first, others string, o op) int {
	to := s.add(first, o)
	s.all[to].steps = []stageStep{{others, o, to}}
	return to
}

func (s *stages) mark(char string, o op) {
	if char != "" {
		s.ends = []int{s.add(char, o)}
	}
}

func (s *stages) addDecimal(sign, point, exponent string) {
	decimal := digitChars[:10]
	s.mark(sign, opMinus)
	s.ends = []int{s.add("0", opSkip), s.run(decimal[1:], decimal, opDigit+10)}
	if point != "" {
		s.mark(point, opSkip)
		s.ends = []int{s.run(decimal, decimal, opFraction)}
	}
	if exponent != "" {
		s.mark(exponent[:1], opSkip)
		s.mark(strings.Trim(exponent, "eE-"), opSkip)
		s.mark(strings.Trim(exponent, "eE+"), opExponentMinus)
		s.ends = []int{s.run(decimal, decimal, opExponent)}
	}
}

func (s *stages) addGrouped(sign string, separator byte) {
	decimal := digitChars[:10]
	s.mark(sign, opMinus)
	s.ends = []int{s.run(decimal[1:], decimal, opDigit+10)}
	s.mark(string(rune(separator)), opSkip)
	group := s.ends[0]
	s.ends = []int{s.run(decimal, decimal, opDigit+10)}
	last := &s.all[s.ends[0]]
	last.steps = append(last.steps, stageStep{string(rune(separator)), opSkip, group})
}

func (s *stages) addHex() {
	hex := digitChars[:16] + "ABCDEF"
	s.mark("0", opSkip)
	s.mark("x", opSkip)
	zero := s.add("0", opSkip)
	digits := s.run(hex[1:], hex, opDigit+16)
	s.all[zero].steps = s.all[digits].steps
	s.ends = []int{zero, digits}
}

// stagesOf returns nil for a form that cannot be written.
func stagesOf(form lane.Form, separator byte) []stage {
	s := stages{all: []stage{{}}, ends: []int{0}}
	sign, point, exponent, isDecimal := form.Marks()
	switch {
	case isDecimal:
		s.addDecimal(sign, point, exponent)
	case form == lane.Hex:
		s.addHex()
	case form&^lane.Negative == lane.Grouped:
		s.addGrouped(sign, separator)
	default:
		return nil
	}
	for _, end := range s.ends {
		s.all[end].final = true
	}
	return s.all
}

// Lane proves what it can for a form. outcomes is as for Gatherer.
func (a *Recognizer) Lane(form lane.Form, separator byte, outcomes []int) Lane {
	stages := stagesOf(form, separator)
	if stages == nil {
		return Lane{Outcome: -1}
	}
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
				m := a.moveOf(int(at.state), a.Table.ASCIIClass(c))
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
func (a *Recognizer) admit(l *Lane, state uint16, outcomes []int) bool {
	outcome := a.outcome(state, outcomes)
	if outcome < 0 || l.Outcome >= 0 && l.Outcome != outcome {
		return false
	}
	l.Outcome = outcome
	row := a.Table.Row(int(state))
	for c := range byte(utf8.RuneSelf) {
		if row[a.Table.ASCIIClass(c)] != dead {
			l.Stops[c] = false
		}
	}
	return true
}
