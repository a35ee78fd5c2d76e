package automaton

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// subset is a state: the threads that are all still possible after its example.
type subset struct {
	threads []int
	example string
}

// source is an arc and the thread that it leaves.
type source struct {
	arc
	from int
}

// determinize merges threads into states, breadth first, so that each state
// is first reached by one of its shortest texts.
func (c *compiler) determinize() error {
	a, classes := c.result, c.dfa.End()
	subsets := []subset{dead: {}, start: {threads: []int{0}}}
	ids := map[string]uint16{"": dead}
	shapes := map[reading]int16{}
	byClass := make([][]source, classes)
	var ops []op
	var key []byte
	var targets []int
	for state := 0; state < len(subsets); state++ {
		current := subsets[state]
		shape, err := c.shapeAt(current, shapes)
		if err != nil {
			return err
		}
		a.shapeOf = append(a.shapeOf, shape)
		for _, from := range current.threads {
			for _, arc := range c.arcs[from] {
				byClass[arc.class] = append(byClass[arc.class], source{arc, from})
			}
		}
		for class, sources := range byClass {
			targets, key = targets[:0], key[:0]
			for _, s := range sources {
				targets = append(targets, s.to)
			}
			slices.Sort(targets)
			targets = slices.Compact(targets)
			for _, to := range targets {
				key = binary.AppendUvarint(key, uint64(to))
			}
			next, ok := ids[string(key)]
			if !ok && len(subsets) == maxStates {
				c.giveUp("the declaration needs too many states")
			} else if !ok {
				next = uint16(len(subsets))
				ids[string(key)] = next
				subsets = append(subsets, subset{slices.Clone(targets), current.example + string(c.dfa.Samples[class])})
			}
			a.moves = append(a.moves, move{next, c.mergeMarks(sources, subsets[next].example)})
			ops, byClass[class] = append(ops, mergeOps(sources)), sources[:0]
		}
	}
	a.buildRows(ops)
	return nil
}

// shapeAt returns the shape of the literals that end in a state, or -1.
func (c *compiler) shapeAt(s subset, known map[reading]int16) (int16, error) {
	found := int16(-1)
	for _, id := range s.threads {
		if len(c.finals[id]) == 0 {
			continue
		}
		r := c.threads[id].reading
		if flaw := r.finalFlaw(); flaw == inPieces {
			c.giveUp(fmt.Sprintf("in %q, %s", s.example, flaw))
		} else if flaw != sound && c.result.Inexact == "" {
			return 0, fmt.Errorf("the grammar accepts %q, but %s", s.example, flaw)
		}
		r.octal = false
		shape, ok := known[r]
		if !ok {
			shape = int16(len(c.result.Shapes))
			known[r] = shape
			gathers := !r.disordered && !r.held.has(tags.Constant)
			c.result.Shapes = append(c.result.Shapes, Shape{s.example, gathers, r.held, r.part})
		}
		if found >= 0 && found != shape {
			c.giveUp(fmt.Sprintf("the grammar can read %q in two ways", s.example))
		}
		found = shape
	}
	return found, nil
}

func startOf(p tags.Part) marks { return 1 << (2 * p) }
func endOf(p tags.Part) marks   { return 2 << (2 * p) }

// mergeMarks returns the offsets that any of the arcs notes. All threads share
// one set of offsets, so none may overwrite what another still needs.
func (c *compiler) mergeMarks(sources []source, example string) marks {
	var written, needed marks
	for _, s := range sources {
		from, to := &c.threads[s.from].reading, &c.threads[s.to].reading
		if from.part != to.part {
			written |= endOf(from.part) | startOf(to.part)
		}
		for part := tags.Sign; from.held>>part != 0; part++ {
			if from.held.has(part) && part == from.part {
				needed |= startOf(part)
			} else if from.held.has(part) {
				needed |= startOf(part) | endOf(part)
			}
		}
	}
	written &^= startOf(tags.Punctuation) | endOf(tags.Punctuation)
	if written&needed != 0 {
		c.giveUp(fmt.Sprintf("in a literal that starts with %q, a part has two possible places, or is captured in pieces", example))
	}
	return written
}
