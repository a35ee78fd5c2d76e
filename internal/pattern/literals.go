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
	"github.com/numlit/numlit/internal/tags"
)

// pastBases is greater than any base.
const pastBases = 37

// guess is one way to cut a text into parts, with what the check reads of those.
type guess struct {
	thread  int
	written int // the value of the base's numeral
	least   int // the least base that has all the digits; zero before the first
	zeroLed bool
}

// place is a state of the automaton, and the indexes of the guesses that are still possible.
type place struct {
	state   int
	guesses dfa.List
}

type reader struct {
	*compile.Program
	classes *dfa.Alphabet
	threads []automaton.Thread
	bases   []int // those that no numeral gives, in ascending order
	// heedsNumerals says that a written base is read. Otherwise any will do.
	heedsNumerals bool
	leading       automaton.Signs // with which no text may start

	guesses []guess
	indexes map[guess]int
}

// Literals returns the texts that p accepts and that start with no sign. It returns nil
// if they need too many states.
func Literals(p *compile.Program) *dfa.Texts {
	return literals(p, p.Captures(tags.Base), p.Signs())
}

// literals returns those that start with none of the leading signs, or nil if they need
// too many states. Literals of different shapes end in different states.
func literals(p *compile.Program, heedsNumerals bool, leading automaton.Signs) *dfa.Texts {
	a := p.Automaton
	r := &reader{Program: p, threads: a.Threads(), bases: p.FixedBases(), heedsNumerals: heedsNumerals, leading: leading, indexes: map[guess]int{}}
	r.classes = dfa.Common(a.Alphabet, r.digitClasses())
	places, complete := dfa.Explore(r.classes, dfa.MaxStates, r.step, place{start, dfa.ListOf(r.index(guess{}))})
	if !complete {
		return nil
	}
	examples := places.Examples()
	return dfa.Relabel(places, func(state int, at place) int16 {
		shape := a.Labels[at.state]
		if a.IsFinal(at.state) && (!heedsNumerals && a.Shapes[shape].Holds(tags.Base) || p.Accepts(examples[state])) {
			return shape
		}
		return a.Labels[dead]
	}).Minimal().Texts()
}

// digitClasses tells apart the digits of each base that a literal may have.
func (r *reader) digitClasses() *dfa.Alphabet {
	const digits = "0123456789abcdefghijklmnopqrstuvwxyz"
	sets := []string{"0"}
	for base := 2; base < pastBases; base++ {
		if r.heedsNumerals || slices.Contains(r.bases, base) {
			sets = append(sets, digits[:base]+strings.ToUpper(digits[:base]))
		}
	}
	return dfa.NewAlphabet(sets)
}

func (r *reader) index(g guess) int {
	index, known := r.indexes[g]
	if !known {
		index = len(r.guesses)
		r.indexes[g] = index
		r.guesses = append(r.guesses, g)
	}
	return index
}

func (r *reader) step(from place, class int) place {
	char := r.classes.Samples[class]
	own := r.Automaton.ClassOf(char)
	state := r.Automaton.Next(from.state, own)
	if state == dead || from.state == start && r.leading.Has(char) {
		return place{}
	}
	var indexes []int
	for index := range from.guesses.All() {
		g := r.guesses[index]
		for _, thread := range r.threads[g.thread].Next[own] {
			indexes = append(indexes, r.index(r.read(g, thread, char)))
		}
	}
	slices.Sort(indexes)
	return place{state, dfa.ListOf(slices.Compact(indexes)...)}
}

// read takes a character into the part of a thread.
func (r *reader) read(g guess, thread int, char rune) guess {
	g.thread = thread
	switch part := r.threads[thread].Part; {
	case part == tags.Base && r.heedsNumerals && char != r.Separator:
		g.written = min(10*g.written+automaton.DigitValue(char), pastBases)
	case part == tags.Digits || part == tags.Fraction:
		g.zeroLed = g.zeroLed || r.BareZero && part == tags.Digits && g.least == 0 && char == '0'
		g.least = max(g.least, r.leastBase(automaton.DigitValue(char), g.written))
	}
	return g
}

// leastBase returns the least base with a digit, of those that the literal may have. A
// separator has a negative value, and is in every base.
func (r *reader) leastBase(digit, written int) int {
	if r.heedsNumerals && written == 0 { // it may yet come
		return max(digit, 0) + 1
	}
	least := pastBases
	if max(digit, 0) < written {
		least = written
	}
	if i, _ := slices.BinarySearch(r.bases, digit+1); i < len(r.bases) {
		least = min(least, r.bases[i])
	}
	return least
}
