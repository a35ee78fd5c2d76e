package automaton

import (
	"math/bits"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/tags"
)

// Spans returns where each part of a literal starts and ends. The compiler needs that
// before there are tables for a reader.
func (r *Recognizer) Spans(text string) (spans [len(tags.Texts{})][2]int, isLiteral bool) {
	var offsets [2 * len(spans)]int
	state := dfa.Start
	for at, char := range text {
		class := r.ClassOf(char)
		for m := r.Effect(state, class).marks; m != 0; m &= m - 1 {
			offsets[bits.TrailingZeros32(uint32(m))] = at
		}
		if state = r.Next(state, class); state == dfa.Dead {
			return spans, false
		}
	}
	if !r.IsFinal(state) {
		return spans, false
	}
	shape := &r.Shapes[r.Labels[state]]
	offsets[2*shape.last+1] = len(text)
	if shape.lateDigits {
		offsets[2*tags.Digits] = offsets[0]
	}
	for part := tags.Sign; int(part) < len(spans); part++ {
		if part == tags.Sign || shape.Holds(part) {
			spans[part] = [2]int{offsets[2*part], offsets[2*part+1]}
		}
	}
	return spans, true
}

// Match reports whether text is a literal, and if so returns the text of its parts.
func (r *Recognizer) Match(text string) (parts tags.Texts, ok bool) {
	spans, ok := r.Spans(text)
	for part, span := range spans {
		parts[part] = text[span[0]:span[1]]
	}
	return parts, ok
}

// readerMarks has the mark by which a reader knows the start of each part. It has no use
// for the place of a point.
var readerMarks = [len(tags.Texts{})]uint32{
	tags.Sign: 1 << reader.SignPart, tags.Width: 1 << reader.WidthPart, tags.Base: 1 << reader.BasePart,
	tags.Prefix: 1 << reader.PrefixPart, tags.Digits: 1 << reader.DigitsPart, tags.Fraction: 1 << reader.FractionPart,
	tags.Exponent: 1 << reader.ExponentPart, tags.Suffix: 1 << reader.SuffixPart, tags.Scale: 1 << reader.ScalePart,
	tags.Constant: 1 << reader.ConstantPart, tags.Custom: 1 << reader.CustomPart,
}

// Reading returns what a move is to a reader: the take of its character, and its marks.
func (r *Recognizer) Reading(state, class int) (take Take, noted uint32) {
	e := r.Effect(state, class)
	for m := e.marks; m != 0; m &= m - 1 {
		bit := bits.TrailingZeros32(uint32(m))
		noted |= readerMarks[bit/2] << (bit % 2)
	}
	if e.marks&lateDigitsStart != 0 {
		noted |= 1 << reader.PrefixedPart
	}
	if e.marks&endOf(tags.Digits) != 0 {
		noted |= 2 << reader.PrefixedPart
	}
	return e.take, noted
}

// Marks returns a reader's marks for the starts of the shape's parts, and the one that
// the end of its literals sets.
func (s *Shape) Marks() (starts, atEnd uint32) {
	of := readerMarks
	if s.lateDigits {
		of[tags.Digits] = 1 << reader.PrefixedPart
	}
	for part, mark := range of {
		if tags.Part(part) == tags.Sign || s.Holds(tags.Part(part)) {
			starts |= mark
		}
	}
	return starts, of[s.last] << 1
}
