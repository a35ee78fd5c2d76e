package conformance

import (
	"cmp"
	"errors"
	"slices"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/trait"
)

const (
	maxShrunk = 200
	maxRounds = 40 // each uses the implementation once, for all the failures together
	// Finding a crash takes several starts, so only a few are shrunk, and all rounds
	// together get past only a few that they cause themselves.
	maxShrunkCrashes, maxShrinkRestarts = 3, 20
)

// Shrink replaces failures of generated cases with short inputs on which the
// implementation differs from d in the same way. It shortens the first 200 wrong
// replies and the first three crashes. A hang stays as it is, as every step would
// be a long wait.
func Shrink(implementation Implementation, d *grammar.Dialect, failures []Failure) []Failure {
	s := shrinker{implementation: implementation, dialect: d, rules: d.Rules(), known: map[string]candidate{}}
	failures = slices.Clone(failures)
	var wrong, crashes []*Failure
	for i := range failures {
		switch f := &failures[i]; {
		case f.Breakdown == nil && len(wrong) < maxShrunk:
			wrong = append(wrong, f)
		case isShrinkableCrash(f.Breakdown) && len(crashes) < maxShrunkCrashes:
			crashes = append(crashes, f)
		}
	}
	s.shrink(wrong, maxShrinkRestarts)
	for _, f := range crashes {
		s.shrink([]*Failure{f}, 0) // the first that is found is the shortest
	}
	return failures
}

type shrinker struct {
	implementation Implementation
	dialect        *grammar.Dialect
	rules          eval.Rules
	known          map[string]candidate // by input, as failures shrink towards the same ones
	hasHung        bool
}

// candidate is a case that might take a failure's place.
type candidate struct {
	Record
	traits []trait.Trait
}

// shrink takes steps with all the failures until none becomes shorter.
func (s *shrinker) shrink(active []*Failure, restarts int) {
	for round := 0; round < maxRounds && len(active) > 0 && !s.hasHung; round++ {
		candidates := make([][]Record, len(active))
		for i, f := range active {
			candidates[i] = s.candidates(f)
		}
		cases := slices.Concat(candidates...)
		slices.SortFunc(cases, func(a, b Record) int { return shortestFirst(a.Input, b.Input) })
		found := map[string]Failure{}
		for _, f := range RunPastCrashes(s.ask, slices.Compact(cases), restarts).Failures {
			found[f.Want.Input] = f
			if f.Breakdown != nil {
				restarts--
			}
		}
		var shrunk []*Failure
		for i, f := range active {
			for _, c := range candidates[i] {
				if smaller, failed := found[c.Input]; failed && failsAlike(smaller, *f) {
					smaller.Original = cmp.Or(f.Original, f.Want.Input)
					*f = smaller
					shrunk = append(shrunk, f)
					break
				}
			}
		}
		active = shrunk
	}
}

var errHung = errors.New("the implementation hung")

// ask is the implementation, but for a hang, which ends all shrinking.
func (s *shrinker) ask(inputs []string) ([]Record, error) {
	replies, err := s.implementation(inputs)
	if isSilence(err) {
		s.hasHung = true
		return replies, errHung
	}
	return replies, err
}

func isShrinkableCrash(breakdown error) bool {
	crash := asCrash(breakdown)
	return crash != nil && !crash.notOfOneCase && !isSilence(crash)
}

func failsAlike(smaller, f Failure) bool {
	if f.Breakdown != nil {
		return isShrinkableCrash(smaller.Breakdown)
	}
	return smaller.Breakdown == nil && smaller.Got.Error == f.Got.Error && smaller.Got.Type == f.Got.Type
}

// candidates returns the cases that might take f's place, shortest first. One with a
// wrong reply gains no trait, or it could turn into an example of another fault.
func (s *shrinker) candidates(f *Failure) (cases []Record) {
	had := s.candidate(f.Want.Input).traits
	isNew := func(t trait.Trait) bool { return !slices.Contains(had, t) }
	for _, input := range shorter(f.Want.Input) {
		if isHuge(s.dialect, s.rules, input) { // a cut can turn digits into an exponent
			continue
		}
		c := s.candidate(input)
		if f.Breakdown != nil || c.Error == f.Want.Error && !slices.ContainsFunc(c.traits, isNew) {
			cases = append(cases, c.Record)
		}
	}
	return cases
}

func (s *shrinker) candidate(input string) candidate {
	c, ok := s.known[input]
	if !ok {
		lit, err := s.dialect.Parse(input)
		c = candidate{caseOf(s.dialect, input, "generated, then shrunk"), trait.Of(lit, err, &s.rules)}
		s.known[input] = c
	}
	return c
}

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
