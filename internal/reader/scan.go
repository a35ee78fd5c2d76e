package reader

import "math/bits"

// Reach is how far a text reads as a literal, in bytes.
type Reach struct {
	Viable    int   // the most that some literal starts with
	Allowed   int   // the same, without the literals that are refused
	Longest   int   // the most that is a literal
	Unpointed int   // the most that is one without a point
	Stem      int   // the most that is one without a suffix
	Stop      *Stop // why no literal goes on
	IsEnd     bool  // a SureEnd follows
}

// ReachOf reads from the start of a text.
func ReachOf[T Text](t *Tables, text T) (r Reach) {
	for state := &t.States[Start]; ; {
		class, size := classAt(t, text, r.Viable)
		next := state.Next[class]
		if int(next) >= len(t.States) {
			r.Stop, r.IsEnd = &t.Stops[next%NoWay], next >= SureEnd
			return r
		}
		state = &t.States[next]
		r.Viable += size
		if !state.Refused {
			r.Allowed = r.Viable
		}
		if state.Shape == nil {
			continue
		}
		r.Longest = r.Viable
		if !state.Shape.Pointed {
			r.Unpointed = r.Viable
		}
		if !state.Shape.Suffixed {
			r.Stem = r.Viable
		}
	}
}

// Spans is where a literal's parts lie.
type Spans struct {
	Shape *Shape // nil if what was read is no literal
	// IsEnd says that a SureEnd follows it.
	IsEnd bool
	// IsDoubtful says that a digit may not be one of its base.
	IsDoubtful bool

	offsets [markCount]int32
}

// Split reads a text until no literal can go on, and returns how far that is.
func Split[T Text](t *Tables, text T, s *Spans) (length int) {
	text = text[:lesser(len(text), MaxLength+1)]
	state := &t.States[Start]
	for {
		class, size := uint8(EndOfText), 1
		if uint(length) < uint(len(text)) {
			if class = t.Classes[text[length]]; class == BeyondASCII {
				class, size = classAt(t, text, length)
			}
		}
		next := state.Next[class]
		if int(next) >= len(t.States) {
			s.mark(state.Marks[EndOfText], length)
			s.Shape = state.Shape
			if isLibrary {
				s.IsEnd = next >= SureEnd
			}
			return length
		}
		s.mark(state.Marks[class], length)
		state = &t.States[next]
		switch role := state.Takes; {
		case role == Mark:
		case role == DecimalDigit && length+8 <= len(text):
			size = eightAt(text, length).digitCount(10)
		case role == HexDigit && length+8 <= len(text):
			size = eightAt(text, length).hexCount()
		case role <= BinaryDigit && length+8 <= len(text):
			size = eightAt(text, length).digitCount(word(state.Base))
		case isLibrary && role == Doubtful:
			s.IsDoubtful = true
		}
		length += size
	}
}

func (s *Spans) mark(marks uint32, offset int) {
	for ; marks != 0; marks &= marks - 1 {
		s.offsets[bits.TrailingZeros32(marks)%markCount] = int32(offset)
	}
}

// Range returns the offsets at which a part starts and ends, or zeros if there is none.
func (s *Spans) Range(part Part) (start, end int) {
	if s.Shape.Parts>>part&1 == 0 {
		return 0, 0
	}
	return int(s.offsets[part%markCount]), int(s.offsets[(part+1)%markCount])
}

// Text returns a part of the text that was split.
func (s *Spans) Text(text string, part Part) string {
	if s.Shape.Parts>>part&1 == 0 {
		return ""
	}
	return text[s.offsets[part%markCount]:s.offsets[(part+1)%markCount]]
}

// Digits returns the part that has the digits before the point.
func (s *Spans) Digits() Part {
	if s.Shape.Parts>>PrefixedPart&1 != 0 {
		return PrefixedPart
	}
	return DigitsPart
}

// Offset returns where an anchor lies in a text that is no literal.
func Offset[T Text](t *Tables, text T, anchor Anchor) int {
	allowed := text[:ReachOf(t, text).Allowed]
	switch first, size := charAt(allowed, 0); {
	case anchor == AtStop:
		return len(allowed)
	case anchor == BeforeStop:
		return greater(0, startBefore(allowed, len(allowed)))
	case anchor == AfterSign && t.isSign(first):
		return size
	case anchor == AfterStem:
		return ReachOf(t, allowed).Stem
	}
	return 0
}
