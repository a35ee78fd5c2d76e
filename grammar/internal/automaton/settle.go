package automaton

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// maxPaths bounds the questions to participle, each of some microseconds.
const maxPaths = 4096

// bundle is the edges from one vertex to another that the grammar treats alike,
// such as those of '-' and '+'. One of them can stand for all in a question.
type bundle []edge

// settle makes the graph agree with participle, which takes the first branch
// that matches and never comes back for another. Where that may matter, it asks
// participle about every path and keeps those that it takes. Loops have too many
// paths for that, so it can only check a few.
func (c *compiler) settle(n *network) {
	takesAll := !c.Grammar.Loose && !n.orderMatters()
	if c.result.Inexact != "" || takesAll && !c.Grammar.Leaky {
		return
	}
	paths, complete := walk(c.bundles(n.kinds))
	taken := c.ask(paths)
	switch allTaken := len(taken) == len(paths); {
	case allTaken && (takesAll || complete && !n.loops):
	case complete && !n.loops:
		c.graph = graphOf(taken)
	default:
		c.giveUp("the grammar repeats tokens, or is very large, and also depends on a lookahead or on the order of its branches; move the repetition into a lexer rule")
	}
}

// junction is a vertex with its edges bundled.
type junction struct {
	bundles []bundle
	final   bool
}

func (c *compiler) bundles(kinds []kind) []junction {
	// Two kinds are alike if every choice of one token takes both or neither.
	traits := map[kind]string{}
	var note func(*tags.Expr)
	note = func(e *tags.Expr) {
		terminals := e.Terminals()
		if terminals == nil {
			for _, sub := range e.Subs {
				note(sub)
			}
			return
		}
		for _, k := range kinds {
			traits[k] += strconv.FormatBool(slices.ContainsFunc(terminals, func(t *tags.Expr) bool { return matches(t, k) }))
		}
	}
	for _, root := range c.expressions() {
		note(root)
	}
	junctions := make([]junction, len(c.graph))
	for v := range c.graph {
		j := &junctions[v]
		j.final = c.graph[v].final
		for _, e := range c.graph[v].edges {
			i := slices.IndexFunc(j.bundles, func(b bundle) bool {
				return b[0].to == e.to && b[0].terminal.Part == e.terminal.Part && traits[b[0].kind] == traits[e.kind]
			})
			if i < 0 {
				i, j.bundles = len(j.bundles), append(j.bundles, nil)
			}
			j.bundles[i] = append(j.bundles[i], e)
		}
	}
	return junctions
}

// walk returns the paths that do not go round a loop twice.
func walk(junctions []junction) (paths [][]*bundle, complete bool) {
	visits := make([]int, len(junctions))
	budget := 64 * maxPaths // for walks that end nowhere
	var from func(at int, path []*bundle)
	from = func(at int, path []*bundle) {
		if budget--; visits[at] == 2 || len(paths) == maxPaths || budget < 0 {
			return
		}
		if junctions[at].final {
			paths = append(paths, slices.Clone(path))
		}
		visits[at]++
		for i, b := range junctions[at].bundles {
			from(b[0].to, append(path, &junctions[at].bundles[i]))
		}
		visits[at]--
	}
	from(0, nil)
	return paths, len(paths) < maxPaths && budget >= 0
}

// ask returns the paths whose tokens participle accepts, with the same captures.
func (c *compiler) ask(paths [][]*bundle) (taken [][]*bundle) {
	// explained holds, for each sentence that participle accepts, whether some
	// path has its captures.
	explained := map[string]bool{}
	for _, path := range paths {
		tokens, want, sentence := c.spell(path)
		got, ok := c.Ask(tokens)
		if !ok {
			continue
		}
		if got[tags.Point] != "" && want[tags.Point] != "" {
			got[tags.Point] = want[tags.Point] // a bool keeps no text
		}
		if explained[sentence] = explained[sentence] || got == want; got == want {
			taken = append(taken, path)
		}
	}
	for _, ok := range explained {
		if !ok {
			c.opaque = true
			c.giveUp("participle keeps a capture from a branch that it then abandons; give each branch a struct of its own")
		}
	}
	return taken
}

// spell makes up tokens for a path, the captures that the path would give
// them, and a key for the sequence of their kinds.
func (c *compiler) spell(path []*bundle) (tokens []lexer.Token, captures tags.Texts, sentence string) {
	tokens = make([]lexer.Token, len(path))
	var key strings.Builder
	for i, b := range path {
		// Alike kinds must be asked about alike, so take the least.
		e := slices.MinFunc(*b, func(x, y edge) int {
			return cmp.Or(cmp.Compare(x.kind.token, y.kind.token), cmp.Compare(x.kind.text, y.kind.text))
		})
		text := e.kind.text
		if text == "" {
			text = "\x00" + strconv.Itoa(i)
		}
		tokens[i] = lexer.Token{Type: c.Lexer.Symbols()[e.kind.token], Value: text}
		captures[e.terminal.Part] += text
		key.WriteString(e.kind.token + " " + text + " ")
	}
	captures[tags.Punctuation] = ""
	return tokens, captures, key.String()
}

// graphOf returns the smallest graph with just the given paths, which must be
// in the order of a walk.
func graphOf(paths [][]*bundle) []vertex {
	graph := []vertex{{}}
	ids := map[string]int{}
	var build func(paths [][]*bundle, depth int) (v vertex, key []byte)
	build = func(paths [][]*bundle, depth int) (v vertex, key []byte) {
		for len(paths) > 0 {
			if len(paths[0]) == depth {
				v.final, key, paths = true, append(key, '$'), paths[1:]
				continue
			}
			b, n := paths[0][depth], 1
			for n < len(paths) && paths[n][depth] == b {
				n++
			}
			next, nextKey := build(paths[:n], depth+1)
			if ids[string(nextKey)] == 0 {
				ids[string(nextKey)], graph = len(graph), append(graph, next)
			}
			for _, e := range *b {
				e.to = ids[string(nextKey)]
				v.edges, key = append(v.edges, e), fmt.Appendf(key, "%p %d %d,", e.terminal, len(e.kind.text), e.to)
				key = append(append(key, e.kind.token...), e.kind.text...)
			}
			paths = paths[n:]
		}
		return v, key
	}
	first, _ := build(paths, 0)
	graph[0] = first
	return graph
}
