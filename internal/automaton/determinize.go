package automaton

import (
	"slices"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// maxStates bounds the tables. Real declarations need a few hundred.
const maxStates = 4096

// determinize merges threads into states, by the subset construction. A state's place is
// the list of the threads that are all still possible there.
func determinize(p *product, g *tags.Grammar) (*Recognizer, error) {
	m := merger{product: p, grammar: g, shapes: map[reading]int16{}, byClass: make([][]source, p.alphabet.End())}
	subsets, complete := dfa.Build(p.alphabet, maxStates, m.step, dfa.ListOf(0))
	examples := subsets.Examples()
	m.result.Table = dfa.Relabel(subsets, func(state int, threads dfa.List) int16 { return m.shapeAt(threads, examples[state]) })
	switch {
	case !complete:
		m.refuse("%w", p.tooManyStates())
	case m.ambiguity != "": // it may follow from a flaw, which says more
		m.refuse("in a literal that starts with %q, %s", examples[slices.Index(subsets.Labels, m.ambiguous)], m.ambiguity)
	}
	result := m.result
	return &result, m.err
}

type merger struct {
	*product
	grammar *tags.Grammar
	result  Recognizer
	firstFault
	shapes map[reading]int16
	// ambiguity is the first that has been found, on a move into the ambiguous threads.
	ambiguity string
	ambiguous dfa.List

	byClass [][]source // the arcs of the state at hand
	targets []int32    // it only saves allocations
}

// source is an arc and the thread that it leaves.
type source struct {
	arc
	from int
}

// step returns the threads that a class leads to.
func (m *merger) step(from dfa.List, class int) (dfa.List, effect) {
	if class == 0 {
		m.sortArcs(from)
	}
	sources := m.byClass[class]
	if len(sources) == 0 {
		return "", effect{}
	}
	m.byClass[class] = sources[:0]
	m.targets = m.targets[:0]
	for _, s := range sources {
		m.targets = append(m.targets, s.to)
	}
	slices.Sort(m.targets)
	to := dfa.ListOf(slices.Compact(m.targets)...)
	return to, effect{mergeTakes(sources), m.mergeMarks(sources, to)}
}

func (m *merger) sortArcs(threads dfa.List) {
	for from := range threads.All() {
		for _, a := range m.arcs[from] {
			m.byClass[a.class] = append(m.byClass[a.class], source{a, from})
		}
	}
}

// shapeAt returns the shape of the literals that end in a state, or noShape.
func (m *merger) shapeAt(threads dfa.List, example string) int16 {
	found := noShape
	var soundest *reading
	for id := range threads.All() {
		if len(m.finals[id]) == 0 {
			continue
		}
		r := &m.threads[id].reading
		if soundest == nil || r.finalFlaw() < soundest.finalFlaw() {
			soundest = r
		}
		shape := m.shapeOf(*r, example)
		if found != noShape && found != shape {
			m.refuse("the grammar can read %q in two ways: narrow one of its branches", example)
		}
		found = shape
	}
	if soundest != nil && soundest.finalFlaw() != sound {
		m.refuse("the grammar accepts %q, but %s", example, soundest.describeFlaw(m.grammar, example))
	}
	return found
}

func (m *merger) shapeOf(r reading, example string) int16 {
	r.zero = false // it tells only of the next digit
	shape, known := m.shapes[r]
	if !known {
		shape = int16(len(m.result.Shapes))
		m.shapes[r] = shape
		m.result.Shapes = append(m.result.Shapes, Shape{Example: example, Plain: r.isPlain(), held: r.held, last: r.part, lateDigits: r.lateDigits})
	}
	return shape
}

// mergeTakes returns the take that serves all the arcs.
func mergeTakes(sources []source) Take {
	merged := sources[0].take
	for _, s := range sources[1:] {
		merged = merged.and(s.take)
	}
	merged.isIdle, merged.isUnheeding = false, false
	return merged
}

// mergeMarks returns the offsets that any of the arcs notes. All threads share
// one set of offsets, so none may overwrite what another still needs.
func (m *merger) mergeMarks(sources []source, next dfa.List) marks {
	var written, needed marks
	for _, s := range sources {
		from := &m.threads[s.from].reading
		to := &m.threads[s.to].reading
		if !m.agreeOnSign(to, &m.threads[sources[0].to].reading) {
			m.noteAmbiguity(next, "the sign has two possible places: capture it in one field, before the branches")
		}
		if from.part != to.part {
			written |= endOf(from.part) | to.startOf(to.part)
		}
		needed |= neededBy(from)
	}
	if written&needed != 0 {
		m.noteAmbiguity(next, "a part has two possible places: capture each part once, as a whole run with its separators")
	}
	return written
}

func (m *merger) noteAmbiguity(threads dfa.List, why string) {
	if m.ambiguity == "" {
		m.ambiguity, m.ambiguous = why, threads
	}
}

// agreeOnSign is needed because all shapes take their sign from one place. If
// the threads forget a leading one, none may take a second.
func (m *merger) agreeOnSign(r, other *reading) bool {
	if (r.part == tags.Sign) != (other.part == tags.Sign) {
		return false
	}
	return !r.held.Has(tags.Sign) || !m.forgetsSign
}

// neededBy returns the offsets that a thread has noted so far.
func neededBy(r *reading) (needed marks) {
	for part := tags.Sign; r.held>>part != 0; part++ {
		if r.held.Has(part) {
			needed |= r.startOf(part) | endOf(part)
		}
	}
	return needed &^ endOf(r.part)
}
