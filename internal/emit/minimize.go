package emit

import (
	"encoding/binary"
	"slices"
)

// graph is a table of states by classes of characters.
type graph struct {
	labels []string // by state
	edges  [][]edge // by state and class
}

// edge is what a class does in a state.
type edge struct {
	to    int // a state, or -1
	label int
}

func (g *graph) add(label string, edges []edge) {
	g.labels = append(g.labels, label)
	g.edges = append(g.edges, edges)
}

// minimized merges the states that no text tells apart. It keeps their order, and returns
// the new number of each.
func (g *graph) minimized() (small *graph, groups []int) {
	kinds, next := make([]string, len(g.edges)), make([][]int, len(g.edges))
	ungrouped := make([]int, len(g.edges))
	for state, edges := range g.edges {
		kinds[state] = keyOf(g.labels[state], renumbered(edges, ungrouped))
		for _, e := range edges {
			next[state] = append(next[state], e.to)
		}
	}
	groups = groupsOf(kinds, next)
	small = &graph{}
	for state, group := range groups {
		if group == len(small.labels) {
			small.add(g.labels[state], renumbered(g.edges[state], groups))
		}
	}
	return small, groups
}

func renumbered(edges []edge, groups []int) []edge {
	edges = slices.Clone(edges)
	for i, e := range edges {
		if e.to >= 0 {
			edges[i].to = groups[e.to]
		}
	}
	return edges
}

func keyOf(label string, edges []edge) string {
	key := append([]byte(label), 0)
	for _, e := range edges {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(e.to)), int64(e.label))
	}
	return string(key)
}

// column returns what a class does in every state.
func (g *graph) column(class int) (edges []edge) {
	for _, row := range g.edges {
		edges = append(edges, row[class])
	}
	return edges
}
