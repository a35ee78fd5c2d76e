package automaton

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// explore finds every thread that some text leads to, breadth first.
func explore(tokens *tokenizer, g *graph, vocabulary *Vocabulary) (*product, error) {
	first := thread{modes: [maxModeDepth]uint16{tokens.modeNamed("Root")}}
	x := explorer{
		tokens:   tokens,
		graph:    g,
		observer: newObserver(vocabulary),
		quotes:   newTrie(tokens.quoted),
		wanted:   wantedRules(tokens, g),
		result:   &product{alphabet: tokens.Alphabet, threads: []thread{first}},
		ids:      map[thread]int32{},
	}
	for ; x.current < len(x.result.threads); x.current++ {
		x.expand()
	}
	x.result.prune()
	return x.result, x.err
}

type explorer struct {
	tokens   *tokenizer
	graph    *graph
	observer *observer
	quotes   *trie
	wanted   []rulesByPart // by vertex

	result *product
	ids    map[thread]int32
	firstFault

	// The thread at hand, and what has been found for it.
	current int
	arcs    []arc
	finals  []*tags.Expr
}

// rulesByPart holds the rules whose tokens the grammar takes next, by the part
// that it takes them as.
type rulesByPart [len(tags.Texts{})]ruleMask

func wantedRules(tokens *tokenizer, g *graph) []rulesByPart {
	named := map[string]ruleMask{}
	for i, rule := range tokens.rules {
		named[rule.Name] |= maskOf(i)
	}
	wanted := make([]rulesByPart, len(g.vertices))
	for i, v := range g.vertices {
		for _, e := range v.edges {
			wanted[i][e.terminal.Part] |= named[e.kind.token]
		}
	}
	return wanted
}

// expand finds the arcs and the finals of the current thread.
func (x *explorer) expand() {
	x.arcs = x.arcs[:0]
	x.finals = nil
	if x.current < maxThreads {
		for class := range x.tokens.End() + 1 {
			x.advance(x.result.threads[x.current], class)
		}
	} else if x.current == maxThreads {
		x.refuse("%w", x.result.tooManyStates())
	}
	x.result.arcs = append(x.result.arcs, slices.Clone(x.arcs))
	x.result.finals = append(x.result.finals, x.finals)
}

// advance adds every way for a thread to go on with a class: within its token,
// or by ending that and beginning another.
func (x *explorer) advance(t thread, class int) {
	if !x.advanceRivals(&t, class) {
		return
	}
	if t.state == dfa.Dead {
		x.beginToken(t, class, nil)
		return
	}
	step := x.tokens.Step(t.state, class)
	if x.tokens.reachable[step.Next]&x.wanted[t.vertex][t.part] != 0 {
		x.consume(t, class, step.Next, t.part, nil)
	}
	if step.Match != dfa.NoRule {
		x.addRival(&t, step.Next)
		x.endToken(t, class, &x.tokens.rules[step.Match])
	}
}

// advanceRivals reports false if a rival matches, which disproves the thread.
func (x *explorer) advanceRivals(t *thread, class int) bool {
	rivals := t.rivals
	clear(t.rivals[:])
	for _, rival := range rivals {
		if rival == dfa.Dead {
			break
		}
		step := x.tokens.Step(rival, class)
		if step.Match != dfa.NoRule {
			return false
		}
		x.addRival(t, step.Next)
	}
	return true
}

// addRival inserts a state in its place, and moves the lesser ones down.
func (x *explorer) addRival(t *thread, state uint16) {
	for i := 0; state != dfa.Dead; i++ {
		switch {
		case i == maxRivals:
			x.refuse("too many of the lexer's rules overlap: merge those that start alike")
			return
		case t.rivals[i] == state:
			return
		case t.rivals[i] < state:
			t.rivals[i], state = state, t.rivals[i]
		}
	}
}

// endToken gives the grammar the token that a rule has matched before class.
func (x *explorer) endToken(t thread, class int, matched *lexer.Rule) {
	if !x.act(&t, matched.Action) {
		return
	}
	k := kind{matched.Name, x.quotes.words[t.quoted]}
	for _, e := range x.graph.vertices[t.vertex].edges {
		if e.terminal.Part != t.part || e.kind != k {
			continue
		}
		if class != x.tokens.End() {
			t.vertex = uint32(e.to)
			x.beginToken(t, class, e.terminal)
		} else if x.graph.vertices[e.to].final {
			x.finals = append(x.finals, e.terminal)
		}
	}
}

// act reports false if the thread cannot hold the lexer's stack.
func (x *explorer) act(t *thread, action lexer.Action) bool {
	switch action := action.(type) {
	case lexer.ActionPop:
		t.pop()
	case lexer.ActionPush:
		t.depth++
		if t.depth == maxModeDepth {
			x.refuse("the lexer's states nest more than %d deep: pop a state before the next is pushed", maxModeDepth)
			return false
		}
		t.modes[t.depth] = x.tokens.modeNamed(action.State)
	}
	return true
}

// beginToken guesses each part that a token starting with class could be.
func (x *explorer) beginToken(t thread, class int, ended *tags.Expr) {
	t.quoted = 0
	for {
		mode := t.modes[t.depth]
		first := x.tokens.Step(x.tokens.Starts[mode], class).Next
		for part, wanted := range &x.wanted[t.vertex] {
			if x.tokens.reachable[first]&wanted != 0 {
				x.consume(t, class, first, tags.Part(part), ended)
			}
		}
		if !x.tokens.modes[mode].returns {
			return
		}
		x.addRival(&t, first) // a mode returns only if none of its rules match
		t.pop()
	}
}

// consume adds the arc that takes a character into a token of the given part.
func (x *explorer) consume(t thread, class int, state uint16, part tags.Part, ended *tags.Expr) {
	char := x.tokens.Samples[class]
	t.state = state
	t.quoted = x.quotes.extend(t.quoted, char)
	take := x.observer.read(&t.reading, part, char)
	if part == tags.Sign && x.current == 0 && x.graph.signsOnlyLead() {
		t.forgetSign()
		x.result.forgetsSign = true
	}
	x.arcs = append(x.arcs, arc{x.intern(t), uint16(class), take, ended})
}

func (x *explorer) intern(t thread) int32 {
	// Neighbouring classes, such as those of digits, mostly lead to one thread.
	if n := len(x.arcs); n > 0 && x.result.threads[x.arcs[n-1].to] == t {
		return x.arcs[n-1].to
	}
	id, known := x.ids[t]
	if !known {
		id = int32(len(x.result.threads))
		x.ids[t] = id
		x.result.threads = append(x.result.threads, t)
	}
	return id
}
