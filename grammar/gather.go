package grammar

import (
	"unicode/utf8"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/lane"
)

// gather reads all of text as ±coefficient × 10^exponent, by a lane or else by
// the table. It declines with a nil rule.
func (s *shortcut) gather(text string) (rule *shortRule, negative bool, coefficient uint64, exponent int) {
	form, coefficient, exponent, digits, length := lane.Read(text)
	proved := &s.lanes[form%lane.Forms]
	if length == len(text) && length <= proved.longest {
		if digits > lane.MaxDigits {
			return nil, false, 0, 0
		}
		return proved.rule, form&lane.Negative != 0, coefficient, exponent
	}
	outcome, negative, coefficient, exponent := s.table.Gather(text)
	return s.ruleOf(outcome), negative, coefficient, exponent
}

func (s *shortcut) ruleOf(outcome int) *shortRule {
	if uint(outcome) >= uint(len(s.rules)) {
		return nil
	}
	return &s.rules[outcome]
}

// gather is that of a shortcut, for a literal that surely ends after length bytes.
func (s *prefixShortcut) gather(text string) (rule *shortRule, negative bool, coefficient uint64, exponent, length int) {
	form, coefficient, exponent, digits, length := lane.Read(text)
	rule = s.lanes[form%lane.Forms].ruleAt(text, length)
	negative = form&lane.Negative != 0
	if rule != nil && digits > lane.MaxDigits {
		return nil, false, 0, 0, 0
	}
	if rule == nil {
		var outcome int
		outcome, negative, coefficient, exponent, length = s.table.GatherPrefix(text)
		rule = s.ruleOf(outcome)
	}
	if rule == nil || !s.ends.Sure(text, length) {
		return nil, false, 0, 0, 0
	}
	return rule, negative, coefficient, exponent, length
}

// ruleAt returns the lane's rule if its number is the longest literal of text.
func (l *provedLane) ruleAt(text string, length int) *shortRule {
	if length == 0 || length > l.longest {
		return nil
	}
	if length < len(text) && (text[length] >= utf8.RuneSelf || !l.stops[text[length]]) {
		return nil
	}
	return l.rule
}

// longFloat evaluates a plain number with more digits than a coefficient holds,
// as the type t or, if that is zero, as its own. It declines with a zero length.
func (s *shortcut) longFloat(text string, t eval.Type) (v eval.Value, length int) {
	form, _, exponent, digits, length := lane.Read(text)
	rule := s.lanes[form%lane.Forms].ruleAt(text, length)
	if rule == nil || digits <= lane.MaxDigits {
		return v, 0
	}
	negative := form&lane.Negative != 0
	leading, dropped, last := lane.Leading(text, digits)
	if t == (eval.Type{}) {
		t = rule.typeFor(negative, 0)
	}
	if t.Kind() != eval.FloatKind || !rule.suits(t) {
		return v, 0
	}
	below, okBelow := t.Scaled(negative, leading, exponent+dropped)
	if dropped == 0 && okBelow && below.Loss() != eval.Underflow { // zeros came first
		return below, length
	}
	// Digits times 10^-k are a float only if 5^k divides them, and no float has 5^24.
	if mayBeExact := exponent < 24 && (exponent > -4 || last%625 == 0); mayBeExact {
		return v, 0
	}
	// The number lies between these two, so it rounds as both do.
	above, okAbove := t.Scaled(negative, leading+1, exponent+dropped)
	if !okBelow || !okAbove || below != above || below.Loss() != eval.Rounded {
		return v, 0
	}
	return below, length
}
