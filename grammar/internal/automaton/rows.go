package automaton

import (
	"encoding/binary"
	"math"
	"unicode/utf8"
)

// place is a row: a state, and whether the coefficient is still zero.
type place struct {
	group   int
	nonzero bool
}

// Table lays the automaton out. outcomes gives what Gather is to return for
// each shape; a negative one declines it.
func (a *Automaton) Table(outcomes []int) *Table {
	labels := make([]int, len(a.shapeOf))
	for state, shape := range a.shapeOf {
		if labels[state] = -1; shape >= 0 && a.Shapes[shape].gathers {
			labels[state] = outcomes[shape]
		}
	}
	groups, digitsAhead := a.equivalent(labels), a.digitsAhead()
	declined := &row{outcome: -1}
	for c := range declined.next {
		declined.next[c] = declined
	}

	rows := map[place]*row{}
	var rowOf func(state uint16, nonzero bool) *row
	rowOf = func(state uint16, nonzero bool) *row {
		nonzero = nonzero || !digitsAhead[state] // it no longer matters, so one row will do
		if r := rows[place{groups[state], nonzero}]; r != nil {
			return r
		}
		r := &row{next: declined.next, outcome: labels[state]}
		rows[place{groups[state], nonzero}] = r
		for c := range byte(utf8.RuneSelf) {
			i := int(state)*a.alphabet.End() + a.alphabet.ASCIIClass(c)
			if a.ops[i] != opDecline {
				r.next[c] = rowOf(a.moves[i].next, r.set(c, a.ops[i], nonzero))
			}
		}
		return r
	}
	return (*Table)(rowOf(start, false))
}

// set makes a byte do an op, and returns whether the coefficient is then nonzero.
func (r *row) set(c byte, o op, nonzero bool) bool {
	r.scale[c] = 1
	switch {
	case o == opSign && c == '-':
		r.tally[c] = minus
	case o == opExponentSign && c == '-':
		r.tally[c] = exponentMinus
	case o == opExponent:
		r.tally[c] = exponentDigit
	case o == opAfterExponent:
		r.tally[c] = afterExponent
	case o == opFraction:
		r.tally[c], o = fractionDigit, opDigit+10
	}
	if o < opDigit || !nonzero && c == '0' {
		return nonzero
	}
	r.scale[c], r.digit[c] = uint8(o-opDigit), uint8(DigitValue(rune(c)))
	// Rounding down cannot let one more digit in, as capacity exceeds 64 × 65.
	r.tally[c] += share * tally(capacity/int(64/math.Log2(float64(o-opDigit))))
	return true
}

// digitsAhead tells, by state, whether a digit of the coefficient can still come.
func (a *Automaton) digitsAhead() []bool {
	ahead, classes := make([]bool, len(a.shapeOf)), a.alphabet.End()
	for changed := true; changed; {
		changed = false
		for i := len(a.ops) - 1; i >= 0; i-- {
			if o := a.ops[i]; o != opDecline && (o == opFraction || o > opDigit || ahead[a.moves[i].next]) && !ahead[i/classes] {
				ahead[i/classes], changed = true, true
			}
		}
	}
	return ahead
}

// equivalent groups the states that Gather cannot tell apart, by Moore's
// algorithm. A row is large, so there should be few.
func (a *Automaton) equivalent(labels []int) []int {
	classes := a.alphabet.End()
	groups, count := make([]int, len(labels)), 0
	var key []byte
	for {
		refined, ids := make([]int, len(groups)), make(map[string]int, count)
		for state, label := range labels {
			key = binary.AppendVarint(key[:0], int64(label))
			for i := state * classes; i < (state+1)*classes; i++ {
				if op := a.ops[i]; op != opDecline {
					key = binary.AppendUvarint(append(key, byte(op)), uint64(groups[a.moves[i].next]))
				} else {
					key = append(key, byte(opDecline))
				}
			}
			id, ok := ids[string(key)]
			if !ok {
				id = len(ids)
				ids[string(key)] = id
			}
			refined[state] = id
		}
		if len(ids) == count {
			return groups
		}
		groups, count = refined, len(ids)
	}
}
