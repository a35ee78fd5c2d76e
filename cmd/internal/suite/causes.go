package suite

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/trait"
)

// cause is failures that one fault is likely to be behind: they have one symptom, and
// traits that set them apart from the other cases.
type cause struct {
	symptom
	trait.Group
	failures []*conformance.Failure // shortest first
}

func (c *cause) sentence() string {
	switch {
	case c.Reason == "":
		return c.text
	case c.gravity == brokeDown:
		return c.text + " on a text that has " + c.Reason
	}
	return c.text + " when it has " + c.Reason
}

func shortestFirst(a, b *conformance.Failure) int { return len(a.Want.Input) - len(b.Want.Input) }

// findCauses groups failures, gravest first. The causes point into failures.
func findCauses(d *grammar.Dialect, failures []conformance.Failure, passed []conformance.Record) (causes []*cause) {
	bySymptom := map[symptom][]*conformance.Failure{}
	for i, f := range failures {
		s := symptomOf(f)
		bySymptom[s] = append(bySymptom[s], &failures[i])
	}
	sampleOf := sampler(d)
	for s, alike := range bySymptom {
		slices.SortStableFunc(alike, shortestFirst)
		var failing, passing []trait.Sample
		for _, f := range alike {
			failing = append(failing, sampleOf(f.Want))
		}
		for _, c := range freeOf(s, bySymptom, passed) {
			passing = append(passing, sampleOf(c))
		}
		worths := []trait.Worth{explains, describes}
		if s == acceptance { // each text has one trait, its error's code
			worths = []trait.Worth{weigh}
		}
		for _, g := range trait.Divide(failing, passing, worths...) {
			c := &cause{symptom: s, Group: g}
			for _, i := range g.Members {
				c.failures = append(c.failures, alike[i])
			}
			causes = append(causes, c)
		}
	}
	slices.SortFunc(causes, func(a, b *cause) int {
		return cmp.Or(cmp.Compare(a.gravity, b.gravity), len(b.failures)-len(a.failures), cmp.Compare(a.sentence(), b.sentence()))
	})
	return causes
}

// freeOf returns the cases that could have had a symptom, and have not. Those include
// failures that got as far: a wrong value shows that a text was not rejected.
func freeOf(s symptom, bySymptom map[symptom][]*conformance.Failure, passed []conformance.Record) []conformance.Record {
	free := slices.Clone(passed)
	for other, failures := range bySymptom {
		for _, f := range failures {
			if other != s && other.gravity <= s.gravity {
				free = append(free, f.Want)
			}
		}
	}
	wanted := bySymptom[s][0].Want.Error
	if s == rejection { // with --loose, a literal that is out of range passes even so
		wanted = ""
	}
	return slices.DeleteFunc(free, func(c conformance.Record) bool { return s.gravity != brokeDown && c.Error != wanted })
}

// explains takes only a suspect with which cases pass less than half as often as usual.
func explains(s trait.Suspect) float64 {
	usual := float64(s.AllPassing) / float64(s.AllFailing+s.AllPassing)
	if 1-s.Share() >= usual/2 {
		return 0
	}
	return weigh(s)
}

// describes is for the failures that nothing explains. It takes only a suspect that
// they all have, and most other cases have not.
func describes(s trait.Suspect) float64 {
	if s.Failing < s.AllFailing || 2*s.Passing >= s.AllPassing {
		return 0
	}
	return weigh(s)
}

// weigh goes by how many failures a suspect covers, and more by how surely.
func weigh(s trait.Suspect) float64 {
	covered := float64(s.Failing)
	if len(s.Traits) > 1 { // some pair fits any few failures by chance
		covered = 0.8 * (covered - 2)
	}
	return covered * s.Share() * s.Share()
}

// sampler returns a function that gives a case's traits, and remembers them.
func sampler(d *grammar.Dialect) func(conformance.Record) trait.Sample {
	rules := d.Rules()
	known := map[string][]trait.Trait{}
	return func(c conformance.Record) trait.Sample {
		traits, ok := known[c.Input]
		if !ok {
			lit, err := d.Parse(c.Input)
			traits = trait.Of(lit, err, &rules)
			if err == nil {
				traits = append(traits, traitsOfValue(d, &rules, lit)...)
			}
			known[c.Input] = traits
		}
		return trait.Sample{Text: c.Input, Traits: traits}
	}
}

var lossTraits = map[eval.Loss]string{
	eval.Rounded:   "a value that needs rounding",
	eval.Underflow: "a value too small for its type",
}

// traitsOfValue returns what a fault in arithmetic could hang on.
func traitsOfValue(d *grammar.Dialect, rules *eval.Rules, lit ast.Literal) (traits []trait.Trait) {
	add := func(has bool, name string) {
		if has {
			traits = append(traits, trait.Trait{Name: name})
		}
	}
	rule, _ := rules.RuleFor(lit)
	add(lit.Form() == ast.PlainInteger, "only decimal digits")
	add(rule.Type.Kind() == eval.IntegerKind, "the form of an integer")
	add(rule.Type.Kind() == eval.FloatKind, "the form of a float")
	v, err := d.EvalLiteral(lit)
	if err != nil {
		add(true, "a value beyond its type's range")
		return traits
	}
	add(lit.Suffix == "", "the type "+v.Type().Name()) // a suffix says as much
	add(v.Loss() != eval.Exact, cmp.Or(lossTraits[v.Loss()], "a value beyond its type's range"))
	add(strings.Trim(v.String(), "-0.") == "", "the value zero")
	if whole, err := v.BigInt(); err == nil && v.Type().Kind() == eval.IntegerKind {
		for _, bits := range []int{31, 32, 53, 63, 64} {
			add(whole.BitLen() > bits, fmt.Sprintf("a value of over %d bits", bits))
		}
	}
	return traits
}

// shrinkExamples shortens generated failures, from each cause in turn, so that a common
// one crowds out no other. One that would leave its cause stays as it was.
func shrinkExamples(read conformance.Implementation, d *grammar.Dialect, causes []*cause) {
	const mostOfEach = 200 // Shrink takes no more in all
	type place struct {
		*cause
		index int
	}
	var chosen []conformance.Failure
	var places []place
	for turn := range mostOfEach {
		for _, c := range causes {
			if turn < len(c.failures) && c.failures[turn].Want.File == "" {
				chosen, places = append(chosen, *c.failures[turn]), append(places, place{c, turn})
			}
		}
	}
	sampleOf := sampler(d)
	for i, shrunk := range conformance.Shrink(read, d, chosen) {
		if at := places[i]; symptomOf(shrunk) == at.symptom && at.Fits(sampleOf(shrunk.Want)) {
			*at.failures[at.index] = shrunk
		}
	}
	for _, c := range causes {
		slices.SortStableFunc(c.failures, shortestFirst)
	}
}
