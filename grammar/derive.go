package grammar

import (
	"maps"
	"slices"
)

// Derive returns a new dialect with the given name, for a language that is nearly
// d's. It has d's grammar struct and chosen options. edit, which may be nil, gets a
// deep copy of d's Spec to change: it may add Refusals, and give other Types, Ends
// and Source rules. What it leaves is inherited, the Source's Extensions too.
//
// As with [New], [Dialect.Build] checks the result. It reads with its Spec's
// ends, whichever d reads with.
func (d *Dialect) Derive(name string, edit func(*Spec)) *Dialect {
	spec := d.cloneSpec()
	spec.Name = name
	if edit != nil {
		edit(&spec)
	}
	// What is refused must not come back as a literal that source files tolerate.
	if tolerated := spec.Source.Tolerated; tolerated != nil && len(spec.Refusals) > 0 && tolerated == d.spec.Source.Tolerated {
		spec.Source.Tolerated = tolerated.Derive(name, func(s *Spec) { s.Refusals = append(s.Refusals, spec.Refusals...) })
	}
	return declare(spec, d.grammar, d.chosen, d.spec.Differences...)
}

// cloneSpec returns a deep copy of the Spec that d was declared with.
func (d *Dialect) cloneSpec() Spec {
	s := *d.spec
	s.Lexer = d.Lexer()
	s.Types = d.Rules()
	s.Bases = maps.Clone(s.Bases)
	s.Ends = slices.Clone(s.Ends)
	s.Source = d.Source()
	s.Differences = d.Differences()
	s.Options = slices.DeleteFunc(d.Options(), func(o Option) bool { return o == Lenient })
	s.Exclusive = slices.Clone(s.Exclusive)
	s.Refusals = slices.Clone(s.Refusals)
	return s
}
