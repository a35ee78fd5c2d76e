// Package tags reads a participle grammar from its struct tags, keeping which
// part of a literal each token is captured as. Participle's own EBNF leaves the
// captures out.
package tags

import (
	"reflect"
	"slices"
	"strings"
)

// Grammar is an Expr and how far it can be trusted.
type Grammar struct {
	Root *Expr
	// Storage tells whether the fields end up with just the text that matched.
	Storage Storage
	// Joined says that a run is captured in pieces, without the separators between them.
	// Root has those as a part of the run.
	Joined bool
	// Nameless says that some struct type has no name.
	Nameless bool
}

// Read reads the grammar of a struct type that participle has already built,
// so its tags are known to be well formed. An error is a fault in the tags.
func Read(root reflect.Type) (*Grammar, error) {
	var r reader
	r.Root = r.production(root)
	r.audit(r.Root)
	for _, e := range r.Root.All() {
		if e.Op == Struct {
			r.audit(e.Subs[0])
		}
	}
	return &r.Grammar, r.err
}

// HasConditions reports whether the grammar tests more than the tokens it takes.
func (g *Grammar) HasConditions() bool { return g.Root.contains((*Expr).isCondition) }

// Guarded returns the terminals of the branches that have a condition.
func (g *Grammar) Guarded() map[*Expr]bool {
	isTest := func(e *Expr) bool { return e.contains((*Expr).isCondition) && (e.isCondition() || e.spins()) }
	guarded := map[*Expr]bool{}
	for _, e := range g.Root.All() {
		if e.Op == NonEmpty || e.Op == Sequence && slices.ContainsFunc(e.Subs, isTest) {
			for _, terminal := range e.Consuming() {
				guarded[terminal] = true
			}
		}
	}
	return guarded
}

// FieldsOf names the fields that capture a part.
func (g *Grammar) FieldsOf(part Part) string {
	var names []string
	for _, e := range g.Root.All() {
		if e.Op == Capture && e.Part == part && !slices.Contains(names, e.field.String()) {
			names = append(names, e.field.String())
		}
	}
	return strings.Join(names, " or ")
}
