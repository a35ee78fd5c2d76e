package automaton

import (
	"encoding/binary"
	"math"
	"slices"
	"unicode/utf8"
)

// place is a state, and whether the coefficient is still zero in it.
type place struct {
	state   uint16
	nonzero bool
}

// effect is what one byte does in a place. The zero effect declines.
type effect struct {
	next          uint16 // an index of places
	scale, weight uint8
	tally         tally
}

// maxCells keeps a table to 16 MB. Real declarations need a twentieth at most.
const maxCells = 1 << 20

// Table lays the automaton out, or returns nil if it is too large. outcomes gives
// what Gather is to return for each shape; a negative one declines it.
func (a *Automaton) Table(outcomes []int) *Table {
	labels := make([]int, len(a.shapeOf))
	for state, shape := range a.shapeOf {
		if labels[state] = -1; shape >= 0 && a.Shapes[shape].gathers {
			labels[state] = outcomes[shape]
		}
	}
	places, byClass := a.effects(labels)

	// Classes that do the same everywhere share a column. The first column is
	// for no byte at all, and the second for bytes that are declined.
	columns := [][]effect{make([]effect, len(places)), make([]effect, len(places))}
	for p := range places {
		columns[0][p] = effect{next: uint16(p), scale: 1}
	}
	columnOf := make([]int, len(byClass))
	for class, effects := range byClass {
		if columnOf[class] = slices.IndexFunc(columns, func(c []effect) bool { return slices.Equal(c, effects) }); columnOf[class] < 0 {
			columnOf[class], columns = len(columns), append(columns, effects)
		}
	}
	width := len(columns) * len(columns)
	if len(places)*width > maxCells {
		return nil
	}
	t := &Table{cells: make([]cell, len(places)*width), start: uint32(start * width)}
	for c := range t.second {
		column, value := 1, uint64(max(0, DigitValue(rune(c))))
		if c < utf8.RuneSelf {
			column = columnOf[a.alphabet.ASCIIClass(byte(c))]
		}
		t.first[c], t.second[c] = uint64(column*len(columns))|value<<32, uint64(column)|value<<40
	}
	for p := range places {
		row := t.cells[p*width:]
		// Most cells decline and stay zero, so their pages need never be touched.
		for i, first := range columns {
			for j := 1; j < len(columns) && first[p].next != dead && (i > 0 || p == start); j++ {
				if e, f := first[p], columns[j][first[p].next]; f.next != dead {
					row[i*len(columns)+j] = cell{uint32(int(f.next) * width), uint16(e.scale) * uint16(f.scale), e.weight * f.scale, f.weight, e.tally + f.tally}
				}
			}
		}
		if label := labels[places[p].state]; label >= 0 {
			row[0].tally = tally(label + 1)
		}
	}
	return t
}

// effects returns the places that Gather can reach, and by class and place what
// a byte does.
func (a *Automaton) effects(labels []int) (places []place, byClass [][]effect) {
	groups, digitsAhead := a.equivalent(labels), a.digitsAhead()
	places, byClass = []place{dead: {state: dead}, start: {state: start}}, make([][]effect, a.alphabet.End())
	ids := map[place]uint16{} // by group rather than state
	for p := 0; p < len(places); p++ {
		for class, char := range a.alphabet.Samples {
			e, i := effect{}, int(places[p].state)*len(byClass)+class
			if a.ops[i] != opDecline && char < utf8.RuneSelf {
				e = effectOf(a.ops[i], char, places[p].nonzero)
				// Where no digit can come, it saves a row to forget about zeros.
				next := place{state: a.moves[i].next}
				next.nonzero = places[p].nonzero || e.weight != 0 || !digitsAhead[next.state]
				key := place{uint16(groups[next.state]), next.nonzero}
				if ids[key] == 0 {
					ids[key], places = uint16(len(places)), append(places, next)
				}
				e.next = ids[key]
			}
			byClass[class] = append(byClass[class], e)
		}
	}
	return places, byClass
}

func effectOf(o op, char rune, nonzero bool) effect {
	e := effect{scale: 1}
	switch {
	case o == opSign && char == '-':
		e.tally = minus
	case o == opExponentSign && char == '-':
		e.tally = exponentMinus
	case o == opExponent:
		e.tally = exponentDigit
	case o == opAfterExponent:
		e.tally = afterExponent
	case o == opFraction:
		e.tally, o = fractionDigit, opDigit+10
	}
	if o > opDigit && (nonzero || char != '0') {
		e.scale, e.weight = uint8(o-opDigit), 1
		// Rounding down cannot let one more digit in, as capacity exceeds 64 × 65.
		e.tally += share * tally(capacity/int(64/math.Log2(float64(e.scale))))
	}
	return e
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
