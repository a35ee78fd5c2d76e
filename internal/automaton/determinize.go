package automaton

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/numlit/numlit/internal/tags"
)

// maxStates bounds the tables. Real declarations need a few hundred.
const maxStates = 4096

// determinize merges threads into states, by the subset construction. It goes
// breadth first, so that each state is first reached by one of its shortest texts.
func determinize(p *product) (*Recognizer, error) {
	m := merger{
		product: p,
		result:  &Recognizer{alphabet: p.alphabet},
		subsets: []subset{dead: {}, start: {threads: []int32{0}}},
		ids:     map[string]uint16{},
		shapes:  map[reading]int16{},
		byClass: make([][]source, p.alphabet.End()),
	}
	m.result.moves = make([]move, 0, len(m.byClass)*min(len(p.threads), maxStates))
	for state := 0; state < len(m.subsets); state++ {
		m.addState(m.subsets[state])
	}
	return m.result, cmp.Or(m.err, m.ambiguity.err)
}

type merger struct {
	*product
	result *Recognizer
	firstFault
	ambiguity firstFault        // it may follow from a flaw, which says more
	subsets   []subset          // by state
	ids       map[string]uint16 // by the threads of a subset
	shapes    map[reading]int16

	// These only save allocations.
	byClass [][]source
	targets []int32
	key     []byte
}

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

func (m *merger) addState(s subset) {
	r := m.result
	r.shapeOf = append(r.shapeOf, m.shapeAt(s))
	for _, from := range s.threads {
		for _, a := range m.arcs[from] {
			m.byClass[a.class] = append(m.byClass[a.class], source{a, from})
		}
	}
	for class, sources := range m.byClass {
		next := m.stateOf(sources, s.example, class)
		r.moves = append(r.moves, move{next: next, op: mergeOps(sources), marks: m.mergeMarks(sources, next)})
		m.byClass[class] = sources[:0]
	}
}

// stateOf returns the state of the threads that some arcs lead to.
func (m *merger) stateOf(sources []source, before string, class int) uint16 {
	if len(sources) == 0 {
		return dead
	}
	m.targets = m.targets[:0]
	for _, s := range sources {
		m.targets = append(m.targets, s.to)
	}
	slices.Sort(m.targets)
	m.targets = slices.Compact(m.targets)
	m.key = m.key[:0]
	for _, to := range m.targets {
		m.key = binary.AppendUvarint(m.key, uint64(to))
	}

	if state, known := m.ids[string(m.key)]; known {
		return state
	}
	if len(m.subsets) == maxStates {
		if m.err == nil {
			m.err = m.tooManyStates()
		}
		return dead
	}
	state := uint16(len(m.subsets))
	m.ids[string(m.key)] = state
	m.subsets = append(m.subsets, subset{slices.Clone(m.targets), before + string(m.alphabet.Samples[class])})
	return state
}

// shapeAt returns the shape of the literals that end in a state, or noShape.
func (m *merger) shapeAt(s subset) int16 {
	found := noShape
	var readings []reading
	for _, id := range s.threads {
		if len(m.finals[id]) == 0 {
			continue
		}
		r := m.threads[id].reading
		readings = append(readings, r)
		shape := m.shapeOf(r, s.example)
		if found != noShape && found != shape {
			m.refuse("the grammar can read %q in two ways: narrow one of its branches", s.example)
		}
		found = shape
	}
	if found == noShape {
		return noShape
	}
	least := slices.MinFunc(readings, func(a, b reading) int { return cmp.Compare(a.finalFlaw(), b.finalFlaw()) })
	if least.finalFlaw() != sound {
		m.refuse("the grammar accepts %q, but %s", s.example, least.describeFlaw())
	}
	return found
}

func (m *merger) shapeOf(r reading, example string) int16 {
	r.octal = false // it tells only of the next digit
	shape, known := m.shapes[r]
	if !known {
		shape = int16(len(m.result.Shapes))
		m.shapes[r] = shape
		m.result.Shapes = append(m.result.Shapes, Shape{Example: example, Plain: r.isPlain(), held: r.held, last: r.part, lateDigits: r.lateDigits})
	}
	return shape
}

// mergeOps returns the op of all the arcs, or declines if they differ.
func mergeOps(sources []source) op {
	merged := opAny
	for _, s := range sources {
		switch {
		case merged == opAny:
			merged = s.op
		case s.op != opAny && s.op != merged:
			return opDecline
		}
	}
	if merged == opAny {
		return opDecline
	}
	return merged
}

// mergeMarks returns the offsets that any of the arcs notes. All threads share
// one set of offsets, so none may overwrite what another still needs.
func (m *merger) mergeMarks(sources []source, next uint16) marks {
	var written, needed marks
	for _, s := range sources {
		from := &m.threads[s.from].reading
		to := &m.threads[s.to].reading
		if !m.agreeOnSign(to, &m.threads[sources[0].to].reading) {
			m.ambiguity.refuse("in a literal that starts with %q, the sign has two possible places: capture it in one field, before the branches", m.subsets[next].example)
		}
		if from.part != to.part {
			written |= endOf(from.part) | to.startOf(to.part)
		}
		needed |= neededBy(from)
	}
	if written&needed != 0 {
		m.ambiguity.refuse("in a literal that starts with %q, a part has two possible places: capture each part once, as a whole run with its separators", m.subsets[next].example)
	}
	return written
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
