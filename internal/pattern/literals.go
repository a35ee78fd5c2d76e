package pattern

// This file finds the texts that Parse accepts. The program's automaton takes more, as
// digits are held to their base only after it. So it is run together with a memory of
// all that this check can depend on, and Parse judges one text for each state.

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// The spans of a literal that the check reads.
const (
	baseSpan = iota
	digitsSpan
	lateDigitsSpan
	fractionSpan
	spanCount
)

var partOfSpan = [spanCount]tags.Part{tags.Base, tags.Digits, tags.Digits, tags.Fraction}

// pastBases is greater than any base.
const pastBases = 37

// summary is what matters of the text in a span.
type summary struct {
	// number is a base's value. Of digits, it is the least base that has them all.
	number uint8
	lead   lead
}

// lead is how digits start, which matters where a leading zero changes the base.
type lead uint8

const (
	unstarted lead = iota
	nothing
	zero
	zeroAndSeparators
	zeroAndDigit
	noZero
)

// place is a state of the automaton, with a summary of each span. The automaton may mark
// an end that proves false, so a span is summed up both to here and to its last end.
type place struct {
	state         int
	toHere, toEnd [spanCount]summary
}

type reader struct {
	*compile.Program
	classes *dfa.Alphabet
	bases   []int // those that no numeral gives, in ascending order
	// heedsNumerals says that a written base is read. Otherwise any will do.
	heedsNumerals bool
	leading       signs.Set // with which no text may start
	// needs tells, by span and state, whether some literal that goes on has the span.
	needs [spanCount][]dfa.Ending
	moves [][]automaton.Move // by state and class
}

// Literals returns the texts that p accepts and that start with no sign. It returns nil
// if they need too many states.
func Literals(p *compile.Program) *dfa.Texts {
	return literals(p, hasWrittenBase(p), signs.With(p.Minus))
}

// literals returns the literals of a compiled program that start with none of the leading
// signs, or nil if they need too many states. Literals of different shapes end in different
// states.
func literals(p *compile.Program, heedsNumerals bool, leading signs.Set) *dfa.Texts {
	r := newReader(p, heedsNumerals)
	r.leading = leading
	places, complete := dfa.Explore(r.classes, dfa.MaxStates, r.step, place{state: start})
	if !complete {
		return nil
	}
	examples := places.Examples()
	shapes := dfa.Relabel(places, func(state int, at place) int {
		shape := p.Automaton.ShapeAt(at.state)
		if shape < 0 || (heedsNumerals || !p.Automaton.Shapes[shape].Holds(tags.Base)) && !p.Accepts(examples[state]) {
			return -1
		}
		return shape
	}).Minimal()
	return endingIn(shapes, shapes.IsFinal)
}

func newReader(p *compile.Program, heedsNumerals bool) *reader {
	r := &reader{Program: p, bases: p.FixedBases(), heedsNumerals: heedsNumerals}
	var sets []string
	const digits = "0123456789abcdefghijklmnopqrstuvwxyz"
	for base := 1; base < pastBases; base++ {
		if heedsNumerals || slices.Contains(r.bases, base) {
			sets = append(sets, digits[:base]+strings.ToUpper(digits[:base]))
		}
	}
	a := p.Automaton
	r.classes = dfa.Common(a.Classes(), dfa.NewAlphabet(sets))

	for state := range a.States() {
		moves := make([]automaton.Move, r.classes.End())
		for class, char := range r.classes.Samples {
			moves[class] = a.Move(state, a.Classes().ClassOf(char))
		}
		r.moves = append(r.moves, moves)
	}
	for span := range r.needs {
		r.needs[span] = a.Table.Endings(func(state int) bool { return a.ShapeAt(state) >= 0 && r.reads(&a.Shapes[a.ShapeAt(state)], span) })
	}
	return r
}

// reads reports whether the check reads a span in the literals of a shape.
func (r *reader) reads(shape *automaton.Shape, span int) bool {
	if shape.Holds(tags.Base) && !r.heedsNumerals || !shape.Holds(partOfSpan[span]) {
		return false
	}
	return partOfSpan[span] != tags.Digits || shape.LateDigits() == (span == lateDigitsSpan)
}

func (r *reader) step(from place, class int) place {
	char, move := r.classes.Samples[class], r.moves[from.state][class]
	if move.Next == automaton.Dead || from.state == automaton.Start && r.leading.Has(char) {
		return place{}
	}
	to := place{state: move.Next}
	for span, part := range partOfSpan {
		if r.needs[span][to.state].Goal == dead {
			continue
		}
		sum := from.toHere[span]
		to.toEnd[span] = from.toEnd[span]
		if move.Ends.Has(part) {
			to.toEnd[span] = sum
		}
		starts := move.Starts.Has(part)
		if span == lateDigitsSpan {
			starts = move.StartsLateDigits
		}
		if starts {
			sum = summary{lead: nothing}
		}
		switch {
		case sum.lead == unstarted:
		case span == baseSpan:
			sum.number = r.extendNumeral(sum.number, char)
		default:
			sum.number = max(sum.number, r.leastBase(char, int(to.toEnd[baseSpan].number)))
		}
		if span == digitsSpan {
			sum.lead = r.extendLead(sum.lead, char)
		}
		to.toHere[span] = sum
	}
	return to
}

func (r *reader) extendNumeral(value uint8, char rune) uint8 {
	switch {
	case char == r.Separator:
		return value
	case char < '0' || char > '9':
		return pastBases
	}
	return uint8(min(10*int(value)+int(char-'0'), pastBases))
}

// leastBase returns the least base with a digit, of those that the literal may have.
func (r *reader) leastBase(digit rune, written int) uint8 {
	value := automaton.DigitValue(digit)
	if r.heedsNumerals && written == 0 { // it may yet come
		return uint8(value + 1)
	}
	least := pastBases
	if value < written {
		least = written
	}
	if i, _ := slices.BinarySearch(r.bases, value+1); i < len(r.bases) {
		least = min(least, r.bases[i])
	}
	return uint8(least)
}

func (r *reader) extendLead(l lead, char rune) lead {
	switch {
	case l == nothing && char == '0':
		return zero
	case l == nothing:
		return noZero
	case l != zero && l != zeroAndSeparators:
		return l
	case char == r.Separator:
		return zeroAndSeparators
	}
	return zeroAndDigit
}
