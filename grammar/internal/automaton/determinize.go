package automaton

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// subset is a state: the threads that are all still possible after its example.
type subset struct {
	threads []int32
	example string
}

// source is an arc and the thread that it leaves.
type source struct {
	arc
	from int32
}

// determinize merges threads into states, breadth first, so that each state
// is first reached by one of its shortest texts.
func (c *compiler) determinize() error {
	a, classes := c.result, c.dfa.End()
	subsets := []subset{dead: {}, start: {threads: []int32{0}}}
	ids := map[string]uint16{}
	shapes := map[reading]int16{}
	byClass := make([][]source, classes)
	a.moves = make([]move, 0, classes*min(len(c.threads), maxStates))
	var key []byte
	var targets []int32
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
			if len(sources) == 0 {
				a.moves, a.ops = append(a.moves, move{next: dead}), append(a.ops, opDecline)
				continue
			}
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
			a.ops, byClass[class] = append(a.ops, mergeOps(sources)), sources[:0]
		}
	}
	return nil
}

// shapeAt returns the shape of the literals that end in a state, or -1.
func (c *compiler) shapeAt(s subset, known map[reading]int16) (int16, error) {
	found := int16(-1)
	var flaws []flaw
	for _, id := range s.threads {
		if len(c.finals[id]) == 0 {
			continue
		}
		r := c.threads[id].reading
		flaws = append(flaws, r.finalFlaw())
		r.octal = false
		shape, ok := known[r]
		if !ok {
			shape = int16(len(c.result.Shapes))
			known[r] = shape
			c.result.Shapes = append(c.result.Shapes, Shape{s.example, !r.disordered, r.held, r.part})
		}
		if found >= 0 && found != shape {
			c.giveUp(fmt.Sprintf("the grammar can read %q in two ways", s.example))
		}
		found = shape
	}
	if found < 0 {
		return found, nil
	}
	return found, c.judge(s.example, slices.Min(flaws))
}

// judge refuses a literal whose every reading is flawed. An outline has readings
// that participle does not, so there participle must accept the text too.
func (c *compiler) judge(example string, least flaw) error {
	switch {
	case least == inPieces:
		c.giveUp(fmt.Sprintf("in %q, %s", example, least))
	case least != sound && (c.result.Inexact == "" || !c.opaque && c.Accepts(example)):
		return fmt.Errorf("the grammar accepts %q, but %s", example, least)
	}
	return nil
}

// mergeMarks returns the offsets that any of the arcs notes. All threads share
// one set of offsets, so none may overwrite what another still needs.
func (c *compiler) mergeMarks(sources []source, example string) marks {
	var written, needed marks
	for _, s := range sources {
		from, to := &c.threads[s.from].reading, &c.threads[s.to].reading
		// No thread remembers a leading sign, so all must agree on it, and none
		// may take a second.
		if (to.part == tags.Sign) != (c.threads[sources[0].to].part == tags.Sign) || to.held.has(tags.Sign) && c.leadsWithSign() {
			c.giveUp(fmt.Sprintf("in a literal that starts with %q, the sign has two possible places", example))
		}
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
	if written&needed != 0 {
		c.giveUp(fmt.Sprintf("in a literal that starts with %q, a part has two possible places, or is captured in pieces", example))
	}
	return written
}

func (c *compiler) leadsWithSign() bool {
	return slices.ContainsFunc(c.arcs[0], func(a arc) bool { return c.threads[a.to].part == tags.Sign })
}
