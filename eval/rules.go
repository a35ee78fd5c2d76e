package eval

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/numlit/numlit/ast"
)

// Rules are one language's types and the way that its literals get them.
type Rules struct {
	// Literals is searched in order for the first rule that matches.
	Literals []Rule
	// Constants are the named numbers. They have the type of a float literal.
	Constants map[string]float64
	// Host lists the language's types that no literal has.
	Host []Type
	// Aliases are other names for types.
	Aliases map[string]Type
	// Lenient puts each rule's Lenient in force.
	Lenient bool
}

// Rule gives a type to the literals of some form and suffix.
type Rule struct {
	// Form is the forms that the rule matches; zero matches all.
	Form ast.Form
	// Suffixes are those that it matches, letter for letter. A rule with none
	// matches the literals that have none.
	Suffixes []string
	// Type is the literal's type. An unsigned one takes no minus, even on zero.
	Type Type
	// Wider is tried in order for a value that Type cannot hold.
	Wider []Type
	// Lenient is what the language's implementation makes of a literal that is
	// still out of range. The zero Leniency leaves it an error.
	Lenient Leniency
}

// Matches reports whether r applies to lit.
func (r Rule) Matches(lit ast.Literal) bool { return r.matches(lit.Form(), lit.Suffix) }

func (r *Rule) matches(form ast.Form, suffix string) bool {
	if r.Form != 0 && r.Form&form == 0 {
		return false
	}
	return len(r.Suffixes) == 0 && suffix == "" || slices.Contains(r.Suffixes, suffix)
}

// Types returns each of the language's types once, those of literals first.
func (r Rules) Types() []Type {
	var all, types []Type
	for _, rule := range r.Literals {
		all = append(append(all, rule.Type), rule.Wider...)
	}
	for _, t := range append(all, r.Host...) {
		if !slices.Contains(types, t) {
			types = append(types, t)
		}
	}
	return types
}

// Check reports a type that is missing or invalid, or a Leniency that could
// never apply to its rule's type.
func (r Rules) Check() error {
	for _, t := range slices.AppendSeq(r.Types(), maps.Values(r.Aliases)) {
		if t.Kind() == 0 {
			return errors.New("a type rule has a missing or invalid type: give integers 8 to 128 bits, and floats 32 or 64")
		}
	}
	for i, rule := range r.Literals {
		if !rule.Lenient.suits(rule.Type) {
			return fmt.Errorf("the Lenient of type rule %d cannot apply to %s: use Infinity for a float, Wrap of 8 to 128 bits for an integer, or Promote to a valid type", i+1, rule.Type)
		}
	}
	return nil
}

// Eval returns lit's value, with the type that the rules give it. The literal
// may have been parsed or built by hand. The error is an [*ast.Error], unless
// the rules hold an invalid type.
func (r Rules) Eval(lit ast.Literal) (Value, error) {
	rule, err := r.ruleFor(&lit)
	if err != nil {
		return Value{}, err
	}
	if lit.Constant != "" {
		return r.constant(&lit, rule.Type)
	}
	var d digits
	if err := d.read(&lit); err != nil {
		return Value{}, err
	}
	t := rule.Type
	if lit.Sign == "-" && t.layout().unsigned {
		err := t.overflow(subject(&lit))
		err.Hint = t.Name() + " is unsigned, so it takes no minus sign"
		return Value{}, over(&lit, err)
	}
	v, ok := t.evaluate(&lit, &d)
	for _, wider := range rule.Wider {
		if !ok && wider.Kind() != 0 && (lit.Sign != "-" || !wider.layout().unsigned) {
			t = wider
			v, ok = t.evaluate(&lit, &d)
		}
	}
	if ok {
		return v, nil
	}
	v, ok = rule.Lenient.apply(&lit, &d, t)
	if ok && r.Lenient {
		return v, nil
	}
	overflow := t.tooLarge(&lit)
	if ok {
		overflow.Hint = fmt.Sprintf("the option lenient would give the %s %s", v.typ, v)
	} else if !r.Lenient {
		overflow.Hint = "the option lenient gives it no value either"
	}
	return Value{}, overflow
}

// EvalAs is [Type.Eval] that also knows the language's constants and which of
// its literals are imaginary. Lenient does not apply.
func (r Rules) EvalAs(lit ast.Literal, t Type) (Value, error) {
	rule, err := r.ruleFor(&lit)
	if err != nil {
		return Value{}, err
	}
	if err := t.check(); err != nil {
		return Value{}, err
	}
	if rule.Type.convertible(t) != nil {
		return Value{}, over(&lit, &ast.Error{Kind: ast.ErrOverflow, Msg: fmt.Sprintf("%s is of type %s, and %s holds no such numbers", abridge(subject(&lit)), rule.Type, t)})
	}
	if lit.Constant != "" {
		return r.constant(&lit, t)
	}
	return t.Eval(lit)
}

func (r *Rules) ruleFor(lit *ast.Literal) (*Rule, error) {
	form := lit.Form()
	for i := range r.Literals {
		if rule := &r.Literals[i]; rule.matches(form, lit.Suffix) {
			return rule, rule.Type.check()
		}
	}
	return nil, malformed(lit, fmt.Sprintf("no type rule matches a literal of this form with the suffix %q", abridge(lit.Suffix)))
}

func (r *Rules) constant(lit *ast.Literal, t Type) (Value, error) {
	f, ok := r.Constants[lit.Constant]
	if !ok {
		return Value{}, malformed(lit, fmt.Sprintf("there is no constant %q", abridge(lit.Constant)))
	}
	if err := checkSign(lit); err != nil {
		return Value{}, err
	} else if lit.Sign == "-" {
		f = -f
	}
	if l := t.layout(); l.kind == FloatKind && l.bits == 64 {
		return t.float(math.Signbit(f), f, Exact), nil
	}
	v, err := Of(f).Convert(t)
	if err != nil {
		return Value{}, over(lit, t.overflow(subject(lit)))
	}
	return v, nil
}
