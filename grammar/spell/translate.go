package spell

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Translate returns a literal of d for exactly the value v, which may come from
// another dialect. An integer stays an integer and a float a float, or a decimal
// where that takes its place. The type has v's width if d has such a one, and
// is otherwise d's first that holds v. The error says why there is none.
//
// A whole decimal gains a zero after its point if the language's implementation
// takes it no other way.
func Translate(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	if err := d.Build(); err != nil {
		return "", err
	}
	types := slices.DeleteFunc(literalTypes(d), func(t eval.Type) bool { return family(t) != family(v.Type()) })
	if len(types) == 0 {
		return "", fmt.Errorf("%s has no %s literals", d.Name(), family(v.Type()))
	}
	slices.SortStableFunc(types, func(a, b eval.Type) int { return cmp.Compare(likeness(b, v.Type()), likeness(a, v.Type())) })

	var refusal error
	widest := types[0]
	for _, t := range types {
		w, err := exactly(v, t)
		if err == nil {
			var text string
			if text, err = valueAtAnyScale(d, w, options); err == nil {
				return text, nil
			}
		} else {
			err = fmt.Errorf("%s cannot hold it: %w", d.Name(), err)
		}
		// The reason that counts is that of the type that came nearest.
		if refusal == nil || t.Bits() > widest.Bits() || t.Bits() == widest.Bits() && isUnsigned(t) && !isNegative(v) {
			refusal, widest = err, t
		}
	}
	return "", refusal
}

// valueAtAnyScale is Value, but gives up a decimal's scale for a spelling that
// the implementation takes.
func valueAtAnyScale(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	text, err := Value(d, v, options)
	if err != nil || v.Type().Kind() != eval.DecimalKind || !isRejected(d, text, v) {
		return text, err
	}
	rescaled, err := withFraction(v)
	if err != nil {
		return text, nil
	}
	other, err := Value(d, rescaled, options)
	if err != nil || isRejected(d, other, rescaled) {
		return text, nil
	}
	return other, nil
}

// withFraction gives a decimal a digit after its point, where there is room.
func withFraction(v eval.Value) (eval.Value, error) {
	zero, _ := v.Type().Scaled(false, 0, -1)
	return v.Add(zero)
}

func family(t eval.Type) string {
	switch t.Kind() {
	case eval.IntegerKind:
		return "integer"
	case eval.ImaginaryKind:
		return "imaginary"
	}
	return "float"
}

func isUnsigned(t eval.Type) bool {
	least, _, bounded := t.Range()
	return bounded && !isNegative(least)
}

func likeness(t, to eval.Type) int {
	switch {
	case t == to:
		return 2
	case t.Kind() == to.Kind() && t.Bits() == to.Bits() && isUnsigned(t) == isUnsigned(to):
		return 1
	}
	return 0
}

func exactly(v eval.Value, t eval.Type) (eval.Value, error) {
	w, err := v.Convert(t)
	switch {
	case err != nil:
		if fault := (*ast.Error)(nil); errors.As(err, &fault) {
			err = errors.New(fault.Msg)
		}
		return w, err
	case w.Loss() != eval.Exact:
		return w, fmt.Errorf("no %s is exactly equal to the %s %s", t, v.Type(), brief(v))
	case isNegative(v) != isNegative(w):
		return w, fmt.Errorf("%s has no negative zero", t)
	case t.Kind() == eval.DecimalKind && v.Type().Kind() != eval.DecimalKind:
		return withFraction(w) // as a float has
	}
	return w, nil
}
