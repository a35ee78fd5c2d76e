package automaton

import (
	"math/bits"
	"unicode/utf8"
)

// op is what Gather does with a character.
type op uint8

const (
	opDecline op = iota
	opSkip
	opMinus
	opDigit
	opFraction
	opBinary
	opOctal
	opHex
	opExponentMinus
	opExponent
	// opLeadingZero is a digit that may as well be skipped. It is gone from the
	// finished table.
	opLeadingZero

	opBits = 4
)

// cell is a next state and an op.
type cell uint16

const maxStates = 1 << (16 - opBits)

// row holds a state's cell for every byte.
type row [256]cell

func digitOp(base int) op {
	return map[int]op{2: opBinary, 8: opOctal, 10: opDigit, 16: opHex}[base]
}

// mergeOps returns the op that suits all the arcs. In "0x1" the 0 could be a
// digit or a prefix, and skipping it suits both.
func mergeOps(sources []source) op {
	merged := opLeadingZero
	for _, s := range sources {
		switch {
		case s.op == merged:
		case merged == opLeadingZero && (s.op == opSkip || s.op == opDigit):
			merged = s.op
		case s.op == opLeadingZero && (merged == opSkip || merged == opDigit):
		case s == sources[0]:
			merged = s.op
		default:
			return opDecline
		}
	}
	if merged == opLeadingZero {
		return opDigit
	}
	return merged
}

// buildRows makes Gather's table from the ops of each state and class.
func (a *Automaton) buildRows(ops []op) {
	a.rows = make([]row, len(a.shapeOf))
	for c := range rune(utf8.RuneSelf) {
		class, _ := a.alphabet.Class(string(c), 0)
		for state := range a.rows {
			if i := state*a.alphabet.End() + class; a.moves[i].next != dead {
				a.rows[state][c] = cell(a.moves[i].next)<<opBits | cell(ops[i])
			}
		}
	}
}

// Gather reads a literal as ±coefficient × 10^exponent, in one pass. It
// declines, with a negative shape, any text that is no literal, and any whose
// number does not take that form in 64 bits.
func (a *Automaton) Gather(text string) (shape int, negative bool, coefficient uint64, exponent int) {
	state, written, sign := cell(start), 0, 1
	for i := range len(text) {
		c := text[i]
		next := a.rows[state][c]
		state = next >> opBits
		base := uint64(0)
		switch op(next % (1 << opBits)) {
		case opDecline:
			return -1, false, 0, 0
		case opMinus:
			negative = true
		case opFraction:
			base, exponent = 10, exponent-1
		case opDigit:
			base = 10
		case opBinary:
			base = 2
		case opOctal:
			base = 8
		case opHex:
			base = 16
		case opExponentMinus:
			sign = -1
		case opExponent:
			if written = written*10 + int(c-'0'); written > 9999 {
				return -1, false, 0, 0
			}
		}
		if base != 0 {
			high, low := bits.Mul64(coefficient, base)
			low, carry := bits.Add64(low, uint64(c&15+9*(c>>6)), 0)
			if coefficient = low; high|carry != 0 {
				return -1, false, 0, 0
			}
		}
	}
	return int(a.shapeOf[state]), negative, coefficient, exponent + sign*written
}
