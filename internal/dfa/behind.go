package dfa

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"
)

// NoMatch is the length of a match that there is not.
const NoMatch = -1

// Near is how far a pattern reads back before a SidesMemo takes note of it.
const Near = 64

// origin is a pattern, and how many bytes follow the place that it reads back from.
type origin struct{ pattern, rest int }

// trail is what a pattern made of one text. It answers for every shorter text
// that ends at the same place.
type trail struct {
	read    int   // the length of that text
	lengths []int // of the match, by the length of the text
	beyond  int   // the length of the match in any text longer than those
}

// Behind returns the length of the match of a pattern's Behind at the end of
// text[:end], or NoMatch. The memo may be nil.
func (m *Sides) Behind(pattern int, text string, end int, memo *SidesMemo) int {
	if m.Backward.DFA == nil {
		return m.behindByNFA(pattern, text[:end])
	}
	if end <= Near || memo == nil {
		return m.readBack(pattern, text[:end], nil)
	}
	here := origin{pattern, len(text) - end}
	known := memo.behind[here]
	if known == nil || known.read < end {
		known = &trail{read: end}
		known.beyond = m.readBack(pattern, text[:end], known)
		if len(known.lengths) > Near {
			memo.keep(here, known)
		}
	}
	if end < len(known.lengths) {
		return known.lengths[end]
	}
	return known.beyond
}

func (m *SidesMemo) keep(at origin, found *trail) {
	if m.behind == nil {
		m.behind = map[origin]*trail{}
	}
	m.behind[at] = found
}

// readBack is Behind with no memo. It fills in notes, unless that is nil.
func (m *Sides) readBack(pattern int, text string, notes *trail) int {
	d := m.Backward.DFA
	length := NoMatch
	state := d.Starts[pattern]
	for read := 0; state != Dead; {
		ifWhole := length // were the text to start here
		if d.Step(state, d.End()).Match != NoRule {
			ifWhole = read
		}
		for notes != nil && len(notes.lengths) <= read {
			notes.lengths = append(notes.lengths, ifWhole)
		}
		rest := text[:len(text)-read]
		if rest == "" {
			return ifWhole
		}
		_, size := utf8.DecodeLastRuneInString(rest)
		class, _ := d.Class(rest, len(rest)-size)
		step := d.Step(state, class)
		if step.Match != NoRule {
			length = read
		}
		state = step.Next
		read += size
	}
	return length
}

// behindByNFA turns the text round, so it suits only a short one.
func (m *Sides) behindByNFA(pattern int, text string) int {
	runes := []rune(text)
	slices.Reverse(runes)
	found, length := m.Backward.Match(pattern, string(runes), new(Memo))
	if found == NoRule {
		return NoMatch
	}
	return length
}

// reverse makes an expression match the same texts, read from right to left.
func reverse(re *syntax.Regexp) *syntax.Regexp {
	switch re.Op {
	case syntax.OpLiteral:
		slices.Reverse(re.Rune)
	case syntax.OpConcat:
		slices.Reverse(re.Sub)
	case syntax.OpBeginText:
		re.Op = syntax.OpEndText
	case syntax.OpEndText:
		re.Op = syntax.OpBeginText
	case syntax.OpBeginLine:
		re.Op = syntax.OpEndLine
	case syntax.OpEndLine:
		re.Op = syntax.OpBeginLine
	}
	for _, sub := range re.Sub {
		reverse(sub)
	}
	return re
}
