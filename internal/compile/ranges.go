package compile

import (
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/reader"
)

// newShape adds to some traits what their rule makes of most literals. The factor may be nil.
func newShape(traits reader.Traits, factor *big.Rat, hasExponent bool) *reader.Shape {
	s := &reader.Shape{Traits: traits}
	if factor != nil {
		scale := reader.NewScale(factor)
		s.Scale = &scale
	}
	if s.Plain && !s.IsConstant {
		foresee(s, hasExponent)
	}
	return s
}

func foresee(s *reader.Shape, hasExponent bool) {
	rule, t := s.Rule, s.Rule.Type
	isDecimal := s.Base == 10 && (s.ExponentBase == 10 || !hasExponent)
	if t.InWord && !t.NoNegativeZero && isDecimal && s.Scale == nil && rule.Limit == nil {
		s.Float = t
	}
	times, isWhole := uint64(1), true
	if s.Scale != nil {
		times, isWhole = reader.Rescaled(s.Scale.Times, s.Scale.Tens)
	}
	if hasExponent || t.IsBinaryFloat() || !isWhole || times == 0 {
		return
	}
	if s.Pointed {
		if s.Scale != nil && t.Kind == reader.Integer && isDecimal {
			s.Scaled = rangeOf(rule, t, times)
		}
		return
	}
	s.Whole = rangeOf(rule, t, times)
	if t.Kind == reader.Integer && rule.Limit == nil {
		s.Beyond = rangesBeyond(rule, times)
	}
}

// rangeOf returns the literals that a type surely holds, if it is no float.
func rangeOf(rule *reader.Rule, t *reader.Layout, times uint64) reader.Range {
	most := uint64(math.MaxUint64 - 2)
	switch {
	case t.Kind == reader.Integer:
		most = min(most, t.Most)
	case t.Limited && t.Before < len(reader.Tens):
		most = reader.Tens[max(t.Before, 0)] - 1
	}
	least := most
	switch {
	case t.Unsigned:
		least = 0
	case rule.Limit != nil:
		least = min(least, rule.Limit.Word)
	case t.Kind == reader.Integer && !rule.SignLast:
		least++
	}
	if rule.Limit != nil {
		most = min(most, rule.Limit.Word)
	}
	return reader.Range{Count: [2]uint64{most/times + 1, least / times}, Type: t, Times: times}
}

// rangesBeyond follows a rule through its wider integers and a wrap, for the literals
// without a minus.
func rangesBeyond(rule *reader.Rule, times uint64) (ranges []reader.Range) {
	last := rule.Type
	for _, last = range rule.Wider {
		if last.Kind != reader.Integer {
			return ranges
		}
		wider := rangeOf(rule, last, times)
		wider.Count[1] = 0
		ranges = append(ranges, wider)
	}
	if len(rule.Steps) == 0 || rule.Steps[0].Does != reader.Wrap || rule.Steps[0].On != nil || times != 1 || last.Bits == 0 || last.Bits > 64 || last.Most > math.MaxUint64-2 {
		return ranges
	}
	count := uint64(math.MaxUint64 - 1)
	if bits := rule.Steps[0].Bits; 0 < bits && bits < 64 {
		count = 1 << bits
	}
	return append(ranges, reader.Range{Count: [2]uint64{count}, Type: last, Times: 1, Wraps: true})
}
