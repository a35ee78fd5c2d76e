package automaton

import (
	"fmt"
	"maps"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// Limits that keep the compiler's time and memory small on any declaration.
// Real ones need a few hundred threads, two or three modes and one rival.
const maxThreads, maxModeDepth, maxRivals = 20000, 6, 4

// thread is one guess at how the text so far splits into tokens and parts.
type thread struct {
	vertex uint16  // where the grammar stood before the current token
	state  uint16  // the lexer's, within that token; Dead between tokens
	quoted spelled // the token's text, among those that the grammar quotes
	// modes is the lexer's stack, with its top at depth.
	modes [maxModeDepth]uint16
	depth uint16
	// rivals are the lexer's states, in descending order, that read on past the
	// guessed end of a token. If one of them matches, the guess was wrong.
	rivals [maxRivals]uint16
	reading
}

// arc is a thread's step on one class of characters.
type arc struct {
	to    int32
	class uint16
	op    op
	ended *tags.Expr // the terminal, if any, whose token ended before it
}

// product is the lexer and the grammar run together, nondeterministically.
type product struct {
	threads []thread
	ids     map[thread]int
	arcs    [][]arc
	found   []arc // of the thread at hand
	// finals holds, by thread, the terminals with which the literal can end.
	finals [][]*tags.Expr
	live   []bool // by thread: whether a literal can still come of it

	quotes, names, prefixes *trie
	// wanted holds, by vertex and part, the rules whose tokens can come next.
	wanted [][len(tags.Texts{})]ruleMask
}

func (c *compiler) explore() {
	c.quotes, c.names, c.prefixes = newTrie(c.literals), newTrie(c.Names), newTrie(slices.Collect(maps.Keys(c.Bases)))
	c.wanted = make([][len(tags.Texts{})]ruleMask, len(c.graph))
	for v := range c.graph {
		for _, e := range c.graph[v].edges {
			for i, r := range c.rules {
				if r.Name == e.kind.token {
					c.wanted[v][e.terminal.Part] |= maskOf(i)
				}
			}
		}
	}
	c.ids = map[thread]int{}
	c.threads = []thread{{modes: [maxModeDepth]uint16{uint16(slices.Index(c.modes, "Root"))}}}
	for id := 0; id < len(c.threads); id++ {
		c.arcs, c.finals = append(c.arcs, nil), append(c.finals, nil)
		if id >= maxThreads {
			c.giveUp("the declaration needs too many states")
			continue
		}
		for class := range c.dfa.End() + 1 {
			c.advance(id, class)
		}
		c.arcs[id], c.found = slices.Clone(c.found), c.found[:0]
	}
	c.prune()
}

// advance adds every way for a thread to go on with a class.
func (c *compiler) advance(id, class int) {
	t := c.threads[id]
	rivals := t.rivals
	clear(t.rivals[:])
	for _, rival := range rivals {
		if rival == lexdfa.Dead {
			break
		}
		step := c.dfa.Step(rival, class)
		if step.Match != lexdfa.NoRule {
			return
		}
		c.addRival(&t, step.Next)
	}
	if t.state == lexdfa.Dead {
		c.beginToken(t, class, nil)
		return
	}
	step := c.dfa.Step(t.state, class)
	if c.reachable[step.Next]&c.wanted[t.vertex][t.part] != 0 {
		c.consume(t, class, step.Next, t.part, nil)
	}
	if step.Match == lexdfa.NoRule {
		return
	}

	matched := &c.rules[step.Match]
	if c.addRival(&t, step.Next); !c.act(&t, matched.Action) {
		return
	}
	k := kind{matched.Name, c.quotes.words[t.quoted]}
	for _, e := range c.graph[t.vertex].edges {
		if e.terminal.Part != t.part || e.kind != k {
			continue
		}
		if t.vertex = uint16(e.to); class != c.dfa.End() {
			c.beginToken(t, class, e.terminal)
		} else if c.graph[e.to].final {
			c.finals[id] = append(c.finals[id], e.terminal)
		}
	}
}

func (c *compiler) addRival(t *thread, state uint16) {
	for i := 0; state != lexdfa.Dead; i++ {
		switch {
		case i == maxRivals:
			c.giveUp("too many of the lexer's rules overlap")
			return
		case t.rivals[i] == state:
			return
		case t.rivals[i] < state:
			t.rivals[i], state = state, t.rivals[i]
		}
	}
}

func (t *thread) pop() {
	t.modes[t.depth] = 0
	t.depth--
}

func (c *compiler) act(t *thread, action lexer.Action) bool {
	switch action := action.(type) {
	case lexer.ActionPop:
		t.pop()
	case lexer.ActionPush:
		if t.depth++; t.depth == maxModeDepth {
			c.giveUp(fmt.Sprintf("the lexer's states nest more than %d deep", maxModeDepth))
			return false
		}
		t.modes[t.depth] = uint16(slices.Index(c.modes, action.State))
	}
	return true
}

func (c *compiler) beginToken(t thread, class int, ended *tags.Expr) {
	for t.quoted = 0; ; t.pop() {
		mode := t.modes[t.depth]
		first := c.dfa.Step(c.dfa.Starts[mode], class).Next
		for part, wanted := range &c.wanted[t.vertex] {
			if c.reachable[first]&wanted != 0 {
				c.consume(t, class, first, tags.Part(part), ended)
			}
		}
		if !c.returns[mode] {
			return
		}
		c.addRival(&t, first) // a mode returns only if none of its rules match
	}
}

// consume adds the arc that takes a character into a token of the given part.
func (c *compiler) consume(t thread, class int, state uint16, part tags.Part, ended *tags.Expr) {
	r := c.dfa.Samples[class]
	t.state, t.quoted = state, c.quotes.extend(t.quoted, r)
	op := c.read(&t.reading, part, r)
	if part == tags.Sign && len(c.arcs) == 1 {
		t.held, t.resumable = 0, 0 // to remember a leading sign would double every later state
	}
	// Neighbouring classes, such as those of digits, mostly lead to one thread.
	to, ok := 0, false
	if n := len(c.found); n > 0 {
		to = int(c.found[n-1].to)
		ok = c.threads[to] == t
	}
	if !ok {
		if to, ok = c.ids[t]; !ok {
			to = len(c.threads)
			c.ids[t], c.threads = to, append(c.threads, t)
		}
	}
	c.found = append(c.found, arc{int32(to), uint16(class), op, ended})
}

// prune drops the arcs to threads that can never end a literal.
func (c *compiler) prune() {
	c.live = make([]bool, len(c.threads))
	for changed := true; changed; {
		changed = false
		for id := len(c.threads) - 1; id >= 0; id-- {
			if !c.live[id] && (len(c.finals[id]) > 0 || slices.ContainsFunc(c.arcs[id], func(a arc) bool { return c.live[a.to] })) {
				c.live[id], changed = true, true
			}
		}
	}
	for id := range c.arcs {
		c.arcs[id] = slices.DeleteFunc(c.arcs[id], func(a arc) bool { return !c.live[a.to] })
	}
}

// checkUse refuses a grammar with a terminal that no literal goes through.
func (c *compiler) checkUse() (err error) {
	if c.result.Inexact != "" {
		return nil
	}
	used := map[*tags.Expr]bool{}
	for id := range c.threads {
		for _, a := range c.arcs[id] {
			used[a.ended] = true
		}
		for _, terminal := range c.finals[id] {
			used[terminal] = true
		}
	}
	delete(used, nil)
	// A struct that stands in two places need not be of full use in both.
	described := map[string]bool{}
	for terminal := range used {
		described[terminal.Describe()] = true
	}
	c.Grammar.Root.Walk(func(e *tags.Expr) {
		if e.Op == tags.Terminal && !described[e.Describe()] && err == nil {
			err = fmt.Errorf("%s is part of no literal: either the lexer never gives that token there, or an earlier branch always wins; mend the lexer's rules, or put the longer branch first", e.Describe())
		}
	})
	return err
}
