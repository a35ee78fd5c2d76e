package engine

import (
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/lane"
)

// Each way in first reads its text as ±coefficient × 10^exponent and a rule: by a
// lane, or else by the automaton. The steps are written out in each, as a call costs
// a tenth of all the work.

// Eval is grammar's Dialect.Eval.
func (e *Engine) Eval(text string) (eval.Value, error) {
	s := e.shortcut.Load()
	if s == nil {
		return e.evalParsed(text)
	}
	if s.isTiny(text) {
		if size, ok := lane.Tiny(text); ok {
			return s.tinyValues[size], nil
		}
	}
	form, coefficient, exponent, length := lane.Read(text, s.separator)
	negative := form&lane.Negative != 0
	rule := s.laneRule(form, length)
	if rule == nil || length < len(text) {
		rule, negative, coefficient, exponent, length = s.gather(text, false)
		if rule == nil || length < len(text) {
			return e.evalParsed(text)
		}
	} else if form&lane.Long != 0 {
		if v, ok := rule.longFloat(text, negative, exponent); ok {
			return v, nil
		}
		return e.evalParsed(text)
	}
	if v, ok := rule.typeFor(negative, coefficient).Scaled(negative, coefficient, exponent); ok && rule.allows(v) {
		return v, nil
	}
	return e.evalParsed(text)
}

// evalParsed is apart so that Eval's frame need not hold a literal.
func (e *Engine) evalParsed(text string) (eval.Value, error) {
	lit, _, err := e.Parse(text, false)
	if err != nil {
		return eval.Value{}, err
	}
	return e.evalByRules(&lit)
}

// EvalPrefix is grammar's Dialect.EvalPrefix.
func (e *Engine) EvalPrefix(text string) (v eval.Value, n int, err error) {
	s := e.prefixShortcut.Load()
	if s == nil {
		return e.evalParsedPrefix(text)
	}
	if len(text) > lane.TinyLength {
		n := lane.TinyRun(text)
		if uint(n-1) < uint(s.tinyStops[text[n]]) {
			if size, ok := lane.Tiny(text[:n]); ok {
				return s.tinyValues[size], n, nil
			}
		}
	}
	form, coefficient, exponent, n := lane.Read(text, s.separator)
	negative := form&lane.Negative != 0
	rule := s.laneRule(form, n)
	if rule == nil || !s.stopsAt(text, n) {
		rule, negative, coefficient, exponent, n = s.gather(text, false)
		if rule == nil || !s.ends.Sure(text, n) {
			return e.evalParsedPrefix(text)
		}
	} else if form&lane.Long != 0 {
		if v, ok := rule.longFloat(text[:n], negative, exponent); ok {
			return v, n, nil
		}
		return e.evalParsedPrefix(text)
	}
	if v, ok := rule.typeFor(negative, coefficient).Scaled(negative, coefficient, exponent); ok && rule.allows(v) {
		return v, n, nil
	}
	return e.evalParsedPrefix(text)
}

func (e *Engine) evalParsedPrefix(text string) (v eval.Value, n int, err error) {
	lit, n, err := e.Parse(text, true)
	if err != nil {
		return v, n, err
	}
	v, err = e.evalByRules(&lit)
	return v, n, err
}

// EvalAs is grammar's Dialect.EvalAs.
func (e *Engine) EvalAs(text string, t eval.Type) (eval.Value, error) {
	if rule, negative, coefficient, exponent := e.gather(text); rule != nil {
		if v, ok := t.Scaled(negative, coefficient, exponent); ok && rule.suits(t) && v.Loss() != eval.Underflow {
			return v, nil
		}
	}
	return e.evalParsedAs(text, t)
}

// gather is the start of Eval, for the ways in that choose the type themselves. It
// declines with a nil rule, also where the literal may mean another number than it spells.
func (e *Engine) gather(text string) (rule *shortRule, negative bool, coefficient uint64, exponent int) {
	rule, negative, coefficient, exponent = e.gatherWritten(text)
	if rule == nil || !rule.meansItsDigits || negative && coefficient == 0 {
		return nil, false, 0, 0
	}
	if v, ok := rule.typeFor(negative, coefficient).Scaled(negative, coefficient, exponent); !ok || !rule.allows(v) {
		return nil, false, 0, 0
	}
	return rule, negative, coefficient, exponent
}

func (e *Engine) gatherWritten(text string) (rule *shortRule, negative bool, coefficient uint64, exponent int) {
	s := e.shortcut.Load()
	if s == nil {
		return nil, false, 0, 0
	}
	if s.isTiny(text) {
		if size, ok := lane.Tiny(text); ok {
			return s.lanes[0].rule, false, size, 0
		}
	}
	form, coefficient, exponent, length := lane.Read(text, s.separator)
	if rule := s.laneRule(form, length); rule != nil && length == len(text) && form&lane.Long == 0 {
		return rule, form&lane.Negative != 0, coefficient, exponent
	}
	rule, negative, coefficient, exponent, length = s.gather(text, true)
	if length < len(text) {
		rule = nil
	}
	return rule, negative, coefficient, exponent
}

func (e *Engine) evalParsedAs(text string, t eval.Type) (eval.Value, error) {
	lit, _, err := e.Parse(text, false)
	if err != nil {
		return eval.Value{}, err
	}
	p, _ := e.Program() // it has parsed
	return p.Types.EvalAs(lit, t)
}
