package diagram

import (
	"cmp"
	"slices"

	"github.com/numlit/numlit/internal/tags"
)

// tree is a diagram before it is laid out.
type tree struct {
	kind kind
	subs []*tree
	// size is how much of the page it takes, by which trees are compared.
	size int

	chars       []rune    // of a set: the first and the last of each range
	names       []string  // of a list
	part        tags.Part // of a frame
	least, most int       // rounds of a loop; most is negative if there is no limit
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

func optional(t *tree) *tree { return choiceOf(sequenceOf(), t) }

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
