package diagram

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/pattern"
	"github.com/numlit/numlit/internal/tags"
)

// tree is a diagram before it is laid out.
type tree struct {
	kind kind
	subs []*tree
	// size is how much of the page it takes, by which trees are compared.
	size int

	chars       pattern.Set // of a set
	names       []string    // of a list
	part        tags.Part   // of a frame
	least, most int         // rounds of a loop; most is negative if there is no limit
}

type kind uint8

const (
	sequence kind = iota
	choice
	option // a choice that may be passed by
	loop   // its second sub lies between the rounds of its first
	frame
	set
	list
	unknown
)

func newTree(of kind, subs ...*tree) *tree {
	t := &tree{kind: of, subs: subs, size: 2}
	if of == sequence {
		t.size = 0
	}
	for _, sub := range subs {
		t.size += sub.size
	}
	return t
}

// tooLarge is the size of a tree that is twice as large as any built-in language's.
const tooLarge = 550

// undrawn has a size that makes any other tree seem better.
func undrawn() *tree { return &tree{kind: unknown, size: tooLarge} }

func (t *tree) isEmpty() bool { return t.kind == sequence && len(t.subs) == 0 }

// items returns the trees of which t is a sequence, which may be t alone.
func (t *tree) items() []*tree {
	if t.kind == sequence {
		return t.subs
	}
	return []*tree{t}
}

func sequenceOf(subs ...*tree) *tree {
	var items []*tree
	for _, sub := range subs {
		items = append(items, sub.items()...)
	}
	if len(items) == 1 {
		return items[0]
	}
	return newTree(sequence, items...)
}

func choiceOf(subs ...*tree) *tree {
	of := choice
	var branches []*tree
	for _, sub := range subs {
		if sub.kind == option || sub.isEmpty() {
			of = option
		}
		if sub.kind == option || sub.kind == choice {
			branches = append(branches, sub.subs...)
		} else if !sub.isEmpty() {
			branches = append(branches, sub)
		}
	}
	if of == choice && len(branches) == 1 {
		return branches[0]
	}
	slices.SortStableFunc(branches, func(a, b *tree) int {
		return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.fewestParts(), b.fewestParts()))
	})
	return newTree(of, branches...)
}

// rank puts the branches of plain numbers first, so that they lie on the main track.
func (t *tree) rank() int {
	order := []tags.Part{tags.Sign, tags.Digits, tags.Point, tags.Fraction, tags.Exponent, tags.Prefix, tags.Base, tags.Width, tags.Suffix, tags.Scale, tags.Custom, tags.Constant}
	switch {
	case t.kind == frame:
		return slices.Index(order, t.part)
	case len(t.subs) > 0:
		return t.subs[0].rank()
	}
	return len(order)
}

// fewestParts counts the frames on the shortest path through t.
func (t *tree) fewestParts() (count int) {
	switch t.kind {
	case frame:
		return 1
	case choice:
		return t.subs[0].fewestParts() // they are sorted
	case sequence:
		for _, sub := range t.subs {
			count += sub.fewestParts()
		}
	}
	return count
}

func boxOf(chars pattern.Set) *tree {
	t := newTree(set)
	t.chars = chars
	return t
}

// searched returns a small tree for some texts, given the tree of each set of characters.
// It returns nil if the search finds none.
func searched(texts *dfa.Texts, treeOf func(pattern.Set) *tree) *tree {
	const mostCounted = 50 // so that a few undrawn words stay within the search's bounds
	count := 0
	e := pattern.Search(texts, func(chars pattern.Set) string {
		count++
		return fmt.Sprintf("%*d", 4*min(treeOf(chars).size, mostCounted), count) // a name that is as long as the tree is large
	})
	if e == nil {
		return nil
	}
	return converted(e, treeOf)
}

// converted returns the tree of a regular expression, given that of each of its sets.
func converted(e *pattern.Expr, treeOf func(pattern.Set) *tree) *tree {
	var subs []*tree
	for _, sub := range e.Subs {
		subs = append(subs, converted(sub, treeOf))
	}
	switch e.Kind {
	case pattern.OneChar:
		return treeOf(e.Set)
	case pattern.Choice:
		return choiceOf(subs...)
	case pattern.Repetition:
		return loopOf(subs[0], sequenceOf(), e.Least, e.Most)
	}
	return withSeparators(sequenceOf(subs...).items())
}

func loopOf(body, between *tree, least, most int) *tree {
	if least == 0 && most == 1 {
		return choiceOf(sequenceOf(), body)
	}
	t := newTree(loop, body, between)
	t.least, t.most = least, most
	return t
}

// withSeparators returns a sequence in which x(sx)* is one loop, with s on its way back.
func withSeparators(items []*tree) *tree {
	for i := 1; i < len(items); i++ {
		rounds := items[i]
		if rounds.kind != loop || rounds.least != 0 || rounds.most != pattern.Unbounded || items[i-1].kind != set {
			continue
		}
		if body := rounds.subs[0].items(); len(body) == 2 && body[0].isOneBox() && body[1].kind == set && body[1].chars.String() == items[i-1].chars.String() {
			items = slices.Replace(slices.Clone(items), i-1, i+1, loopOf(body[1], body[0], 1, pattern.Unbounded))
		}
	}
	return sequenceOf(items...)
}

// isOneBox reports whether t has a single box, so that it reads the same from the right.
func (t *tree) isOneBox() bool {
	if t.kind == loop && t.subs[1].isEmpty() || len(t.subs) == 1 {
		return t.subs[0].isOneBox()
	}
	return len(t.subs) == 0
}
