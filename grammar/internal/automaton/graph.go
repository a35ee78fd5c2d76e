package automaton

import (
	"slices"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// vertex is a place between two tokens in the grammar. The first is its start.
type vertex struct {
	edges []edge
	final bool
}

type edge struct {
	kind     kind
	terminal *tags.Expr
	to       int
}

// network is the grammar read as a regular expression, in Thompson's form.
type network struct {
	nodes []node
	entry int
	kinds []kind
	loops bool
}

// node consumes a terminal, or else goes on to one of its successors.
type node struct {
	terminal *tags.Expr
	next     []int // in the order that participle tries them
	// join is where any successor but the last has matched, after which
	// participle never comes back for the others.
	join int
}

const finalNode = 0

func (n *network) add(terminal *tags.Expr, next ...int) int {
	n.nodes = append(n.nodes, node{terminal: terminal, next: next})
	return len(n.nodes) - 1
}

// link adds the nodes that match e and go on to next, and returns the first.
func (n *network) link(e *tags.Expr, next int) int {
	switch e.Op {
	case tags.Terminal:
		return n.add(e, next)
	case tags.Sequence:
		for _, sub := range slices.Backward(e.Subs) {
			next = n.link(sub, next)
		}
		return next
	}
	repeats := e.Op == tags.Star || e.Op == tags.Plus
	n.loops = n.loops || repeats
	split, join := n.add(nil), n.add(nil, next)
	if repeats {
		n.nodes[join].next[0] = split
	}
	var branches []int
	for _, sub := range e.Subs {
		branches = append(branches, n.link(sub, join))
	}
	if e.Op != tags.Choice {
		branches = append(branches, next)
	}
	n.nodes[split].next, n.nodes[split].join = branches, join
	if e.Op == tags.Plus {
		return n.link(e.Subs[0], split)
	}
	return split
}

// ahead returns the terminals that can come first from a node, and whether
// stop can be reached without one.
func (n *network) ahead(from, stop int) (terminals []int, stops bool) {
	var seen []int
	var visit func(int)
	visit = func(i int) {
		if slices.Contains(seen, i) {
			return
		}
		switch seen = append(seen, i); {
		case i == stop:
			stops = true
		case n.nodes[i].terminal != nil:
			terminals = append(terminals, i)
		default:
			for _, next := range n.nodes[i].next {
				visit(next)
			}
		}
	}
	visit(from)
	return terminals, stops
}

func matches(terminal *tags.Expr, k kind) bool {
	return (terminal.Token == "" || terminal.Token == k.token) && (terminal.Text == "" || terminal.Text == k.text)
}

// buildGraph sets the graph to every path of the grammar, also those that
// participle would never take.
func (c *compiler) buildGraph() *network {
	n := &network{kinds: c.kinds()}
	n.entry = n.link(c.Grammar.Root, n.add(nil))
	for nodes := []int{n.entry}; len(c.graph) < len(nodes); {
		var v vertex
		var terminals []int
		terminals, v.final = n.ahead(nodes[len(c.graph)], finalNode)
		for _, i := range terminals {
			to := slices.Index(nodes, n.nodes[i].next[0])
			if to < 0 {
				to, nodes = len(nodes), append(nodes, n.nodes[i].next[0])
			}
			for _, k := range n.kinds {
				if matches(n.nodes[i].terminal, k) {
					v.edges = append(v.edges, edge{k, n.nodes[i].terminal, to})
				}
			}
		}
		c.graph = append(c.graph, v)
	}
	return n
}

// orderMatters reports whether some branch can match the start of tokens that
// need a later branch. If none can, participle takes every path of the graph.
func (n *network) orderMatters() bool {
	for _, split := range n.nodes {
		seen := map[[2]int]bool{}
		for i, earlier := range split.next {
			for _, later := range split.next[i+1:] {
				if n.preempts(earlier, later, split.join, seen) {
					return true
				}
			}
		}
	}
	return false
}

func (n *network) preempts(earlier, later, join int, seen map[[2]int]bool) bool {
	if seen[[2]int{earlier, later}] {
		return false
	}
	seen[[2]int{earlier, later}] = true
	ours, matched := n.ahead(earlier, join)
	if matched {
		return true
	}
	theirs, _ := n.ahead(later, finalNode)
	for _, i := range ours {
		for _, j := range theirs {
			a, b := n.nodes[i], n.nodes[j]
			shared := slices.ContainsFunc(n.kinds, func(k kind) bool { return matches(a.terminal, k) && matches(b.terminal, k) })
			if shared && n.preempts(a.next[0], b.next[0], join, seen) {
				return true
			}
		}
	}
	return false
}
