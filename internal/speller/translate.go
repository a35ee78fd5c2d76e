package speller

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// ErrLoss is that of grammar/spell.
var ErrLoss = errors.New("the number has changed")

// Translate returns a literal for exactly the value v. Package grammar/spell documents it.
func (s *Speller) Translate(v eval.Value, options Options) (string, error) {
	w := &writer{s, s.catalogFor(options.OpenSuffix), options}
	source := printOnce(v)
	if len(w.types) == 0 {
		return "", w.noLiteral(source)
	}
	types := w.targets(source)
	if len(types) == 0 {
		return "", fmt.Errorf("%s has no %s literals", s.Name, familyName(v.Type()))
	}
	// A wrap is no change: it is what Java's 0xFFFFFFFF and C's -1u mean.
	if v.Loss() != eval.Exact && v.Loss() != eval.Wrapped {
		// These show v as what it is, an approximation.
		types = filter(types, func(t eval.Type) bool { return t == v.Type() || isBinaryFloat(t) && isBinaryFloat(v.Type()) })
		if len(types) == 0 {
			return "", fmt.Errorf("%w to the %s %s (%s), and a literal of %s would hide that", ErrLoss, v.Type(), source.inFull(), v.Loss(), s.Name)
		}
	}

	var refusal error
	var nearest eval.Type
	for _, t := range types {
		text, err := w.writeAs(source, t)
		if err == nil {
			return text, nil
		}
		// The reason that counts is that of the type that came nearest.
		if refusal == nil || room(t) > room(nearest) || room(t) == room(nearest) && t.IsUnsigned() && !source.isNegative() {
			refusal = err
			nearest = t
		}
	}
	return "", refusal
}

// inFull gives a float more than its shortest digits, which would hide that 0.1 is
// another number.
func (v printed) inFull() string {
	const mostDigits = 60
	if !isBinaryFloat(v.Type()) || !v.isFinite() || v.magnitude().Sign() == 0 {
		return v.brief()
	}
	text := fmt.Sprintf("%.*g", mostDigits, v.Value)
	if f, _ := figuresOf(v.magnitude(), 10); len(f.digits) > mostDigits {
		return "of about " + text
	}
	return text
}

// targets lists the types that v may get, the best first.
func (w *writer) targets(v printed) []eval.Type {
	own := v.Type()
	unlikeness := func(t eval.Type) int { return unlikeness(t, own) }
	switch own.Kind() {
	case eval.ImaginaryKind:
		return sortedBy(w.ofKind(eval.ImaginaryKind), unlikeness)
	case eval.IntegerKind:
		return sortedBy(sortedBy(w.targetsOfInteger(v), unlikeness), func(t eval.Type) int { return w.markCost(t, own) })
	}
	types := w.ofKind(eval.FloatKind, eval.DecimalKind)
	if own.Bits() == 0 { // with no width to keep, 0.5 is better than 0.5f
		types = sortedBy(types, w.suffixCost)
	}
	types = append(types, w.ofKind(eval.RationalKind)...)
	if isAsGoodAsInteger(v) {
		types = append(w.integerTypes(v), types...)
	}
	return sortedBy(types, unlikeness)
}

func sortedBy(types []eval.Type, cost func(eval.Type) int) []eval.Type {
	slices.SortStableFunc(types, func(a, b eval.Type) int { return cost(a) - cost(b) })
	return types
}

func (w *writer) ofKind(kinds ...eval.Kind) []eval.Type {
	return filter(w.types, func(t eval.Type) bool { return slices.Contains(kinds, t.Kind()) })
}

// targetsOfInteger lists the integer types and the exact ones that a large integer
// literal becomes. If there are none, it lists any exact types, or else the floats.
func (w *writer) targetsOfInteger(v printed) []eval.Type {
	exact := w.ofKind(eval.DecimalKind, eval.RationalKind)
	wider := filter(exact, func(t eval.Type) bool {
		return slices.ContainsFunc(w.Rules.Literals, func(rule eval.Rule) bool {
			return rule.Type.Kind() == eval.IntegerKind && slices.Contains(rule.Wider, t)
		})
	})
	if types := append(w.integerTypes(v), wider...); len(types) > 0 {
		return types
	}
	if len(exact) > 0 {
		return exact
	}
	return w.ofKind(eval.FloatKind)
}

// integerTypes includes those of a Width: v's own, or else just enough for v.
func (w *writer) integerTypes(v printed) []eval.Type {
	types := w.ofKind(eval.IntegerKind)
	if len(w.sized) == 0 {
		return types
	}
	needed := max(1, v.magnitude().Num().BitLen())
	for _, m := range slices.Concat(w.withWidth(v.Type().Bits()), w.withWidth(needed), w.withWidth(needed+1)) {
		types = append(types, m.types...)
	}
	return distinct(types)
}

// unlikeness is least for the type itself, and then for one with the same encoding.
// That tells f16 from bfloat16, and i8 from u8.
func unlikeness(t, own eval.Type) int {
	precision, _ := t.FloatParameters()
	ownPrecision, _ := own.FloatParameters()
	switch {
	case t == own:
		return 0
	case t.Kind() == own.Kind() && t.Bits() == own.Bits() && t.IsUnsigned() == own.IsUnsigned() && precision == ownPrecision:
		return 1
	}
	return 2
}

// markCost ranks a type for an integer, so that 5 does not become z"5". If there is no
// width to keep, a suffix or a prefix costs something too.
func (w *writer) markCost(t, own eval.Type) int {
	const same, bare, marked, inAnotherBase = 0, 1, 2, 3
	wish := cmp.Or(w.Base, 10)
	isBare := func(m *model) bool {
		return m.Base == wish && m.Suffix+m.Scale+m.Width == "" && (m.Prefix == "" || wish != 10)
	}
	switch models := w.modelsOf(t); {
	case t == own:
		return same
	case own.Bits() == 0 && slices.ContainsFunc(models, isBare):
		return bare
	case slices.ContainsFunc(models, func(m *model) bool { return m.Base == wish || m.Base == 10 }):
		return marked
	}
	return inAnotherBase
}

// suffixCost is 0 for a type that a literal can have without a suffix, and else 1.
func (w *writer) suffixCost(t eval.Type) int {
	if slices.ContainsFunc(w.byType[t], func(m *model) bool { return m.Suffix == "" && m.types[0] == t }) {
		return 0
	}
	return 1
}

// isAsGoodAsInteger reports whether v is whole, and of a decimal type in which
// 5.0 is 5.
func isAsGoodAsInteger(v printed) bool {
	if v.Type().Kind() != eval.DecimalKind || strings.Contains(v.text, ".") {
		return false
	}
	five, err := v.Type().Eval(ast.Literal{Digits: "5", Fraction: "0"})
	return err == nil && five.String() == "5"
}

// writeAs returns a literal of type t for exactly v.
func (w *writer) writeAs(v printed, t eval.Type) (string, error) {
	converted, err := exactly(v, t)
	if err != nil {
		return "", fmt.Errorf("%s cannot hold it: %w", w.Name, err)
	}
	// Before a unit, a point would only make 5px look like another kind of number.
	converted.isBare = v.Type().Kind() == eval.IntegerKind && w.OpenSuffix != ""
	text, isRejected := w.write(converted, false)
	switch {
	case t.Kind() != eval.DecimalKind:
	case text == "": // as where a suffix that scales cannot be left out
		text, _ = w.write(converted, true)
	case isRejected: // the implementation may take it with a point
		if pointed, isRejected := w.write(printOnce(withFraction(converted.Value)), false); !isRejected {
			text = cmp.Or(pointed, text)
		}
	}
	if text == "" {
		return "", w.noLiteral(converted)
	}
	return text, nil
}

// withFraction gives a decimal a digit after its point, where there is room.
func withFraction(v eval.Value) eval.Value {
	zero, _ := v.Type().Eval(ast.Literal{Digits: "0", Fraction: "0"})
	if pointed, err := v.Add(zero); err == nil {
		return pointed
	}
	return v
}

func familyName(t eval.Type) string {
	switch t.Kind() {
	case eval.IntegerKind:
		return "integer"
	case eval.ImaginaryKind:
		return "imaginary"
	}
	return "float"
}

// room is a type's width, and the most there is for an unbounded one.
func room(t eval.Type) int { return cmp.Or(t.Bits(), math.MaxInt) }

// exactly converts v, or tells why t has no such value.
func exactly(v printed, t eval.Type) (printed, error) {
	if t == v.Type() {
		return v, nil
	}
	w, err := v.Convert(t)
	var fault *ast.Error
	switch {
	case errors.As(err, &fault):
		return printed{}, errors.New(fault.Msg)
	case err != nil:
		return printed{}, err
	case w.Loss() != eval.Exact:
		return printed{}, fmt.Errorf("no %s is exactly equal to the %s %s", t, v.Type(), v.brief())
	}
	from := v.Type().Kind()
	if t.Kind() == eval.DecimalKind && from != eval.DecimalKind && from != eval.IntegerKind {
		w = withFraction(w) // as a float has
	}
	converted := printOnce(w)
	converted.isConverted = true
	if converted.isNegative() != v.isNegative() {
		return printed{}, fmt.Errorf("%s has no negative zero", t)
	}
	return converted, nil
}
