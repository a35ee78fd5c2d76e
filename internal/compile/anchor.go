package compile

import (
	"unicode/utf8"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// Anchor is the place in a text that a syntax error points at.
type Anchor uint8

// The anchors. A reader that has only tables can find each.
const (
	AtStop     Anchor = iota // the first byte with which no literal goes on
	BeforeStop               // the character before that
	AtStart
	AfterSign // just after a leading sign, or else the start
	AfterBare // the end of the longest literal at the start of the text that has no suffix or scale
)

// Offset returns where an anchor lies in a text.
func (p *Program) Offset(anchor Anchor, text string) int {
	read := text[:p.Automaton.Reach(text).Viable]
	switch anchor {
	case BeforeStop:
		_, size := utf8.DecodeLastRuneInString(read)
		return len(read) - size
	case AtStart:
		return 0
	case AfterSign:
		return signs.With(p.Minus).Length(read)
	case AfterBare:
		return p.longestBare(read)
	}
	return len(read)
}

// longestBare takes a text that some literal starts with.
func (p *Program) longestBare(text string) (length int) {
	for i, state := 0, automaton.Start; i < len(text); {
		class, size := p.Automaton.Classes().Class(text, i)
		state = p.Automaton.Move(state, class).Next
		i += size
		if place := p.places()[state]; place.Missing == 0 && place.Goal != nil && !hasSuffix(place.Goal) {
			length = i
		}
	}
	return length
}

func hasSuffix(shape *automaton.Shape) bool {
	return shape.Holds(tags.Suffix) || shape.Holds(tags.Scale)
}
