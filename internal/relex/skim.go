package relex

import (
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// Most of a source file is quiet tokens: names, blanks and comments, which change
// no state and which nobody asks about. Skim passes over them with one table of
// bytes, and declines wherever Next could choose otherwise.

// skimmer is a state's plain rules as one DFA.
type skimmer struct {
	// rows holds what each byte does in each of the DFA's states.
	rows  [][256]move
	start move
	// rules are those that moves name; the last is Operator.
	rules []*Rule
	// claimed tells the first bytes of the rules that are not plain, but for numbers.
	claimed [256]bool
}

// move is the next state, or else ended plus the index of the rule whose token
// ends before the byte, or else declined.
type move uint16

const ended, declined move = 1 << 15, 1<<16 - 1

// Skim passes over quiet tokens, and over the characters that no rule takes in a
// state with numbers. mayBeNumber tells whether one can start with two bytes.
func (l *Lexer) Skim(mayBeNumber *Pairs) {
	state := l.Top().State
	s := state.skimmer()
	if s == nil || l.Offset < l.skimFrom {
		return
	}
	text, rows, previous, previousEnd := l.Text, s.rows, l.Previous, l.PreviousEnd
	start, i := l.Offset, l.Offset
	for ; start+1 < len(text); start = i {
		first := text[start]
		if s.claimed[first] || state.HasNumber && mayBeNumber.Has(first, text[start+1]) {
			break
		}
		at := rows[s.start][first]
		for i = start + 1; at < ended && i < len(text); {
			row := &rows[at]
			// Staying in one state is the rule, and need not wait for the last load.
			for i+1 < len(text) && row[text[i]] == at {
				i++
			}
			at = row[text[i]]
			if at < ended {
				i++
			}
		}
		if at < ended || at == declined {
			break
		}
		if rule := s.rules[at-ended]; !rule.Dropped {
			previous, previousEnd = rule, i
			if isPunctuation[text[i-1]] && state.HasNumber {
				l.note(i - 1)
			}
		}
	}
	l.Offset = start
	l.Previous, l.PreviousEnd = previous, previousEnd
	l.skimFrom = i // what was read in vain is left to Next, which remembers failures
}

// Pairs is a set of two bytes in a row.
type Pairs [256][256 / 64]uint64

// Has reports whether the pair is in p.
func (p *Pairs) Has(first, second byte) bool { return p[first][second/64]>>(second%64)&1 != 0 }

// Add puts a pair into p.
func (p *Pairs) Add(first, second byte) { p[first][second/64] |= 1 << (second % 64) }

// newSkimmer takes a state's rules up to any Return. It returns nil if their DFA
// is too large.
func newSkimmer(rules []*Rule, skipsOperators bool) *skimmer {
	s := &skimmer{}
	var patterns []string
	for _, rule := range rules {
		switch {
		case rule.Number:
		case !rule.plain:
			s.claim(dfa.Widen(rule.Pattern))
		default:
			patterns = append(patterns, rule.Pattern)
			s.rules = append(s.rules, rule)
		}
	}
	machine, err := dfa.Compile(patterns, nil, nil)
	if err != nil || len(patterns) == 0 {
		return nil
	}
	s.rules = append(s.rules, Operator)

	// The start gets a row of its own, in which a token ends after the byte.
	s.rows = make([][256]move, machine.States()+1)
	for state := range machine.States() {
		s.fillRow(&s.rows[state], machine, uint16(state))
	}
	s.start = move(machine.States())
	for c := range s.rows[s.start] {
		s.rows[s.start][c] = s.firstMove(machine, byte(c), skipsOperators)
	}
	return s
}

// claim notes the bytes with which a pattern's match can start.
func (s *skimmer) claim(pattern string) {
	machine, _ := dfa.Compile([]string{pattern}, nil, nil)
	for c := range s.claimed {
		s.claimed[c] = s.claimed[c] || MayMatch(machine, byte(c))
	}
}

// MayMatch reports whether a text that starts with these bytes may match a machine's
// first list. Any may match a nil machine, which stands for one that was too large.
func MayMatch(machine *dfa.DFA, start ...byte) bool {
	if machine == nil {
		return true
	}
	state := machine.Starts[0]
	for _, c := range start {
		if c >= utf8.RuneSelf {
			return true
		}
		step := machine.Step(state, machine.ASCIIClass(c))
		if step.Next == dfa.Dead || step.Match != dfa.NoRule {
			return step.Match != dfa.NoRule
		}
		state = step.Next
	}
	return true
}

func (s *skimmer) firstMove(machine *dfa.DFA, c byte, skipsOperators bool) move {
	if c >= utf8.RuneSelf {
		return declined
	}
	switch step := machine.Step(machine.Starts[0], machine.ASCIIClass(c)); {
	case step.Next != dfa.Dead:
		return move(step.Next)
	case step.Match == dfa.NoRule && skipsOperators:
		return ended + move(len(s.rules)-1)
	}
	return declined
}

func (s *skimmer) fillRow(row *[256]move, machine *dfa.DFA, state uint16) {
	for c := range byte(utf8.RuneSelf) {
		switch step := machine.Step(state, machine.ASCIIClass(c)); {
		case step.Next != dfa.Dead:
			row[c] = move(step.Next)
		case step.Match != dfa.NoRule && s.rules[step.Match].quiet:
			row[c] = ended + move(step.Match)
		default:
			row[c] = declined
		}
	}
	// Bytes beyond ASCII can be taken one by one only where all such characters stay.
	beyond := move(state)
	if slices.ContainsFunc(machine.WideClasses(), func(class uint16) bool { return machine.Step(state, int(class)).Next != state }) {
		beyond = declined
	}
	for c := utf8.RuneSelf; c < len(row); c++ {
		row[c] = beyond
	}
}
