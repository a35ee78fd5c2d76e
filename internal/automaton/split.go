package automaton

import (
	"math/bits"

	"github.com/numlit/numlit/internal/tags"
)

// Splitter is an exact automaton, laid out to find where a literal's parts lie. So
// that no branch depends on them, every character notes its offset in four slots.
// A branch for each part makes parsing and evaluating take 1.4 times as long.
type Splitter struct {
	recognizer *Recognizer
	table      table[splitStep]
	shapes     []spanSlots
}

type splitStep struct {
	next  uint32 // where the next state's row starts
	slots [4]uint8
	state uint16 // whose row this is in
	// rare says that the move is left to the recognizer. It has too many marks, or
	// its character is beyond ASCII.
	rare bool
}

// The first slots are the bits of marks. These follow them.
const (
	doubtSlot = 2*len(tags.Texts{}) + iota // set by a move that has opDecline
	idleSlot                               // takes the notes that nobody needs
	endSlot
	zeroSlot
	slots = 32

	noDoubt = -1
)

var _ [slots - zeroSlot - 1]struct{} // all must fit

// spanSlots holds the slots of each part's start and end.
type spanSlots [len(tags.Texts{})][2]uint8

// Spans is where a literal's parts lie.
type Spans struct {
	offsets [slots]int32
	of      *spanSlots
}

// Text returns a part of the text that was split.
func (s *Spans) Text(text string, part tags.Part) string {
	return text[s.offsets[s.of[part][0]%slots]:s.offsets[s.of[part][1]%slots]]
}

// Range returns the offsets at which a part starts and ends.
func (s *Spans) Range(part tags.Part) (start, end int) {
	return int(s.offsets[s.of[part][0]]), int(s.offsets[s.of[part][1]])
}

// AreSure says of a plain shape that the literal has the base of its example, and
// that each digit lies within it.
func (s *Spans) AreSure() bool { return s.offsets[doubtSlot] == noDoubt }

// notes returns the slots that a move sets.
func (m move) notes() uint32 {
	if m.op == opDecline {
		return uint32(m.marks) | 1<<doubtSlot
	}
	return uint32(m.marks)
}

func newSplitter(r *Recognizer) *Splitter {
	s := &Splitter{recognizer: r}
	s.table = layOut(r, splitStepOf, func(state int) splitStep { return splitStep{state: uint16(state), rare: true} })
	for i := range r.Shapes {
		s.shapes = append(s.shapes, slotsOf(&r.Shapes[i]))
	}
	return s
}

func splitStepOf(m move, next uint32) splitStep {
	const idle = uint8(idleSlot)
	step := splitStep{next: next, slots: [...]uint8{idle, idle, idle, idle}}
	notes := m.notes()
	if bits.OnesCount32(notes) > len(step.slots) {
		return splitStep{rare: true}
	}
	for i := 0; notes != 0; i++ {
		step.slots[i] = uint8(bits.TrailingZeros32(notes))
		notes &= notes - 1
	}
	return step
}

func slotsOf(shape *Shape) (of spanSlots) {
	for i := range of {
		part := tags.Part(i)
		of[part] = [2]uint8{uint8(zeroSlot), uint8(zeroSlot)}
		if shape.held.With(tags.Sign).Has(part) {
			of[part] = [2]uint8{uint8(2 * part), uint8(2*part + 1)}
		}
	}
	if shape.lateDigits {
		of[tags.Digits][0] = 0
	}
	if shape.last != tags.Punctuation {
		of[shape.last][1] = uint8(endSlot)
	}
	return of
}

// Split reads text until no literal can go on, into spans that are zero. If what it
// has read is a literal, it returns its shape, and otherwise a negative number.
func (s *Splitter) Split(text string, spans *Spans) (shape, length int) {
	spans.offsets[doubtSlot] = noDoubt
	steps, row := s.table.steps, start*s.table.width
	for ; length < len(text); length++ {
		step := &steps[row+uint32(s.table.columns[text[length]])]
		if step.next == dead {
			if step.rare {
				return s.splitRest(text, spans, s.table.last(row).state, length)
			}
			break
		}
		row = step.next
		spans.offsets[step.slots[0]%slots] = int32(length)
		spans.offsets[step.slots[1]%slots] = int32(length)
		spans.offsets[step.slots[2]%slots] = int32(length)
		spans.offsets[step.slots[3]%slots] = int32(length)
	}
	return s.finish(spans, s.table.last(row).state, length), length
}

// splitRest goes on from a rare step, with the recognizer's own moves.
func (s *Splitter) splitRest(text string, spans *Spans, state uint16, length int) (shape, end int) {
	for length < len(text) {
		m, size := s.recognizer.move(state, text, length)
		if m.next == dead {
			break
		}
		for notes := m.notes(); notes != 0; notes &= notes - 1 {
			spans.offsets[bits.TrailingZeros32(notes)] = int32(length)
		}
		state = m.next
		length += size
	}
	return s.finish(spans, state, length), length
}

func (s *Splitter) finish(spans *Spans, state uint16, length int) (shape int) {
	shape = int(s.recognizer.Table.Labels[state])
	if shape >= 0 {
		spans.offsets[endSlot] = int32(length)
		spans.of = &s.shapes[shape]
	}
	return shape
}

// Match reports whether text is a literal, and if so returns the text of its parts.
func (s *Splitter) Match(text string) (parts tags.Texts, ok bool) {
	var spans Spans
	shape, length := s.Split(text, &spans)
	if shape < 0 || length < len(text) || s.recognizer.Shapes[shape].Refused {
		return parts, false
	}
	for part := range parts {
		parts[part] = spans.Text(text, tags.Part(part))
	}
	return parts, true
}
