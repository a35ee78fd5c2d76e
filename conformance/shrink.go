package conformance

import (
	"cmp"
	"errors"
	"slices"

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
	failures = slices.Clone(failures)
	var active []*Failure
	crashes := 0
	for i := range failures {
		f := &failures[i]
		switch blameOf(f.Breakdown) {
		case blameAlone:
			crashes++
			if crashes <= maxShrunkCrashes {
				shrinkBreakdown(implementation, d, f)
			}
		case blameNone: // the input is not at fault
		case blameUntested:
			if f.Breakdown != nil {
				shrinkBreakdown(implementation, d, f)
			} else if i < maxShrunk {
				active = append(active, f)
			}
		}
	}
	restarts := maxShrinkRestarts
	for round := 0; round < maxRounds && len(active) > 0; round++ {
		var inputs []string
		for _, f := range active {
			inputs = append(inputs, shorter(f.Want.Input)...)
		}
		found := map[string]Failure{}
		for _, f := range tryAll(implementation, d, inputs, restarts) {
			found[f.Want.Input] = f
			if f.Breakdown != nil {
				restarts = max(0, restarts-1)
			}
		}
		active = slices.DeleteFunc(active, func(f *Failure) bool {
			for _, input := range shorter(f.Want.Input) {
				if smaller, ok := found[input]; ok && smaller.Breakdown == nil && smaller.way() == f.way() {
					f.become(smaller)
					return false
				}
			}
			return true
		})
	}
	return failures
}

func (f *Failure) become(smaller Failure) {
	smaller.Original = cmp.Or(f.Original, f.Want.Input)
	*f = smaller
}

// shrinkBreakdown confirms each step alone, because an adapter that buffers
// breaks down at another case than the one at fault.
func shrinkBreakdown(implementation Implementation, d *grammar.Dialect, f *Failure) {
	breaks := func(inputs ...string) (Failure, bool) {
		failures := tryAll(implementation, d, inputs, 0)
		if len(failures) == 0 {
			return Failure{}, false
		}
		last := failures[len(failures)-1]
		return last, last.Breakdown != nil && !errors.Is(last.Breakdown, errSilent)
	}
	// Silence is not shrunk, as every step would be a long wait.
	for round := 0; round < maxRounds && !errors.Is(f.Breakdown, errSilent); round++ {
		smaller, ok := breaks(shorter(f.Want.Input)...)
		if ok && blameOf(smaller.Breakdown) != blameAlone {
			smaller, ok = breaks(smaller.Want.Input)
		}
		if !ok {
			return
		}
		f.become(smaller)
	}
}

func tryAll(implementation Implementation, d *grammar.Dialect, inputs []string, restarts int) []Failure {
	slices.SortFunc(inputs, shortestFirst)
	var cases []Record
	rules := d.Rules()
	for _, input := range slices.Compact(inputs) {
		if !isHuge(d, rules, input) { // a cut can turn digits into an exponent
			cases = append(cases, caseOf(d, input, "generated, then shrunk"))
		}
	}
	if len(cases) == 0 {
		return nil
	}
	return runPastCrashes(implementation, cases, restarts).result().Failures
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
