package pattern

// This file finds the ways to split a language into smaller ones. Every way keeps two
// promises, if the expressions of its pieces do. A text matches in at most one way, so
// a backtracking engine tries each place in the pattern once for each offset. And of the
// matches at one offset, it finds the longer first.

import (
	"slices"

	"github.com/numlit/numlit/internal/dfa"
)

// split says that a language is the texts of head followed by those of tail, and
// besides them those of rest.
type split struct {
	head, tail, rest *dfa.Texts
	// restFirst says that the rest must be tried first, as it has the longer matches.
	restFirst bool
	// atLoop says that the tail starts within a loop, as between two digits.
	atLoop bool
}

// ending is some of a state's moves, and perhaps the end of the text.
type ending struct {
	row   []uint16
	final bool
}

// splitter splits a minimal table whose first state lies in no loop.
type splitter struct {
	*dfa.Texts
	// leadsBack tells, for two states, whether the second leads to the first.
	leadsBack [][]bool
}

// mostStatesToTryAll spares the long chains of a count such as {1,200} most splits.
const mostStatesToTryAll = 64

// splitsOf returns the ways that are worth trying: before each way out of the first state,
// before all that a state has outside its loop, and at each loop. The tables are not minimal.
func splitsOf(t *dfa.Texts) (all []split) {
	s := splitter{Texts: t}
	for state := range t.States() {
		s.leadsBack = append(s.leadsBack, leadingTo(t, only(t, state)))
	}
	for class, target := range t.Moves(start) {
		if slices.Index(t.Row(start), uint16(target)) == class {
			all = append(all, s.before(ending{row: s.movesTo(start, func(to int) bool { return to == target })})...)
		}
	}
	isSmall := t.States() <= mostStatesToTryAll
	seen := map[string]bool{}
	for state := start; state < t.States(); state++ {
		e := ending{s.movesTo(state, func(to int) bool { return !s.goesRound(state, to) }), t.Labels[state]}
		key := string(appendRow(nil, e.row, e.final))
		if !seen[key] && slices.Max(e.row) != dead && (isSmall || s.isShared(state, e)) {
			seen[key] = true
			all = append(all, s.before(e)...)
		}
		if isSmall && !slices.Equal(e.row, t.Row(state)) {
			all = append(all, atRuns(t, state, including(t, state))...)
		}
	}
	return all
}

// movesTo returns a state's row with only the moves to some states.
func (s splitter) movesTo(state int, keep func(to int) bool) []uint16 {
	row := make([]uint16, s.End())
	for class, to := range s.Moves(state) {
		if keep(to) {
			row[class] = uint16(to)
		}
	}
	return row
}

// only returns the set of one state.
func only(t *dfa.Texts, state int) []bool {
	set := make([]bool, t.States())
	set[state] = true
	return set
}

// goesRound reports whether a move stays in a loop that a text could have left instead.
func (s splitter) goesRound(from, to int) bool {
	if !s.leadsBack[from][to] {
		return false
	}
	_, isForced := onlyExit(s.Texts, from)
	return !isForced
}

// onlyExit returns the one other state that every text goes on to from a state.
func onlyExit(t *dfa.Texts, state int) (exit int, ok bool) {
	for _, to := range t.Moves(state) {
		if to == state || to == exit {
			continue
		}
		if exit != dead {
			return dead, false
		}
		exit = to
	}
	return exit, !t.Labels[state]
}

// isShared reports whether another state has the ending of one.
func (s splitter) isShared(state int, e ending) bool {
	for other := range s.States() {
		if other != state && s.has(other, e) {
			return true
		}
	}
	return false
}

func (s splitter) has(state int, e ending) bool {
	for class, to := range e.row {
		if to != dead && (int(to) != s.Next(state, class) || s.goesRound(state, int(to))) {
			return false
		}
	}
	return s.Labels[state] || !e.final
}

// before takes an ending from every state that has it, and makes that the tail. It
// returns no split if neither order of the two branches would take the longest match.
func (s splitter) before(e ending) []split {
	has := dfa.Relabel(s.Texts, func(state int, _ bool) bool { return s.has(state, e) })
	head := has.Without(func(state, class int) bool { return has.Labels[state] && e.row[class] != dead })
	rest := dfa.Relabel(head, func(state int, hasIt bool) bool { return s.Labels[state] && (!e.final || !hasIt) })
	restFirst := e.final && startsAny(head, rest)
	if restFirst && startsAny(rest, head) {
		return nil
	}
	return []split{{head: head, tail: startingWith(s.Texts, e), rest: rest, restFirst: restFirst}}
}

// startsAny reports whether some text of t starts one of a table with the same moves.
func startsAny(t, other *dfa.Texts) bool {
	for state, leads := range leadingTo(other, other.Labels) {
		if leads && t.Labels[state] {
			return true
		}
	}
	return false
}

// including tells the states that take every text that the given one does.
func including(t *dfa.Texts, state int) []bool {
	includes := make([]bool, t.States())
	for other := range includes {
		assumed := map[[2]uint16]bool{}
		var covers func(wide, narrow uint16) bool
		covers = func(wide, narrow uint16) bool {
			if narrow == dead || wide == narrow || assumed[[2]uint16{wide, narrow}] {
				return true
			}
			if wide == dead || t.Labels[narrow] && !t.Labels[wide] {
				return false
			}
			assumed[[2]uint16{wide, narrow}] = true
			return slices.EqualFunc(t.Row(int(wide)), t.Row(int(narrow)), covers)
		}
		includes[other] = covers(uint16(other), uint16(state))
	}
	return includes
}

// run is a state of a table, and that of a tail that is read along with it.
type run struct {
	state, tail int
	// begins says that the tail begins here, and begun that one has so far.
	begins, begun bool
}

// atRuns makes the texts of a state the tail, which begins at the first of the entries
// that a text comes to after its first character. Where that tail cannot go on, a later
// entry begins another. So the head may be both \a and \ab with a blank, after either of
// which a name goes on. It returns no split if the tails leave out a text past an entry.
func atRuns(t *dfa.Texts, state int, entries []bool) []split {
	runs, complete := dfa.Explore(t.Alphabet, dfa.MaxStates, func(from run, class int) run {
		to := run{state: t.Next(from.state, class), tail: t.Next(from.tail, class), begun: from.begun}
		switch {
		case to.state == dead || from.state == from.tail:
			return run{}
		case to.tail == dead && entries[to.state]:
			return run{state: to.state, tail: state, begins: true, begun: true}
		}
		return to
	}, run{state: start})
	isLeft := func(r run) bool { return t.Labels[r.state] && !t.Labels[r.tail] }
	if !complete || slices.ContainsFunc(runs.Labels, func(r run) bool { return isLeft(r) && r.begun }) {
		return nil
	}
	return []split{{
		head:   dfa.Relabel(runs, func(_ int, r run) bool { return r.begins }),
		tail:   textsAfter(t, state),
		rest:   dfa.Relabel(runs, func(_ int, r run) bool { return isLeft(r) }),
		atLoop: true,
	}}
}
