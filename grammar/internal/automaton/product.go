package automaton

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// Limits that keep the compiler's time and memory small on any declaration.
// Real ones need a few hundred threads and two or three modes.
const maxThreads, maxModeDepth = 20000, 6

// thread is one guess at how the text so far splits into tokens and parts.
type thread struct {
	vertex int    // where the grammar stood before the current token
	state  uint16 // the lexer's, within that token; Dead between tokens
	quoted string // the token's text, while the grammar quotes one that starts so
	modes  string // the lexer's stack, a rune for each mode
	// rivals are the lexer's states, a rune each, that read on past the guessed
	// end of a token. If one of them matches, the guess was wrong.
	rivals string
	reading
}

// unquoted stands for a text that starts none of those we look for.
const unquoted = "\xff"

func extend(text string, r rune, starts map[string]bool) string {
	if text != unquoted {
		if longer := text + string(r); starts[longer] {
			return longer
		}
	}
	return unquoted
}

func startsOf(words []string) map[string]bool {
	starts := map[string]bool{}
	for _, word := range words {
		for i := range word {
			starts[word[:i]] = true
		}
		starts[word] = true
	}
	return starts
}

// arc is a thread's step on one class of characters.
type arc struct {
	class, to int
	op        op
	ended     *tags.Expr // the terminal, if any, whose token ended before it
}

// product is the lexer and the grammar run together, nondeterministically.
type product struct {
	threads []thread
	ids     map[thread]int
	arcs    [][]arc
	// finals holds, by thread, the terminals with which the literal can end.
	finals [][]*tags.Expr
	live   []bool // by thread: whether a literal can still come of it

	quotedStarts, nameStarts, prefixStarts map[string]bool
	// wanted holds, by vertex and part, the rules whose tokens can come next.
	wanted [][len(tags.Texts{})]ruleMask
}

func (c *compiler) explore() {
	c.quotedStarts, c.nameStarts = startsOf(c.literals), startsOf(c.Names)
	c.prefixStarts = startsOf(slices.Collect(maps.Keys(c.Bases)))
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
	c.threads = []thread{{modes: string(rune(slices.Index(c.modes, "Root")))}}
	for id := 0; id < len(c.threads); id++ {
		c.arcs, c.finals = append(c.arcs, nil), append(c.finals, nil)
		if id >= maxThreads {
			c.giveUp("the declaration needs too many states")
			continue
		}
		for class := range c.dfa.End() + 1 {
			c.advance(id, class)
		}
	}
	c.prune()
}

// advance adds every way for a thread to go on with a class.
func (c *compiler) advance(id, class int) {
	t := c.threads[id]
	rivals := t.rivals
	t.rivals = ""
	for _, rival := range rivals {
		step := c.dfa.Step(uint16(rival), class)
		if step.Match != lexdfa.NoRule {
			return
		}
		t.addRival(step.Next)
	}
	if t.state == lexdfa.Dead {
		c.beginToken(id, t, class, nil)
		return
	}
	step := c.dfa.Step(t.state, class)
	c.consume(id, t, class, step.Next, t.part, nil)
	if step.Match == lexdfa.NoRule {
		return
	}

	matched := &c.rules[step.Match]
	t.addRival(step.Next)
	if !c.act(&t, matched.Action) {
		return
	}
	k := kind{token: matched.Name}
	if slices.Contains(c.literals, t.quoted) {
		k.text = t.quoted
	}
	for _, e := range c.graph[t.vertex].edges {
		if e.kind != k || e.terminal.Part != t.part {
			continue
		}
		if t.vertex = e.to; class != c.dfa.End() {
			c.beginToken(id, t, class, e.terminal)
		} else if c.graph[e.to].final {
			c.finals[id] = append(c.finals[id], e.terminal)
		}
	}
}

func (t *thread) addRival(state uint16) {
	if state != lexdfa.Dead && !strings.ContainsRune(t.rivals, rune(state)) {
		rivals := append([]rune(t.rivals), rune(state))
		slices.Sort(rivals)
		t.rivals = string(rivals)
	}
}

func (t *thread) mode() int {
	mode, _ := utf8.DecodeLastRuneInString(t.modes)
	return int(mode)
}

func (t *thread) pop() { t.modes = strings.TrimSuffix(t.modes, string(rune(t.mode()))) }

func (c *compiler) act(t *thread, action lexer.Action) bool {
	switch action := action.(type) {
	case lexer.ActionPop:
		t.pop()
	case lexer.ActionPush:
		if utf8.RuneCountInString(t.modes) == maxModeDepth {
			c.giveUp(fmt.Sprintf("the lexer's states nest more than %d deep", maxModeDepth))
			return false
		}
		t.modes += string(rune(slices.Index(c.modes, action.State)))
	}
	return true
}

func (c *compiler) beginToken(id int, t thread, class int, ended *tags.Expr) {
	for t.quoted = ""; ; t.pop() {
		first := c.dfa.Step(c.dfa.Starts[t.mode()], class).Next
		for part := range len(tags.Texts{}) {
			c.consume(id, t, class, first, tags.Part(part), ended)
		}
		if !c.returns[t.mode()] {
			return
		}
		t.addRival(first) // a mode returns only if none of its rules match
	}
}

// consume adds the arc that takes a character into a token of the given part.
func (c *compiler) consume(id int, t thread, class int, state uint16, part tags.Part, ended *tags.Expr) {
	if c.reachable[state]&c.wanted[t.vertex][part] == 0 {
		return
	}
	r := c.dfa.Samples[class]
	t.state, t.quoted = state, extend(t.quoted, r, c.quotedStarts)
	op := c.read(&t.reading, part, r)
	to, ok := c.ids[t]
	if !ok {
		to = len(c.threads)
		c.ids[t], c.threads = to, append(c.threads, t)
	}
	c.arcs[id] = append(c.arcs[id], arc{class, to, op, ended})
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
