package suite

import (
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

// isMany reports whether so many of a run's failures are worth a word of advice.
func isMany(some, all int) bool {
	return some >= 50 || some >= 3 && 10*some >= all || some > 0 && some == all
}

// adviseLoose says so if many failures are not about literals.
func adviseLoose(d *grammar.Dialect, causes []*cause) []string {
	filter := newLooseFilter(d)
	all, spared := 0, 0
	for _, c := range causes {
		all += len(c.failures)
		if c.gravity == brokeDown {
			continue
		}
		// Beside other failures, a wrong kind of error is a side effect of their fault.
		isOfKinds := !slices.ContainsFunc(c.failures, func(f *conformance.Failure) bool { return !isOtherError(*f) })
		for _, f := range c.failures {
			// That _1 is read as 1 is no sign of evaluation.
			isForeign := filter.leavesOut(f.Want) && !d.Accepts(strings.ReplaceAll(f.Want.Input, "_", ""))
			if isForeign || isOfKinds {
				spared++
			}
		}
	}
	if !isMany(spared, all) {
		return nil
	}
	const advice = "Try --loose if the adapter evaluates its input: expressions, names, the length limit and kinds of error make %d of the failures."
	return []string{fmt.Sprintf(advice, spared)}
}

// adviseOptions names each dialect, one option away, that fits the replies much better.
func adviseOptions(catalog *languages.Catalog, d *grammar.Dialect, failures []conformance.Failure, passed []conformance.Record) []string {
	var advice []string
	for _, option := range d.Options() {
		other, err := catalog.Lookup(toggled(d.Name(), option))
		if err != nil { // the option excludes a chosen one
			continue
		}
		read := func(input string) conformance.Record {
			v, err := other.Eval(input)
			return conformance.NewRecord(input, v, err)
		}
		mended := 0
		for _, f := range failures {
			if symptomOf(f).gravity != brokeDown && read(f.Want.Input).Accepts(f.Got) {
				mended++
			}
		}
		if !isMany(mended, len(failures)) {
			continue
		}
		spoiled := 0
		for _, c := range passed {
			if !c.Accepts(read(c.Input)) {
				spoiled++
			}
		}
		if isMany(mended-spoiled, len(failures)) {
			advice = append(advice, fmt.Sprintf("Try -d %s: it wants the replies that make %d of the failures.", other.Name(), mended))
		}
	}
	return advice
}

// toggled returns a dialect's name with an option that it lacks, or without one that it has.
func toggled(name string, option grammar.Option) string {
	words := strings.Split(name, "+")
	i := slices.Index(words, string(option))
	if i < 1 {
		return name + "+" + string(option)
	}
	return strings.Join(slices.Delete(words, i, i+1), "+")
}
