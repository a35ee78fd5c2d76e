package pattern

// This file searches the splits of a language for a short expression.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/internal/dfa"
)

const (
	// breadth is how many of a language's plans are tried. One makes the built-in
	// patterns up to a fifth longer, and twelve save little more for three times the work.
	breadth = 4
	// loopPenalty counts against a tail that starts within a loop. That is short, but hard
	// to read: (?:[1-9]|\.[0-9])[0-9]* takes both an integer and a fraction.
	loopPenalty = 30
	// maxLength bounds an expression, which may grow exponentially with its table.
	maxLength = 8000
	// maxWork bounds the cells of all the tables of a search, to a few seconds.
	maxWork = 10_000_000
)

// writer finds expressions for the tables over some columns. A column stands for the
// classes of characters that do the same in every state.
type writer struct {
	classes  *dfa.Alphabet
	columnOf []int // by class
	sets     map[string]*expr
	known    map[string]*language
	work     int
	// tooLong stands for any expression past the bounds. So is one that holds it.
	tooLong *expr
}

// language is a minimal table, with what has been found for it.
type language struct {
	*table
	moves int
	// weight is a guess at the length of its expression.
	weight int
	plans  []plan // the most promising first
	best   *expr
	tried  int // the breadth with which best was found
}

// plan is a split into languages. With no head and no tail, it makes the rest optional.
type plan struct {
	head, tail, rest *language
	restFirst        bool
	penalty, weight  int
}

// write returns an expression for some texts, or nil if it finds none within the bounds.
func write(texts *Texts, longest int) *expr {
	t := texts.minimal()
	if t.isEmpty() {
		return &expr{text: `[^\s\S]`}
	}
	w := &writer{
		classes: texts.classes,
		sets:    map[string]*expr{},
		known:   map[string]*language{},
		tooLong: &expr{text: strings.Repeat("x", longest)},
	}
	e := w.express(w.language(w.byColumns(t)), breadth)
	if e == w.tooLong {
		return nil
	}
	return either(e)
}

func (w *writer) byColumns(t *table) *table {
	narrow := &table{next: make([][]int, len(t.next)), final: t.final}
	columns := map[string]int{}
	for class := range w.classes.End() {
		column := t.column(class)
		key := fmt.Sprint(column)
		if _, known := columns[key]; !known {
			columns[key] = len(columns)
			for state, to := range column {
				narrow.next[state] = append(narrow.next[state], to)
			}
		}
		w.columnOf = append(w.columnOf, columns[key])
	}
	return narrow
}

// language returns the one language of a table's texts.
func (w *writer) language(t *table) *language {
	w.work += len(t.next) * len(t.next[0])
	return w.intern(t.minimal())
}

func (w *writer) intern(t *table) *language {
	key := t.key()
	if w.known[key] == nil {
		w.known[key] = w.weigh(t)
	}
	return w.known[key]
}

// weigh counts a set once for each state that it leads to, as a good split shares it.
func (w *writer) weigh(t *table) *language {
	const perArrow, mostPerSet = 2, 12
	type arrow struct {
		set *expr
		to  int
	}
	l := &language{table: t}
	counted := map[arrow]bool{}
	for _, row := range t.next {
		for column, to := range row {
			if to == none {
				continue
			}
			l.moves++
			if slices.Index(row, to) < column {
				continue
			}
			l.weight += perArrow
			if a := (arrow{w.set(row, to), to}); !counted[a] {
				counted[a] = true
				l.weight += min(len(a.set.text), mostPerSet)
			}
		}
	}
	return l
}

// set returns the expression for the characters that lead to a state in a row.
func (w *writer) set(row []int, to int) *expr {
	key := make([]byte, 0, 64)
	for column := range row {
		key = append(key, 0)
		if row[column] == to {
			key[column] = 1
		}
	}
	if w.sets[string(key)] == nil {
		w.sets[string(key)] = &expr{text: writeSet(w.classes, func(class int) bool { return row[w.columnOf[class]] == to })}
	}
	return w.sets[string(key)]
}

// express returns the best expression that is known for a language, once so many of its
// plans have been tried.
func (w *writer) express(l *language, tries int) *expr {
	if l.best == nil && w.work > maxWork {
		return w.tooLong
	}
	if l.tried < tries && w.work <= maxWork {
		e := w.search(l, tries)
		if len(e.text) >= len(w.tooLong.text) {
			e, w.work = w.tooLong, maxWork+1
		}
		if l.best == nil || e.cost() < l.best.cost() {
			l.best = e
		}
		l.tried = tries
	}
	return l.best
}

func (w *writer) search(l *language, tries int) *expr {
	if l.moves == 0 {
		return concat()
	}
	first := l.next[0]
	if exit, ok := l.onlyExit(0); ok {
		if slices.Contains(first, 0) {
			return concat(repeat(w.set(first, 0), 0, unbounded), w.through(l, exit, tries))
		}
		return w.through(l, exit, tries)
	}
	if slices.ContainsFunc(l.next, func(row []int) bool { return slices.Contains(row, 0) }) {
		return w.loop(l, tries)
	}
	if l.final[0] && slices.Max(first) == 1 { // there is one way on
		return optional(w.through(l, 1, tries))
	}
	if l.plans == nil {
		w.work += len(l.next) * len(l.next) // its states are compared in pairs
		if w.work > maxWork {
			return w.tooLong
		}
		l.plans = w.plans(l)
	}
	// Each plan is judged by a quick search, and only the best gets a broad one.
	best := slices.MinFunc(l.plans[:min(len(l.plans), tries)], func(a, b plan) int {
		return cmp.Compare(w.follow(a, 1).cost()+a.penalty, w.follow(b, 1).cost()+b.penalty)
	})
	return w.follow(best, tries)
}

// through expresses the texts whose first character leads to a state.
func (w *writer) through(l *language, state, tries int) *expr {
	return concat(w.set(l.next[0], state), w.express(w.intern(l.from(state, same)), tries))
}

// loop expresses a language whose first state lies in a loop, as rounds and a way out.
func (w *writer) loop(l *language, tries int) *expr {
	s, ok := l.atRuns(0, l.including(0))
	if !ok || max(w.language(s.head).moves, w.language(s.rest).moves) >= l.moves {
		s, _ = l.atRuns(0, l.only(0)) // it cannot fail, as no tail differs from its state
	}
	rounds := repeat(w.express(w.language(s.head), tries), 0, unbounded)
	return concat(rounds, w.express(w.language(s.rest), tries))
}

// plans keeps the splits whose pieces are smaller, so that the search ends. There is
// always one: to take off the empty text, or else one way out of the first state.
func (w *writer) plans(l *language) (plans []plan) {
	for _, s := range l.splits() {
		p := plan{head: w.language(s.head), tail: w.language(s.tail), rest: w.language(s.rest), restFirst: s.restFirst}
		if s.atLoop {
			p.penalty = loopPenalty
		}
		p.weight = p.head.weight + p.tail.weight + p.rest.weight + p.penalty
		// A branch for the empty text is better written with a question mark.
		if max(p.head.moves, p.tail.moves, p.rest.moves) < l.moves && (p.rest.isEmpty() || !l.final[0]) {
			plans = append(plans, p)
		}
	}
	if l.final[0] {
		filled := l.clone()
		filled.final[0] = false
		rest := w.language(filled)
		plans = append(plans, plan{rest: rest, weight: rest.weight})
	}
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(a.weight, b.weight) })
	return plans
}

func (w *writer) follow(p plan, tries int) *expr {
	if p.head == nil {
		return optional(w.express(p.rest, tries))
	}
	e := concat(w.express(p.head, tries), w.express(p.tail, tries))
	switch {
	case p.rest.isEmpty():
		return e
	case p.restFirst:
		return either(w.express(p.rest, tries), e)
	}
	return either(e, w.express(p.rest, tries))
}
