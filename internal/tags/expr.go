package tags

import (
	"slices"
	"strconv"
)

// Op is the kind of an [Expr].
type Op uint8

// The operators of participle's tag language.
const (
	Terminal Op = iota // one token
	Sequence
	Choice
	Optional
	Star
	Plus
	Capture // @x: the text of x goes into a field
	Struct  // @@: a nested struct goes into a field

	// The conditions take no token. An automaton that leaves them out matches
	// more than participle does.

	NonEmpty // x!
	Ahead    // (?= x)
	NotAhead // (?! x)
	End      // EOF
)

// Expr is a grammar, with its nested structs written out in place.
type Expr struct {
	Op   Op
	Subs []*Expr

	// A Terminal matches a token of type Token and text Text; an empty one of
	// the two matches any. Its text is captured as Part.
	Token, Text string
	Part        Part

	field *field // in whose tag a Terminal, a Capture or a Struct is written
}

func wrap(op Op, subs ...*Expr) *Expr { return &Expr{Op: op, Subs: subs} }

// isLookahead reports whether e only looks at the tokens that its Subs match.
func (e *Expr) isLookahead() bool { return e.Op == Ahead || e.Op == NotAhead }

func (e *Expr) isCondition() bool { return e.Op >= NonEmpty }

func (e *Expr) isLoop() bool { return e.Op == Star || e.Op == Plus }

// All returns e and everything in it, also within lookaheads.
func (e *Expr) All() []*Expr { return e.appendTo(make([]*Expr, 0, 16)) }

func (e *Expr) appendTo(all []*Expr) []*Expr {
	all = append(all, e)
	for _, sub := range e.Subs {
		all = sub.appendTo(all)
	}
	return all
}

// Consuming returns the terminals that take a token, so none within a lookahead.
func (e *Expr) Consuming() (terminals []*Expr) {
	switch {
	case e.Op == Terminal:
		return []*Expr{e}
	case e.isLookahead():
		return nil
	}
	for _, sub := range e.Subs {
		terminals = append(terminals, sub.Consuming()...)
	}
	return terminals
}

func (e *Expr) contains(test func(*Expr) bool) bool { return slices.ContainsFunc(e.All(), test) }

// parts returns the parts that are captured anywhere in e.
func (e *Expr) parts() (parts PartSet) {
	for _, sub := range e.All() {
		if sub.Op == Capture {
			parts = parts.With(sub.Part)
		}
	}
	return parts
}

// IsOneToken reports whether e is a terminal, or a plain choice of one such as ('-' | '+').
func (e *Expr) IsOneToken() bool {
	isMore := func(sub *Expr) bool { return !sub.IsOneToken() }
	return e.Op == Terminal || e.Op == Choice && len(e.Subs) > 0 && !slices.ContainsFunc(e.Subs, isMore)
}

// canBeEmpty reports whether e can match without taking a token. The caller
// judges EOF and x!, for which that depends on where they stand.
func (e *Expr) canBeEmpty(judge func(*Expr) bool) bool {
	empty := func(sub *Expr) bool { return sub.canBeEmpty(judge) }
	switch e.Op {
	case Terminal:
		return false
	case Optional, Star, Ahead, NotAhead:
		return true
	case End, NonEmpty:
		return judge(e)
	case Choice:
		return slices.ContainsFunc(e.Subs, empty)
	}
	return !slices.ContainsFunc(e.Subs, func(sub *Expr) bool { return !empty(sub) })
}

// stalls reports whether e can match nothing before the end of the text. As a
// branch of a choice, that makes participle panic.
func (e *Expr) stalls() bool {
	return e.canBeEmpty(func(*Expr) bool { return false })
}

// spins reports whether a loop around e could go round without taking a token.
func (e *Expr) spins() bool {
	return e.canBeEmpty(func(condition *Expr) bool {
		// x! asks only that x gives a value, as an empty capture does.
		return condition.Op == End || condition.Subs[0].spins() && condition.Subs[0].contains(givesValueForNothing)
	})
}

func givesValueForNothing(e *Expr) bool {
	return (e.Op == Capture || e.Op == Struct || e.Op == End) && e.spins()
}

// Describe names a terminal and its place.
func (e *Expr) Describe() string {
	name := e.Token
	if e.Text != "" || e.Token == "" {
		name = strconv.Quote(e.Text)
	}
	return name + " in the tag of " + e.field.String()
}
