package conformance

import (
	"cmp"
	"errors"
	"slices"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Each round of shrinking uses the implementation once, for all the failures
// together. These bound the rounds and their size.
const maxRounds, maxShrunk = 40, 200

// Finding a crash takes several starts, so only a few crashes are shrunk, and all
// rounds together get past only a few that they cause themselves.
const maxShrunkCrashes, maxShrinkRestarts = 3, 20

// Shrink replaces failures of generated cases with short inputs on which the
// implementation differs from d in the same way. Past the first 200,
// failures stay as they are, and so do the crashes that [RunPastCrashes] found,
// past the first three.
func Shrink(implementation Implementation, d *grammar.Dialect, failures []Failure) []Failure {
	return ShrinkWithin(implementation, d, failures, func(Failure, Record) bool { return true })
}

// ShrinkWithin is [Shrink], but tries a shorter case in a failure's place only
// if that is allowed. The implementation is asked about no other, so this keeps
// from it the texts that it cannot be given.
func ShrinkWithin(implementation Implementation, d *grammar.Dialect, failures []Failure, allowed func(f Failure, shorter Record) bool) []Failure {
	s := shrinker{
		implementation: implementation,
		dialect:        d,
		rules:          d.Rules(),
		allowed:        allowed,
		cases:          map[string]Record{},
		restarts:       maxShrinkRestarts,
	}
	failures = slices.Clone(failures)
	var active []*Failure
	crashes := 0
	for i := range failures {
		f := &failures[i]
		switch blameOf(f.Breakdown) {
		case blameAlone:
			crashes++
			if crashes <= maxShrunkCrashes {
				s.shrinkBreakdown(f)
			}
		case blameNone: // the input is not at fault
		case blameUntested:
			if f.Breakdown != nil {
				s.shrinkBreakdown(f)
			} else if i < maxShrunk {
				active = append(active, f)
			}
		}
	}
	for round := 0; round < maxRounds && len(active) > 0; round++ {
		active = s.shrinkOnce(active)
	}
	return failures
}

type shrinker struct {
	implementation Implementation
	dialect        *grammar.Dialect
	rules          eval.Rules
	allowed        func(Failure, Record) bool
	cases          map[string]Record // by input, as failures shrink towards the same ones
	restarts       int               // how many are left
}

// shrinkOnce takes a step with each failure, and returns those that became shorter.
func (s *shrinker) shrinkOnce(active []*Failure) (shrunk []*Failure) {
	candidates := make([][]Record, len(active))
	for i, f := range active {
		candidates[i] = s.candidates(f)
	}
	found := map[string]Failure{}
	for _, f := range s.try(slices.Concat(candidates...), s.restarts) {
		found[f.Want.Input] = f
		if f.Breakdown != nil {
			s.restarts = max(0, s.restarts-1)
		}
	}
	for i, f := range active {
		for _, c := range candidates[i] {
			smaller, failed := found[c.Input]
			if failed && smaller.Breakdown == nil && smaller.way() == f.way() {
				f.become(smaller)
				shrunk = append(shrunk, f)
				break
			}
		}
	}
	return shrunk
}

// candidates returns the cases that might take f's place, shortest first.
func (s *shrinker) candidates(f *Failure) (cases []Record) {
	for _, input := range shorter(f.Want.Input) {
		if isHuge(s.dialect, s.rules, input) { // a cut can turn digits into an exponent
			continue
		}
		c, ok := s.cases[input]
		if !ok {
			c = caseOf(s.dialect, input, "generated, then shrunk")
			s.cases[input] = c
		}
		mayFailAlike := f.Breakdown != nil || c.Error == f.Want.Error
		if mayFailAlike && s.allowed(*f, c) {
			cases = append(cases, c)
		}
	}
	return cases
}

func (f *Failure) become(smaller Failure) {
	smaller.Original = cmp.Or(f.Original, f.Want.Input)
	*f = smaller
}

// shrinkBreakdown confirms each step alone, because an adapter that buffers
// breaks down at another case than the one at fault.
func (s *shrinker) shrinkBreakdown(f *Failure) {
	breaks := func(cases ...Record) (Failure, bool) {
		for _, failure := range s.try(cases, 0) {
			if failure.Breakdown != nil {
				return failure, !errors.Is(failure.Breakdown, errSilent)
			}
		}
		return Failure{}, false
	}
	// Silence is not shrunk, as every step would be a long wait.
	for round := 0; round < maxRounds && !errors.Is(f.Breakdown, errSilent); round++ {
		smaller, ok := breaks(s.candidates(f)...)
		if ok && blameOf(smaller.Breakdown) != blameAlone {
			smaller, ok = breaks(smaller.Want)
		}
		if !ok {
			return
		}
		f.become(smaller)
	}
}

// try runs each of the cases once, shortest first.
func (s *shrinker) try(cases []Record, restarts int) []Failure {
	if len(cases) == 0 {
		return nil
	}
	slices.SortFunc(cases, func(a, b Record) int { return shortestFirst(a.Input, b.Input) })
	return runPastCrashes(s.implementation, slices.Compact(cases), restarts).result().Failures
}

func (f *Failure) way() [3]string { return [...]string{f.Want.Error, f.Got.Error, f.Got.Type} }

func shortestFirst(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) }

// shorter returns input with pieces of every size cut out, shortest first.
func shorter(input string) (inputs []string) {
	const mostPieces = 48
	text := []rune(input)
	for size := len(text) - 1; size > 0; size /= 2 {
		step := max(1, size/2, len(text)/mostPieces)
		for at := 0; at < len(text); at += step {
			if cut := string(text[:at]) + string(text[min(at+size, len(text)):]); isInput(cut) {
				inputs = append(inputs, cut)
			}
		}
	}
	slices.SortFunc(inputs, shortestFirst)
	return slices.Compact(inputs)
}
