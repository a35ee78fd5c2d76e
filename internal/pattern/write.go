package pattern

// This file searches the splits of a language for a short expression.

import (
	"cmp"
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

// writer finds expressions for the tables over one alphabet.
type writer struct {
	classes *dfa.Alphabet
	sets    map[string]*expr
	known   map[string]*language
	work    int
	// tooLong stands for any expression past the bounds. So is one that holds it.
	tooLong *expr
}

// language is a minimal table, with what has been found for it.
type language struct {
	*dfa.Texts
	moves int
	// weight is a guess at the length of its expression.
	weight int
	plans  []plan // the most promising first
	best   *expr
	tried  int // the breadth with which best was found
}

func (l *language) isEmpty() bool { return l.moves == 0 && !l.Labels[start] }

// plan is a split into languages. With no head and no tail, it makes the rest optional.
type plan struct {
	head, tail, rest *language
	restFirst        bool
	penalty, weight  int
}

// Expression returns a regular expression for some texts that Go can read, or "" if that
// would be too large.
func Expression(texts *dfa.Texts) string {
	const longest = 8 * maxLength // the letters of Unicode alone take some 5000 bytes
	if e := write(texts, longest); e != nil {
		return e.text
	}
	return ""
}

// write returns an expression for some texts, or nil if it finds none within the bounds.
func write(texts *dfa.Texts, longest int) *expr {
	texts = texts.Minimal()
	w := &writer{
		classes: texts.Coarsest(),
		sets:    map[string]*expr{},
		known:   map[string]*language{},
		tooLong: &expr{text: strings.Repeat("x", longest)},
	}
	all := w.language(texts.Over(w.classes))
	if all.isEmpty() {
		return &expr{text: `[^\s\S]`}
	}
	e := w.express(all, breadth)
	if e == w.tooLong {
		return nil
	}
	return either(e)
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
		set *expr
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
func (w *writer) set(row []uint16, to int) *expr {
	key := make([]byte, 0, 64)
	for class := range row {
		key = append(key, 0)
		if int(row[class]) == to {
			key[class] = 1
		}
	}
	if w.sets[string(key)] == nil {
		w.sets[string(key)] = &expr{text: writeSet(w.classes, func(class int) bool { return int(row[class]) == to })}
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
	first := l.Row(start)
	if exit, ok := onlyExit(l.Texts, start); ok {
		if slices.Contains(first, start) {
			return concat(repeat(w.set(first, start), 0, unbounded), w.through(l, exit, tries))
		}
		return w.through(l, exit, tries)
	}
	if l.returnsToStart() {
		return w.loop(l, tries)
	}
	if l.Labels[start] && slices.Max(first) == start+1 { // there is one way on
		return optional(w.through(l, start+1, tries))
	}
	if l.plans == nil {
		w.work += l.States() * l.States() // its states are compared in pairs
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

func (l *language) returnsToStart() bool {
	for state := range l.States() {
		if slices.Contains(l.Row(state), start) {
			return true
		}
	}
	return false
}

// through expresses the texts whose first character leads to a state.
func (w *writer) through(l *language, state, tries int) *expr {
	return concat(w.set(l.Row(start), state), w.express(w.intern(textsAfter(l.Texts, state)), tries))
}

// loop expresses a language whose first state lies in a loop, as rounds and a way out.
func (w *writer) loop(l *language, tries int) *expr {
	s, ok := atRuns(l.Texts, start, including(l.Texts, start))
	if !ok || max(w.language(s.head).moves, w.language(s.rest).moves) >= l.moves {
		s, _ = atRuns(l.Texts, start, only(l.Texts, start)) // it cannot fail, as no tail differs from its state
	}
	rounds := repeat(w.express(w.language(s.head), tries), 0, unbounded)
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
