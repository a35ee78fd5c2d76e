package automaton

import (
	"errors"
	"fmt"

	"github.com/numlit/numlit/internal/dfa"
)

// NoRefusal is the index of no refusal.
const NoRefusal = dfa.NoRule

// sighting is what is known of the texts that end in a state, once patterns are folded in.
type sighting struct {
	shape   int16 // as it was before
	refusal int
	matches string // a byte for each other pattern, which tells whether it is found
}

var errTooManyPatterns = fmt.Errorf("the patterns of the refusals and type rules need more than %d states together: use fewer, start them with ^, or count less far", maxStates)

// Watch returns an automaton without the literals in which a refusal has a match. The
// literals of one of its shapes also agree on which of the other patterns have one.
// minus is the dialect's own, or zero.
func Watch(a *Automaton, refusals, others []string, minus rune) (*Automaton, error) {
	if len(refusals)+len(others) == 0 {
		return a, nil
	}
	t := dfa.Relabel(a.Table, func(_ int, shape int16) sighting { return sighting{shape: shape, refusal: NoRefusal} })
	t, ok := fold(t, refusals, minus, func(s *sighting, found int) { s.refusal = found })
	for i := 0; ok && i < len(others); i++ {
		t, ok = fold(t, others[i:i+1], minus, func(s *sighting, found int) { s.matches += string(rune(found - dfa.NoRule)) })
	}
	if !ok {
		return nil, errTooManyPatterns
	}
	whole, accepted := a.reshaped(t)
	if accepted == 0 && len(a.Shapes) > 0 {
		return nil, errors.New("the refusals leave no literal: narrow their patterns")
	}
	if len(refusals) == 0 {
		return &Automaton{whole, whole}, nil
	}
	return &Automaton{whole.refuse(t.Labels, accepted), whole}, nil
}

// fold runs some patterns along with t, and has note add the one that is found to each
// label. It reports false if that takes too many states.
func fold(t *dfa.Table[sighting, effect], patterns []string, minus rune, note func(s *sighting, found int)) (*dfa.Table[sighting, effect], bool) {
	if len(patterns) == 0 {
		return t, true
	}
	finder, err := dfa.Finder(patterns, minus)
	if err != nil { // each of them has been checked alone
		return nil, false
	}
	both, complete := dfa.Product(t, finder, maxStates, func(at dfa.Pair) bool { return at.First != dfa.Dead })
	return dfa.Relabel(both, func(_ int, at dfa.Pair) sighting {
		s := t.Labels[at.First]
		note(&s, finder.Labels[at.Second])
		return s
	}), complete
}

// reshaped returns a recognizer with a shape for each sighting of one of r's. So many of
// them are accepted, and those come first.
func (r *Recognizer) reshaped(t *dfa.Table[sighting, effect]) (whole *Recognizer, accepted int) {
	whole = &Recognizer{explore: r.explore, Shapes: make([]Shape, 0, 2*len(r.Shapes))}
	examples := t.Examples()
	shapes := make(map[sighting]int16, cap(whole.Shapes))
	for _, refused := range []bool{false, true} {
		accepted = len(whole.Shapes)
		for state, s := range t.Labels {
			if _, known := shapes[s]; known || s.shape == noShape || refused != (s.refusal != NoRefusal) {
				continue
			}
			shape := r.Shapes[s.shape]
			shape.Example = examples[state]
			shape.Refused = refused
			shape.Plain = shape.Plain && !refused
			shapes[s] = int16(len(whole.Shapes))
			whole.Shapes = append(whole.Shapes, shape)
		}
	}
	whole.Table = dfa.Relabel(t, func(_ int, s sighting) int16 {
		if s.shape == noShape {
			return noShape
		}
		return shapes[s]
	})
	return whole, accepted
}

// refusal is that of the texts that stop in a state.
type refusal struct {
	index int
	// atEnd says that it holds only if the text ends there, as a literal may yet follow.
	atEnd bool
}

// refuse notes the refusal of each state of r, and returns r with only its first shapes and
// the moves that lead to those. A state that leads to none takes the nearest refusal.
func (r *Recognizer) refuse(sightings []sighting, accepted int) *Recognizer {
	cut := dfa.Relabel(r.Table, func(_ int, shape int16) int16 {
		if int(shape) >= accepted {
			return noShape
		}
		return shape
	})
	toLiteral := cut.Endings(cut.IsFinal)
	toRefusal := cut.Endings(func(state int) bool { return sightings[state].refusal != NoRefusal })
	for state, s := range sightings {
		switch {
		case toLiteral[state].Goal == dfa.Dead:
			r.refusals = append(r.refusals, refusal{index: sightings[toRefusal[state].Goal].refusal})
		case s.shape == noShape:
			r.refusals = append(r.refusals, refusal{index: NoRefusal})
		default:
			r.refusals = append(r.refusals, refusal{index: s.refusal, atEnd: true})
		}
	}
	cut = cut.Without(func(state, class int) bool { return toLiteral[cut.Next(state, class)].Goal == dfa.Dead })
	return &Recognizer{Shapes: r.Shapes[:accepted], Table: cut, explore: r.explore}
}

// Refusal returns the index of the refusal of a text that stops where [Recognizer.Stop] says, or
// NoRefusal. Only an automaton's Whole knows them.
func (r *Recognizer) Refusal(state, class int) int {
	if r.refusals == nil || r.refusals[state].atEnd && class != r.End() {
		return NoRefusal
	}
	return r.refusals[state].index
}

// IsRefused reports whether every literal that goes on from a state is refused.
func (r *Recognizer) IsRefused(state int) bool { return r.Refusal(state, 0) != NoRefusal }
