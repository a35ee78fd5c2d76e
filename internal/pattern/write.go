package pattern

// This file searches the splits of a language for a short expression.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/numlit/numlit/internal/dfa"
)

const (
	// breadth is how many of a language's plans are tried. One makes some built-in
	// patterns a fifth longer or more, and eight save little for twice the work.
	breadth = 4
	// loopPenalty counts against a tail that starts within a loop. That is short, but hard
	// to read: (?:[1-9]|\.[0-9])[0-9]* takes both an integer and a fraction.
	loopPenalty = 30
	// maxLength bounds an expression, which may grow exponentially with its table.
	maxLength = 8000
	// maxWork bounds the cells of all the tables of a search, to a few seconds.
	maxWork = 10_000_000
)

// writer finds expressions for the tables over one alphabet.
type writer struct {
	classes *dfa.Alphabet
	write   func(Set) string
	sets    map[string]*Expr
	known   map[string]*language
	work    int
}

// tooLong stands for any expression past the bounds. So is one that holds it.
var tooLong = &Expr{text: strings.Repeat("x", maxLength)}

// language is a minimal table, with what has been found for it.
type language struct {
	*dfa.Texts
	moves int
	// weight is a guess at the length of its expression.
	weight int
	plans  []plan // the most promising first
	best   *Expr
	tried  int // the breadth with which best was found
}

func (l *language) isEmpty() bool { return l.moves == 0 && !l.Labels[start] }

// plan is a split into languages. With no head and no tail, it makes the rest optional.
type plan struct {
	head, tail, rest *language
	restFirst        bool
	penalty, weight  int
}

// Search returns a short expression for some texts, or nil if it finds none within its
// bounds. It counts the length of a set as that of what write makes of it, which must
// differ from set to set.
func Search(texts *dfa.Texts, write func(Set) string) *Expr {
	texts = texts.Minimal()
	w := &writer{classes: texts.Coarsest(), write: write, sets: map[string]*Expr{}, known: map[string]*language{}}
	all := w.language(texts.Over(w.classes))
	if all.isEmpty() {
		return &Expr{text: write(Set{})}
	}
	if e := w.express(all, breadth); len(e.text) < maxLength {
		return e
	}
	return nil
}

// language returns the one language of a table's texts.
func (w *writer) language(t *dfa.Texts) *language {
	w.work += t.States() * t.End()
	return w.intern(t.Minimal())
}

func (w *writer) intern(t *dfa.Texts) *language {
	key := Key(t)
	if w.known[key] == nil {
		w.known[key] = w.weigh(t)
	}
	return w.known[key]
}

// weigh counts a set once for each state that it leads to, as a good split shares it.
func (w *writer) weigh(t *dfa.Texts) *language {
	const perArrow, mostPerSet = 2, 12
	type arrow struct {
		set *Expr
		to  int
	}
	l := &language{Texts: t}
	counted := map[arrow]bool{}
	for state := range t.States() {
		for class, to := range t.Moves(state) {
			l.moves++
			if slices.Index(t.Row(state), uint16(to)) < class {
				continue
			}
			l.weight += perArrow
			if a := (arrow{w.set(t.Row(state), to), to}); !counted[a] {
				counted[a] = true
				l.weight += min(len(a.set.text), mostPerSet)
			}
		}
	}
	return l
}

// set returns the expression for the characters that lead to a state in a row.
func (w *writer) set(row []uint16, to int) *Expr {
	key := make([]byte, 0, 64)
	for class := range row {
		key = append(key, 0)
		if int(row[class]) == to {
			key[class] = 1
		}
	}
	if w.sets[string(key)] == nil {
		set := SetOf(w.classes, func(class int) bool { return int(row[class]) == to })
		w.sets[string(key)] = &Expr{Set: set, text: w.write(set)}
	}
	return w.sets[string(key)]
}

// express returns the best expression that is known for a language, once so many of its
// plans have been tried.
func (w *writer) express(l *language, tries int) *Expr {
	if l.best == nil && w.work > maxWork {
		return tooLong
	}
	if l.tried < tries && w.work <= maxWork {
		e := w.search(l, tries)
		if len(e.text) >= maxLength {
			e, w.work = tooLong, maxWork+1
		}
		if l.best == nil || e.cost() < l.best.cost() {
			l.best = e
		}
		l.tried = tries
	}
	return l.best
}

func (w *writer) search(l *language, tries int) *Expr {
	if l.moves == 0 {
		return concat()
	}
	first := l.Row(start)
	if exit, ok := onlyExit(l.Texts, start); ok {
		if slices.Contains(first, start) {
			return concat(repeat(w.set(first, start), 0, Unbounded), w.through(l, exit, tries))
		}
		return w.through(l, exit, tries)
	}
	if l.returnsToStart() {
		return w.loop(l, tries)
	}
	if l.plans == nil {
		w.work += l.States() * l.States() // its states are compared in pairs
		if w.work > maxWork {
			return tooLong
		}
		l.plans = w.plans(l)
	}
	// Each plan is judged by a quick search, and only the best gets a broad one.
	best := slices.MinFunc(l.plans[:min(len(l.plans), tries)], func(a, b plan) int {
		return cmp.Compare(w.follow(a, 1).cost()+a.penalty, w.follow(b, 1).cost()+b.penalty)
	})
	return w.follow(best, tries)
}

func (l *language) returnsToStart() bool {
	for state := range l.States() {
		if slices.Contains(l.Row(state), start) {
			return true
		}
	}
	return false
}

// through expresses the texts whose first character leads to a state.
func (w *writer) through(l *language, state, tries int) *Expr {
	return concat(w.set(l.Row(start), state), w.express(w.intern(textsAfter(l.Texts, state)), tries))
}

// loop expresses a language whose first state lies in a loop, as rounds and a way out.
func (w *writer) loop(l *language, tries int) *Expr {
	ways := atRuns(l.Texts, start, including(l.Texts, start))
	if ways == nil || max(w.language(ways[0].head).moves, w.language(ways[0].rest).moves) >= l.moves {
		ways = atRuns(l.Texts, start, only(l.Texts, start)) // it cannot fail, as no tail differs from its state
	}
	s := ways[0]
	rounds := repeat(w.express(w.language(s.head), tries), 0, Unbounded)
	return concat(rounds, w.express(w.language(s.rest), tries))
}

// plans keeps the splits whose pieces are smaller, so that the search ends. There is
// always one: to take off the empty text, or else one way out of the first state.
func (w *writer) plans(l *language) (plans []plan) {
	for _, s := range splitsOf(l.Texts) {
		p := plan{head: w.language(s.head), tail: w.language(s.tail), rest: w.language(s.rest), restFirst: s.restFirst}
		if s.atLoop {
			p.penalty = loopPenalty
		}
		p.weight = p.head.weight + p.tail.weight + p.rest.weight + p.penalty
		// A branch for the empty text is better written with a question mark.
		if max(p.head.moves, p.tail.moves, p.rest.moves) < l.moves && (p.rest.isEmpty() || !l.Labels[start]) {
			plans = append(plans, p)
		}
	}
	if l.Labels[start] {
		rest := w.language(startingWith(l.Texts, ending{row: l.Row(start)}))
		plans = append(plans, plan{rest: rest, weight: rest.weight})
	}
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(a.weight, b.weight) })
	return plans
}

func (w *writer) follow(p plan, tries int) *Expr {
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
