package automaton

import (
	"slices"
	"strconv"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// maxPaths bounds the questions to participle, each of some microseconds.
const maxPaths = 4096

// settle makes the graph agree with participle, which takes the first branch
// that matches and never comes back for another. It asks about every path that
// does not go round a loop twice, and keeps the answers. With loops that is not
// every path, so the order of branches must be shown not to matter.
func (c *compiler) settle(n *network) {
	if c.result.Inexact != "" {
		return
	}
	paths, complete := c.paths()
	var taken [][]edge
	// explained holds, for each sentence that participle accepts, whether some
	// path has the same captures.
	explained := map[string]bool{}
	for _, path := range paths {
		tokens, want, sentence := c.spell(path)
		if got, ok := c.Ask(tokens); ok {
			if got[tags.Point] != "" && want[tags.Point] != "" {
				got[tags.Point] = want[tags.Point] // a bool keeps no text
			}
			if explained[sentence] = explained[sentence] || got == want; got == want {
				taken = append(taken, path)
			}
		}
	}
	for _, ok := range explained {
		if !ok {
			c.giveUp("participle keeps a capture from a branch that it then abandons; give each branch a struct of its own")
		}
	}
	switch allTaken := len(taken) == len(paths); {
	case complete && !n.loops && !allTaken:
		c.graph = tree(taken)
	case complete && !n.loops:
	case !allTaken || c.Grammar.Loose || n.orderMatters():
		c.giveUp("the grammar repeats tokens, or is very large, and also depends on a lookahead or on the order of its branches; move the repetition into a lexer rule")
	}
}

func (c *compiler) paths() (paths [][]edge, complete bool) {
	visits := make([]int, len(c.graph))
	budget := 64 * maxPaths // for walks that end nowhere
	var walk func(at int, path []edge)
	walk = func(at int, path []edge) {
		if budget--; visits[at] == 2 || len(paths) == maxPaths || budget < 0 {
			return
		}
		if c.graph[at].final {
			paths = append(paths, slices.Clone(path))
		}
		visits[at]++
		for _, e := range c.graph[at].edges {
			walk(e.to, append(path, e))
		}
		visits[at]--
	}
	walk(0, nil)
	return paths, len(paths) < maxPaths && budget >= 0
}

// spell makes up tokens for a path, the captures that the path would give
// them, and a key for the sequence of their kinds.
func (c *compiler) spell(path []edge) (tokens []lexer.Token, captures tags.Texts, sentence string) {
	for i, e := range path {
		text := e.kind.text
		if text == "" {
			text = "\x00" + strconv.Itoa(i)
		}
		tokens = append(tokens, lexer.Token{Type: c.Lexer.Symbols()[e.kind.token], Value: text})
		captures[e.terminal.Part] += text
		sentence += e.kind.token + "\x00" + text + "\x00"
	}
	captures[tags.Punctuation] = ""
	return tokens, captures, sentence
}

// tree returns a graph with just the given paths.
func tree(paths [][]edge) []vertex {
	graph := []vertex{{}}
	for _, path := range paths {
		at := 0
		for _, e := range path {
			edges := graph[at].edges
			i := slices.IndexFunc(edges, func(old edge) bool { return old.kind == e.kind && old.terminal == e.terminal })
			if i < 0 {
				i, e.to = len(edges), len(graph)
				graph[at].edges = append(edges, e)
				graph = append(graph, vertex{})
			}
			at = graph[at].edges[i].to
		}
		graph[at].final = true
	}
	return graph
}
