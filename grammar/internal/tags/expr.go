// Package tags reads a participle grammar from its struct tags, keeping which
// part of a literal each token is captured as. Participle's own EBNF leaves the
// captures out.
package tags

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Op is the kind of an [Expr].
type Op uint8

// The operators of participle's tag language.
const (
	Terminal Op = iota
	Sequence
	Choice
	Optional
	Star
	Plus
)

// Expr is a grammar, with its nested structs written out in place.
type Expr struct {
	Op   Op
	Subs []*Expr

	// A Terminal matches a token of type Token and text Text; an empty one of
	// the two matches any.
	Token, Text string
	Part        Part
	Field       string // where it is written, for messages

	nonEmpty bool
	isStruct bool
}

// Grammar is an Expr and how far it can be trusted.
type Grammar struct {
	Root *Expr
	// Loose says that Root leaves out conditions, such as lookaheads, so that
	// it matches more than participle does.
	Loose bool
	// Conditions holds the expressions within those.
	Conditions []*Expr
	// Leaky says that a capture comes before a nested struct. Participle stores
	// it once it has tried that struct, even if it then abandons the branch.
	Leaky bool
	// Irregular names the construct, if any, that Root only approximates.
	Irregular string
	// Opaque says that a type has methods, which may capture anything.
	Opaque bool
}

// Describe names a terminal and its place.
func (e *Expr) Describe() string {
	if e.Text != "" {
		return strconv.Quote(e.Text) + " in the tag of " + e.Field
	}
	return e.Token + " in the tag of " + e.Field
}

// Walk visits e and everything in it.
func (e *Expr) Walk(visit func(*Expr)) {
	visit(e)
	for _, sub := range e.Subs {
		sub.Walk(visit)
	}
}

func (e *Expr) captures() (found bool) {
	e.Walk(func(sub *Expr) { found = found || sub.Part != Punctuation })
	return found
}

// entersStruct reports whether e has a nested struct outside its own branches.
func (e *Expr) entersStruct() bool {
	return e.isStruct || e.Op == Sequence && slices.ContainsFunc(e.Subs, (*Expr).entersStruct)
}

// Terminals returns e's terminals if e always takes exactly one token.
func (e *Expr) Terminals() (terminals []*Expr) {
	if e.Op == Terminal {
		return []*Expr{e}
	} else if e.Op != Choice && (e.Op != Sequence || len(e.Subs) != 1) {
		return nil
	}
	for _, sub := range e.Subs {
		more := sub.Terminals()
		if more == nil || terminals != nil && more[0].Part != terminals[0].Part {
			return nil
		}
		terminals = append(terminals, more...)
	}
	return terminals
}

func (e *Expr) nullable() bool {
	switch {
	case e.Op == Terminal || e.nonEmpty:
		return false
	case e.Op == Optional || e.Op == Star:
		return true
	case e.Op == Choice:
		return slices.ContainsFunc(e.Subs, (*Expr).nullable)
	}
	return !slices.ContainsFunc(e.Subs, func(sub *Expr) bool { return !sub.nullable() })
}

// Pattern returns e as a regular expression, given each token's pattern. It
// leaves out the sign.
func (e *Expr) Pattern(tokens map[string]string) string {
	subs := make([]string, len(e.Subs))
	for i, sub := range e.Subs {
		subs[i] = sub.Pattern(tokens)
	}
	switch {
	case e.Op == Terminal && e.Part == Sign:
		return ""
	case e.Op == Terminal && e.Text != "":
		return regexp.QuoteMeta(e.Text)
	case e.Op == Terminal && e.Token != "":
		return "(?:" + tokens[e.Token] + ")"
	case e.Op == Terminal:
		return `\w`
	case e.Op == Choice && len(subs) == 0:
		return `[^\s\S]`
	case e.Op == Sequence:
		return strings.Join(subs, "")
	case strings.Join(subs, "") == "":
		return ""
	}
	return "(?:" + strings.Join(subs, "|") + ")" + map[Op]string{Optional: "?", Star: "*", Plus: "+"}[e.Op]
}
