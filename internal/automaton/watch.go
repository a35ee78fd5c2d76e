package automaton

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/numlit/numlit/internal/dfa"
)

// This file folds patterns into a recognizer, by running them all together. A joint is
// a state of each. A joint is live if some literal that is not refused starts so.

// NoRefusal is the index of no refusal.
const NoRefusal = -1

// matched is the state of a pattern that has been found.
const matched = math.MaxUint16

// joint is where a text leads.
type joint struct {
	state    uint16
	patterns []uint16 // the refusals come first
	example  string
	next     []int // by class; zero where the recognizer does not go on
	// refusal is the one that is found in a text that ends here. A joint that is not live
	// and has none takes one that it leads to.
	refusal int
	live    bool
}

type watcher struct {
	*Recognizer
	common   *dfa.Alphabet
	patterns []*dfa.DFA
	refusing int // how many of the patterns
	joints   []*joint
	ids      map[string]int
}

// Watch returns an automaton without the literals in which a refusal has a match. The
// literals of one of its shapes also agree on which of the other patterns have one.
func Watch(a *Automaton, refusals, others []*dfa.DFA) (*Automaton, error) {
	if len(refusals)+len(others) == 0 {
		return a, nil
	}
	w := watcher{Recognizer: a.Recognizer, patterns: slices.Concat(refusals, others), refusing: len(refusals), ids: map[string]int{}}
	w.common = w.alphabet
	for _, pattern := range w.patterns {
		w.common = dfa.Common(w.common, pattern.Alphabet)
	}
	if !w.walk() {
		return nil, fmt.Errorf("the patterns of the refusals and type rules need more than %d states together: use fewer, start them with ^, or count less far", maxStates)
	}
	w.findLive()
	if !w.joints[start].live && len(w.Shapes) > 0 {
		return nil, errors.New("the refusals leave no literal: narrow their patterns")
	}
	whole, states, shapes := w.result()
	return &Automaton{whole.cutTo(states, shapes), whole, newSplitter(whole)}, nil
}

// walk finds the joints, breadth first. It reports false if there are too many.
func (w *watcher) walk() bool {
	first := &joint{state: start}
	for _, pattern := range w.patterns {
		first.patterns = append(first.patterns, pattern.Starts[0])
	}
	w.joints = []*joint{dead: {refusal: NoRefusal}, start: first}
	for id := start; id < len(w.joints); id++ {
		if id == maxStates {
			return false
		}
		n := w.joints[id]
		for _, char := range w.common.Samples {
			n.next = append(n.next, w.follow(n, char))
		}
		n.refusal = slices.Index(w.foundBefore(n, endOfText)[:w.refusing], true)
		n.live = w.shapeOf[n.state] != noShape && n.refusal == NoRefusal
	}
	return true
}

func (w *watcher) moveOf(n *joint, char rune) move {
	return w.row(int(n.state))[w.alphabet.ClassOf(char)]
}

// follow returns the joint that a character leads to.
func (w *watcher) follow(from *joint, char rune) int {
	state := w.moveOf(from, char).next
	if state == dead {
		return dead
	}
	patterns := make([]uint16, len(w.patterns))
	found := w.foundBefore(from, char)
	refusal := slices.Index(found[:w.refusing], true)
	key := binary.LittleEndian.AppendUint16(nil, state)
	for i, pattern := range w.patterns {
		switch {
		case refusal != NoRefusal && i != refusal: // nothing else matters any more
		case found[i]:
			patterns[i] = matched
		default:
			patterns[i] = pattern.Step(from.patterns[i], pattern.ClassOf(char)).Next
		}
		key = binary.LittleEndian.AppendUint16(key, patterns[i])
	}
	id, known := w.ids[string(key)]
	if !known {
		id = len(w.joints)
		w.ids[string(key)] = id
		w.joints = append(w.joints, &joint{state: state, patterns: patterns, example: from.example + string(char)})
	}
	return id
}

const endOfText rune = -1

// foundBefore tells which patterns have a match in the text of a joint, if next follows it.
func (w *watcher) foundBefore(n *joint, next rune) []bool {
	found := make([]bool, len(w.patterns))
	for i, pattern := range w.patterns {
		class := pattern.End()
		if next != endOfText {
			class = pattern.ClassOf(next)
		}
		found[i] = n.patterns[i] == matched || pattern.Step(n.patterns[i], class).Match != dfa.NoRule
	}
	return found
}

// findLive marks the joints that lead to a literal, and gives each of the others a
// refusal that it leads to.
func (w *watcher) findLive() {
	w.spread(func(n, next *joint) bool {
		changed := next.live && !n.live
		n.live = n.live || next.live
		return changed
	})
	w.spread(func(n, next *joint) bool {
		changed := !n.live && n.refusal == NoRefusal && next.refusal != NoRefusal
		if changed {
			n.refusal = next.refusal
		}
		return changed
	})
}

// spread has each joint learn from those after it, until none does.
func (w *watcher) spread(learn func(n, next *joint) bool) {
	for changed := true; changed; {
		changed = false
		for _, n := range slices.Backward(w.joints) {
			for _, next := range n.next {
				changed = learn(n, w.joints[next]) || changed
			}
		}
	}
}

// result makes a state of each joint. The live ones come first, and so do their shapes.
func (w *watcher) result() (r *Recognizer, liveStates, liveShapes int) {
	order := []int{dead, start}
	for _, live := range []bool{true, false} {
		liveStates = len(order)
		for id := start + 1; id < len(w.joints); id++ {
			if w.joints[id].live == live {
				order = append(order, id)
			}
		}
	}
	stateOf := make([]uint16, len(order))
	for state, id := range order {
		stateOf[id] = uint16(state)
	}

	r = &Recognizer{alphabet: w.common, explore: w.explore, shapeOf: slices.Repeat([]int16{noShape}, len(order))}
	w.joints[dead].next = make([]int, w.common.End())
	for _, id := range order {
		n := w.joints[id]
		var refusals []int
		for class, next := range n.next {
			m := w.moveOf(n, w.common.Samples[class])
			m.next = stateOf[next]
			r.moves = append(r.moves, m)
			refusals = append(refusals, w.refusalBefore(n, w.common.Samples[class]))
		}
		r.refusals = append(r.refusals, append(refusals, w.refusalBefore(n, endOfText)))
	}
	known := map[string]int16{}
	for _, refused := range []bool{false, true} {
		liveShapes = len(r.Shapes)
		for state, id := range order {
			if n := w.joints[id]; w.shapeOf[n.state] != noShape && refused == (n.refusal != NoRefusal) {
				r.shapeOf[state] = w.shapeAt(n, r, known)
			}
		}
	}
	return r, liveStates, liveShapes
}

// refusalBefore returns the refusal of a text that stops at a joint, before a character.
func (w *watcher) refusalBefore(n *joint, next rune) int {
	if n.state == dead || n.live && (next != endOfText || w.shapeOf[n.state] == noShape) {
		return NoRefusal
	}
	if found := slices.Index(w.foundBefore(n, next)[:w.refusing], true); found != NoRefusal {
		return found
	}
	return n.refusal
}

// shapeAt returns the shape of the literals that end at a joint, and adds a new one to r.
func (w *watcher) shapeAt(n *joint, r *Recognizer, known map[string]int16) int16 {
	shape := w.Shapes[w.shapeOf[n.state]]
	key := fmt.Sprint(w.shapeOf[n.state], w.foundBefore(n, endOfText))
	if _, ok := known[key]; !ok {
		known[key] = int16(len(r.Shapes))
		shape.Example = n.example
		shape.Refused = n.refusal != NoRefusal
		shape.Plain = shape.Plain && !shape.Refused
		r.Shapes = append(r.Shapes, shape)
	}
	return known[key]
}

// cutTo returns r with only its first states and shapes.
func (r *Recognizer) cutTo(states, shapes int) *Recognizer {
	cut := &Recognizer{alphabet: r.alphabet, explore: r.explore, Shapes: r.Shapes[:shapes]}
	cut.moves = slices.Clone(r.moves[:states*r.alphabet.End()])
	for i, m := range cut.moves {
		if int(m.next) >= states {
			cut.moves[i] = move{}
		}
	}
	for _, shape := range r.shapeOf[:states] {
		if int(shape) >= shapes {
			shape = noShape
		}
		cut.shapeOf = append(cut.shapeOf, shape)
	}
	return cut
}

// Refusal returns the index of the refusal of a text that stops where [Recognizer.Stop] says, or
// NoRefusal. Only an automaton's Whole knows them.
func (r *Recognizer) Refusal(state, class int) int {
	if r.refusals == nil {
		return NoRefusal
	}
	return r.refusals[state][class]
}
