package grammar

import "github.com/numlit/numlit/eval"

// Eval parses text and evaluates it, with the type that the language gives it.
// It keeps no reference to text, so Eval(string(b)) allocates no short one.
func (d *Dialect) Eval(text string) (eval.Value, error) {
	if s := d.shortcut.Load(); s != nil {
		if rule, negative, coefficient, exponent := s.gather(text); rule != nil {
			v, ok := rule.typeFor(negative, coefficient).Scaled(negative, coefficient, exponent)
			if ok && rule.allows(v) {
				return v, nil
			}
		} else if v, length := s.longFloat(text, eval.Type{}); length == len(text) && length > 0 {
			return v, nil
		}
	}
	return d.evalParsed(text)
}

// evalParsed is apart so that Eval's frame need not hold a literal.
func (d *Dialect) evalParsed(text string) (eval.Value, error) {
	lit, err := d.Parse(text)
	if err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.Eval(lit)
}

// EvalAs parses text and evaluates it as the type t, rounded once and range
// checked, whatever type its suffix says and whether or not d is lenient. A suffix
// that scales still applies. It rounds 2.5 into an integer type; [As] refuses that.
func (d *Dialect) EvalAs(text string, t eval.Type) (eval.Value, error) {
	if s := d.shortcut.Load(); s != nil {
		if rule, negative, coefficient, exponent := s.gather(text); rule != nil {
			if v, ok := t.Scaled(negative, coefficient, exponent); ok && rule.suits(t) {
				return v, nil
			}
		} else if v, length := s.longFloat(text, t); length == len(text) && v.Type() == t && length > 0 {
			return v, nil
		}
	}
	return d.evalParsedAs(text, t)
}

func (d *Dialect) evalParsedAs(text string, t eval.Type) (eval.Value, error) {
	lit, err := d.Parse(text)
	if err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.EvalAs(lit, t)
}
