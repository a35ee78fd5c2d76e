package pattern

// This file builds expressions, and writes each in its shortest way. That keeps the
// order in which a backtracking engine finds the matches.

import (
	"fmt"
	"strings"
)

// Expr is a regular expression.
type Expr struct {
	Kind Kind
	Subs []*Expr
	Set  Set // of OneChar
	// Least and Most count the rounds of a Repetition.
	Least, Most int

	text string
}

// Kind is the operator of an Expr.
type Kind uint8

// The kinds of Expr.
const (
	OneChar Kind = iota
	Sequence
	Choice
	Repetition
)

// Unbounded is the Most of a repetition that has no limit.
const Unbounded = -1

func group(text string) string { return "(?:" + text + ")" }

// items returns the expressions of which e is a sequence, which may be e alone.
func (e *Expr) items() []*Expr {
	if e.Kind == Sequence {
		return e.Subs
	}
	return []*Expr{e}
}

// asItem returns the text of e within a sequence.
func (e *Expr) asItem() string {
	if e.Kind == Choice {
		return group(e.text)
	}
	return e.text
}

func (e *Expr) cost() int { return len(e.asItem()) }

// rounds returns e as a repetition, which may be of one round.
func (e *Expr) rounds() (body *Expr, least, most int) {
	if e.Kind == Repetition {
		return e.Subs[0], e.Least, e.Most
	}
	return e, 1, 1
}

var shortCounts = map[[2]int]string{{0, 1}: "?", {0, Unbounded}: "*", {1, Unbounded}: "+"}

func repeat(body *Expr, least, most int) *Expr {
	if least == 0 && most == 1 && body.Kind == Repetition && body.Least == 1 {
		return repeat(body.Subs[0], 0, body.Most)
	}
	operand := body.text
	if body.Kind != OneChar {
		operand = group(operand)
	}
	count, isShort := shortCounts[[2]int{least, most}]
	switch {
	case isShort:
	case most == Unbounded:
		count = fmt.Sprintf("{%d,}", least)
	case least == most:
		count = fmt.Sprintf("{%d}", least)
	default:
		count = fmt.Sprintf("{%d,%d}", least, most)
	}
	e := &Expr{Kind: Repetition, Subs: []*Expr{body}, Least: least, Most: most, text: operand + count}
	if most > 1 && most-least <= 1 { // ll? is shorter than l{1,2}
		spelt := strings.Repeat(body.asItem(), least) + strings.Repeat(operand+"?", most-least)
		if len(spelt) <= len(e.text) {
			e.text = spelt
		}
	}
	return e
}

func optional(e *Expr) *Expr { return repeat(e, 0, 1) }

// concat returns the expressions in a row, with xx* written as x+.
func concat(all ...*Expr) *Expr {
	var items []*Expr
	for _, e := range all {
		for _, item := range e.items() {
			items = appendItem(items, item)
		}
	}
	return inRow(items)
}

func inRow(items []*Expr) *Expr {
	if len(items) == 1 {
		return items[0]
	}
	var text strings.Builder
	for _, item := range items {
		text.WriteString(item.asItem())
	}
	return &Expr{Kind: Sequence, Subs: items, text: text.String()}
}

// appendItem joins an item with the rounds of the same body that come before it.
func appendItem(items []*Expr, item *Expr) []*Expr {
	body, least, most := item.rounds()
	for _, length := range []int{1, len(body.items())} {
		at := len(items) - length
		if at < 0 || length == 0 {
			continue
		}
		before, leastBefore, mostBefore := inRow(items[at:]).rounds()
		if before.text != body.text {
			continue
		}
		if most == Unbounded || mostBefore == Unbounded {
			return append(items[:at], repeat(body, least+leastBefore, Unbounded))
		}
		return append(items[:at], repeat(body, least+leastBefore, most+mostBefore))
	}
	return append(items, item)
}

// either returns a choice, which prefers the first expression.
func either(first, second *Expr) *Expr {
	return &Expr{Kind: Choice, Subs: []*Expr{first, second}, text: first.text + "|" + second.text}
}
