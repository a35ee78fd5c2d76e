package eval

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/dfa"
)

// Rule gives a type to the literals of some form and suffix.
type Rule struct {
	// Form is the forms that the rule matches; zero matches all.
	Form ast.Form
	// Suffixes are those that it matches, letter for letter. A rule with none
	// matches the literals that have none.
	Suffixes []string
	// Type is the literal's type. An unsigned one takes no minus, even on zero,
	// unless Negation says so. A literal with a Width has that many bits instead,
	// and a type named as in "wire[8]".
	Type Type
	// Wider is tried in order for a value that Type cannot hold, such as a fraction
	// where that is an integer type.
	Wider []Type
	// Rounding, if set, rounds a fraction into an integer type. Without it, a fraction
	// that none of the types holds is an [ErrInexact].
	Rounding Rounding
	// Lenient is what the language's implementation makes of a literal that is
	// still out of range. The zero Leniency leaves it an error.
	Lenient Leniency

	// Overflow is what the language's specification makes of such a literal. It
	// comes before Lenient, and is always in force.
	Overflow Leniency
	// Negation tells when a minus applies.
	Negation Negation
	// NoUnderflow makes it an overflow error for a number to round to zero.
	NoUnderflow bool
	// Limit, if set, is the greatest size of a literal, though its type holds more.
	Limit *big.Int

	// Pattern, if set, is a regular expression that must be found in the literal's
	// text, with its sign or without. With it, a type can depend on how a number is
	// written, such as on its count of digits.
	Pattern string
	// OpenSuffix makes the rule match every suffix, besides any in Suffixes, as for
	// the unit of "12px". It then matches a literal without one only if Suffixes
	// has "". The suffix stays in the [ast.Literal].
	OpenSuffix bool
}

// Negation tells when a literal's minus applies.
type Negation uint8

// The ways to apply a minus.
const (
	// SignFirst chooses the type for the signed number, so -128 is an int8.
	SignFirst Negation = iota
	// SignLast chooses a type and a value for the digits alone, and negates that.
	// An integer whose type cannot hold the result is an overflow.
	SignLast
	// SignLastWrapping is SignLast, but such an integer wraps, as C's -1u does.
	SignLastWrapping
)

// formsOf returns every form by which a rule may match lit.
func formsOf(lit *ast.Literal) ast.Form {
	forms := lit.Form()
	if lit.Exponent != "" && !lit.Point && lit.Fraction == "" {
		forms |= ast.Scientific
	}
	return forms
}

func (r *Rule) matches(lit *ast.Literal, forms ast.Form, suffix string) bool {
	if r.Form != 0 && r.Form&forms == 0 || !r.takesSuffix(suffix) {
		return false
	}
	return r.Pattern == "" || dfa.Contains(spellingOf(lit), r.Pattern, lit.Minus)
}

func (r *Rule) takesSuffix(suffix string) bool {
	switch {
	case slices.Contains(r.Suffixes, suffix):
		return true
	case r.OpenSuffix:
		return suffix != ""
	}
	return len(r.Suffixes) == 0 && suffix == ""
}

// types returns those that the rule's literals can have without Lenient.
func (r *Rule) types() []Type {
	return slices.Concat([]Type{r.Type}, r.Wider, r.Overflow.promotions())
}

// lastType returns the one on which a literal overflows.
func (r *Rule) lastType() Type {
	if len(r.Wider) == 0 {
		return r.Type
	}
	return r.Wider[len(r.Wider)-1]
}

// check reports a setting that could never apply. number counts from 1.
func (r *Rule) check(number int) error {
	const leniencies = "use Infinity for a float, Wrap for an integer, Saturate for a bounded type, or Promote to a valid type, and Then only after a step that can fail"
	isInteger := func(t Type) bool { return t.Kind() == IntegerKind }
	canUnderflow := func(t Type) bool { return !isInteger(t) && !t.layout().Horizon().Refuses }

	if r.Pattern != "" {
		if _, err := dfa.Seeker(r.Pattern, 0); err != nil {
			return fmt.Errorf("mend the Pattern %q of type rule %d: %w", r.Pattern, number, err)
		}
	}
	last := r.lastType()
	var fault error
	switch {
	case slices.ContainsFunc(r.types(), func(t Type) bool { return t.Kind() == 0 }):
		fault = errors.New("has a missing or invalid type: " + validTypes)
	case !r.Lenient.suits(r):
		return fmt.Errorf("the Lenient of type rule %d cannot apply to %s: %s", number, r.Type, leniencies)
	case !r.Overflow.suits(r):
		return fmt.Errorf("the Overflow of type rule %d cannot apply to %s: %s", number, r.Type, leniencies)
	case r.Overflow.does != 0 && !last.layout().IsBounded() && r.Limit == nil:
		fault = fmt.Errorf("has an Overflow, but %s is unbounded: remove it", last)
	case r.Lenient.does != 0 && !last.layout().IsBounded() && r.Limit == nil:
		fault = fmt.Errorf("has a Lenient, but %s is unbounded: remove it", last)
	case r.idleWider() != Type{}:
		fault = fmt.Errorf("has %s in Wider, which holds nothing that the types before it lack: remove it", r.idleWider())
	case r.Rounding != 0 && (!r.Rounding.isValid() || !isInteger(r.Type)):
		fault = errors.New("has a Rounding that cannot apply: choose one of eval's four for an integer type, and use WithPlaces for a decimal")
	case r.Negation > SignLastWrapping:
		fault = errors.New("has an unknown Negation: use SignFirst, SignLast or SignLastWrapping")
	case r.NoUnderflow && !slices.ContainsFunc(r.types(), canUnderflow):
		fault = fmt.Errorf("has NoUnderflow, but no literal of %s rounds to zero: remove it", r.Type)
	case r.Limit != nil && r.Limit.Sign() <= 0:
		fault = errors.New("has a Limit that is not positive: give the greatest size, which holds for both signs")
	default:
		return nil
	}
	return fmt.Errorf("type rule %d %w", number, fault)
}

// idleWider returns the first of Wider that no literal can reach, or the zero Type.
func (r *Rule) idleWider() Type {
	types := append([]Type{r.Type}, r.Wider...)
	for i, t := range types {
		if slices.ContainsFunc(types[:i], func(earlier Type) bool { return earlier.covers(t, r.Negation == SignFirst) }) {
			return t
		}
	}
	return Type{}
}

// covers reports whether t takes every literal that a later type would.
func (t Type) covers(later Type, withNegatives bool) bool {
	switch {
	case t.Kind() == IntegerKind && later.Kind() != IntegerKind, t.layout().RefusesPlaces() && later.Kind() != IntegerKind:
		return false
	case !t.layout().IsBounded() || !later.layout().IsBounded():
		return !t.layout().IsBounded()
	}
	least, greatest, _ := t.Range()
	laterLeast, laterGreatest, _ := later.Range()
	return greatest.open().Rat().Cmp(laterGreatest.open().Rat()) >= 0 && (!withNegatives || least.open().Rat().Cmp(laterLeast.open().Rat()) <= 0)
}
