package spell

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Translate returns a literal of d for exactly the value v, which may come from
// another dialect. The error says why there is none.
//
// An integer stays an integer, or where d has none, or widens its own to one,
// becomes a decimal or a rational. Where d has only floats, it becomes one that is
// exact. Floats, decimals and rationals may become one another. A whole value
// of a type that does not tell 5 from 5.0 becomes an integer if it can. The type
// has v's kind and width if d has such a one, and is otherwise d's first that has
// a literal for v. But an integer is not put into another base for that, and one
// of unbounded size takes no suffix that it does not need.
//
// A value whose [eval.Loss] shows that it was rounded, or changed in any way but by
// a wrap, keeps its type or goes from one float type to another. Any other type
// would pass it off as the number that was meant, so the error is then [ErrLoss].
// To write it all the same, convert it to its own type first.
//
// A whole decimal gains a zero after its point if the language's implementation
// takes it no other way.
func Translate(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	w, err := takeWriter(task{dialect: d, options: options})
	if err != nil {
		return "", err
	}
	defer w.release()
	source := printOnce(v)
	if len(w.examples) == 0 {
		return "", w.noLiteral(source)
	}
	types := w.targets(source)
	if len(types) == 0 {
		return "", fmt.Errorf("%s has no %s literals", d.Name(), familyName(v.Type()))
	}
	if source.isChanged() {
		types = slices.DeleteFunc(types, func(t eval.Type) bool { return !source.carriesLoss(t) })
		if len(types) == 0 {
			return "", w.lossError(source)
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

// targets lists the types that v may get, the best first.
func (w *writer) targets(v printed) []eval.Type {
	var types []eval.Type
	switch t := v.Type(); t.Kind() {
	case eval.IntegerKind:
		types = append(w.integerTypes(v), w.exactTypesPastIntegers()...)
		if len(types) == 0 {
			types = w.ofKind(eval.DecimalKind, eval.RationalKind)
		}
		if len(types) == 0 {
			types = w.ofKind(eval.FloatKind)
		}
	case eval.ImaginaryKind:
		types = w.ofKind(eval.ImaginaryKind)
	default:
		types = w.ofKind(eval.FloatKind, eval.DecimalKind)
		if t.Bits() == 0 { // with no width to keep, 0.5 is better than 0.5f
			slices.SortStableFunc(types, func(a, b eval.Type) int { return cmp.Compare(w.suffixCost(a), w.suffixCost(b)) })
		}
		types = append(types, w.ofKind(eval.RationalKind)...)
		if isAsGoodAsInteger(v) {
			types = append(w.integerTypes(v), types...)
		}
	}
	slices.SortStableFunc(types, func(a, b eval.Type) int { return cmp.Compare(likeness(b, v.Type()), likeness(a, v.Type())) })
	if v.Type().Kind() == eval.IntegerKind {
		cost := remembered(w.costs, v.Type(), w.markCosts)
		slices.SortStableFunc(types, func(a, b eval.Type) int { return cmp.Compare(cost[a], cost[b]) })
	}
	return types
}

// markCosts ranks the types for an integer, so that 5 does not become z"5". Its
// own type costs least, and one that only other bases have costs most. If there
// is no width to keep, a suffix or a prefix costs something too.
func (w *writer) markCosts(own eval.Type) map[eval.Type]int {
	const same, bare, marked = -3, -2, -1
	wish := cmp.Or(w.options.Base, 10)
	costs := map[eval.Type]int{own: same}
	byRule := make([][]eval.Type, len(w.rules.Literals))
	for i, rule := range w.rules.Literals {
		byRule[i] = typesOf(rule)
	}
	for _, e := range w.examples {
		rule := w.rules.RuleIndex(e)
		if rule < 0 || e.Base != wish && e.Base != 10 {
			continue
		}
		cost := marked
		if own.Bits() == 0 && e.Base == wish && e.Suffix+e.Scale+e.Width == "" && (e.Prefix == "" || wish != 10) {
			cost = bare
		}
		types := byRule[rule]
		if e.Width != "" {
			sized, _ := w.sizedType(e, own.Bits())
			types = []eval.Type{sized}
		}
		for _, t := range types {
			costs[t] = min(costs[t], cost)
		}
	}
	return costs
}

func (w *writer) ofKind(kinds ...eval.Kind) []eval.Type {
	return slices.DeleteFunc(slices.Clone(w.types), func(t eval.Type) bool { return !slices.Contains(kinds, t.Kind()) })
}

// integerTypes includes those of a Width: v's own, or else just enough for v.
func (w *writer) integerTypes(v printed) []eval.Type {
	if !slices.ContainsFunc(w.examples, func(e ast.Literal) bool { return e.Width != "" }) {
		return w.ofKind(eval.IntegerKind)
	}
	needed := max(1, v.magnitude().Num().BitLen())
	return slices.Concat(w.ofKind(eval.IntegerKind), w.sizedTypes(v.Type().Bits()), w.sizedTypes(needed), w.sizedTypes(needed+1))
}

// exactTypesPastIntegers lists the decimals and rationals that an integer literal
// becomes when it is too large for an integer type.
func (w *writer) exactTypesPastIntegers() []eval.Type {
	widensTo := func(t eval.Type) bool {
		return slices.ContainsFunc(w.rules.Literals, func(rule eval.Rule) bool {
			return rule.Type.Kind() == eval.IntegerKind && slices.Contains(rule.Wider, t)
		})
	}
	return slices.DeleteFunc(w.ofKind(eval.DecimalKind, eval.RationalKind), func(t eval.Type) bool { return !widensTo(t) })
}

// suffixCost is 0 for a type that a literal can have without a suffix, and else 1.
func (w *writer) suffixCost(t eval.Type) int {
	for _, rule := range w.rules.Literals {
		if rule.Type == t && (len(rule.Suffixes) == 0 && !rule.OpenSuffix || slices.Contains(rule.Suffixes, "")) {
			return 0
		}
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
		return "", fmt.Errorf("%s cannot hold it: %w", w.dialect.Name(), err)
	}
	// Before a unit, a point would only make 5px look like another kind of number.
	converted.isBare = v.Type().Kind() == eval.IntegerKind && w.options.OpenSuffix != ""
	text, isRejected, err := w.write(converted, false)
	switch {
	case t.Kind() != eval.DecimalKind:
	case err != nil: // as where a suffix that scales cannot be left out
		text, _, err = w.write(converted, true)
	case isRejected:
		text = cmp.Or(w.rescaled(converted), text)
	}
	return text, err
}

// rescaled gives up a decimal's scale for a spelling that the implementation
// takes. It returns "" if that does not help.
func (w *writer) rescaled(v printed) string {
	pointed, err := withFraction(v.Value)
	if err != nil {
		return ""
	}
	text, isRejected, err := w.write(printOnce(pointed), false)
	if err != nil || isRejected {
		return ""
	}
	return text
}

// withFraction gives a decimal a digit after its point, where there is room.
func withFraction(v eval.Value) (eval.Value, error) {
	zero, err := v.Type().Eval(ast.Literal{Digits: "0", Fraction: "0"})
	if err != nil {
		return eval.Value{}, err
	}
	return v.Add(zero)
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

// haveOneEncoding tells f16 from bfloat16, and i8 from u8.
func haveOneEncoding(t, u eval.Type) bool {
	precision, _ := t.FloatParameters()
	other, _ := u.FloatParameters()
	return t.Kind() == u.Kind() && t.Bits() == u.Bits() && t.IsUnsigned() == u.IsUnsigned() && precision == other
}

func likeness(t, to eval.Type) int {
	switch {
	case t == to:
		return 2
	case haveOneEncoding(t, to):
		return 1
	}
	return 0
}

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
		w, err = withFraction(w) // as a float has
		if err != nil {
			return printed{}, err
		}
	}
	converted := printOnce(w)
	converted.isConverted = true
	if converted.isNegative() != v.isNegative() {
		return printed{}, fmt.Errorf("%s has no negative zero", t)
	}
	return converted, nil
}
