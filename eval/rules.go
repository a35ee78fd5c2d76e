package eval

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/reader"
)

// Rules are one language's types and the way that its literals get them.
type Rules struct {
	// Literals is searched in order for the first rule that matches.
	Literals []Rule
	// Constants are the named numbers. They have the type of a float literal. A finer
	// type than float64 takes those of up to 15 digits.
	Constants map[string]float64
	// Host lists the language's types that no literal has.
	Host []Type
	// Aliases are other names for types.
	Aliases map[string]Type
	// Lenient puts each rule's Lenient in force. In a dialect's declaration, only
	// the option lenient may set it.
	Lenient bool

	// Scales gives the positive factor of each suffix that has one, as "k" may
	// have 1000, and of each text that a literal may have as its Scale. It applies
	// exactly, before the literal gets its type. So 1.5k can be the integer 1500.
	Scales map[string]*big.Rat
	// Custom returns the exact size of a literal that has a Custom part, from
	// that and any other parts. The rules then apply the Sign and the Suffix, and
	// give it a type. An error makes the literal a syntax error, unless it wraps
	// ast.ErrOverflow or ast.ErrLimit. It is called from many goroutines.
	Custom func(lit ast.Literal) (*big.Rat, error)
	// AnyCase lets a literal write the ASCII letters of its suffix, its scale and its
	// constant in either case. Declare suffixes and scales in lower case.
	AnyCase bool
}

// Types returns each of the language's types once, those of literals first.
func (r Rules) Types() []Type {
	var all, types []Type
	for _, rule := range r.Literals {
		all = append(all, rule.types()...)
	}
	for _, t := range append(all, r.Host...) {
		if !slices.Contains(types, t) {
			types = append(types, t)
		}
	}
	return types
}

// Check reports a type that is missing or invalid, or a setting that could
// never apply.
func (r Rules) Check() error {
	for i := range r.Literals {
		if err := r.Literals[i].check(i + 1); err != nil {
			return err
		}
	}
	for _, t := range slices.AppendSeq(slices.Clone(r.Host), maps.Values(r.Aliases)) {
		if t.Kind() == 0 {
			return errors.New("the rules' Host or Aliases have a missing or invalid type: " + validTypes)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.Constants)) {
		if err := r.checkConstant(name); err != nil {
			return err
		}
	}
	for _, suffix := range slices.Sorted(maps.Keys(r.Scales)) {
		if err := r.checkScale(suffix); err != nil {
			return err
		}
	}
	return nil
}

func (r *Rules) checkScale(suffix string) error {
	factor := r.Scales[suffix]
	if suffix == "" {
		return errors.New(`the suffix "" of the rules' Scales matches nothing: remove it`)
	}
	if factor == nil || factor.Sign() <= 0 {
		return fmt.Errorf("the scale of the suffix %q is not positive: give it a factor, or remove it", suffix)
	}
	for i, rule := range r.Literals {
		if !slices.Contains(rule.Suffixes, suffix) {
			continue
		}
		for _, other := range rule.Suffixes {
			if other != "" && r.Scales[other] == nil {
				return fmt.Errorf("the suffix %q of type rule %d has no factor, though %q has one: add it to the rules' Scales, with 1 if it does not scale", other, i+1, suffix)
			}
		}
	}
	return nil
}

// Eval returns lit's value, with the type that the rules give it. The literal
// may have been parsed or built by hand. The error is an [*ast.Error], unless
// the rules hold an invalid type.
func (r Rules) Eval(lit ast.Literal) (Value, error) { return sealed(r.eval(&lit)) }

func (r *Rules) eval(lit *ast.Literal) (number, error) {
	rule, err := r.ruleFor(lit)
	if err != nil {
		return number{}, err
	}
	if lit.Constant != "" {
		return r.constant(lit, rule.Type)
	}
	l := reader.Literal{Runs: [2]string{lit.Digits, lit.Fraction}}
	if err := r.read(lit, &l); err != nil {
		return number{}, rule.Type.named(err)
	}
	if factor := r.Factor(*lit); factor != nil {
		scale := reader.NewScale(factor)
		l.Scale = &scale
	}
	if lit.Width != "" {
		l.Width = reader.Numeral(lit.Width)
		if l.Width < 1 || l.Width > reader.MaxBits || !isNumeral(lit, lit.Width) || rule.Type.Kind() != IntegerKind {
			return number{}, malformed(lit, ast.CodeBadWidth, fmt.Sprintf("the width %q is not that of an integer, which has 1 to %d bits", abridge(lit.Width), reader.MaxBits))
		}
	}
	room := ruleRooms.Get().(*ruleRoom)
	defer ruleRooms.Put(room)
	compiled := rule.compiled(r.Lenient, room)
	n, fault := compiled.Value(&l)
	if fault != reader.NoFault {
		return n, faultError(lit, rule, n, fault)
	}
	return n, nil
}

func (r *Rules) ruleFor(lit *ast.Literal) (*Rule, error) {
	if i := r.indexFor(lit); i >= 0 {
		return &r.Literals[i], r.Literals[i].Type.check()
	}
	return nil, malformed(lit, ast.CodeBadSuffix, fmt.Sprintf("no type rule matches a literal of this form with the suffix %q", abridge(lit.Suffix)))
}

func (r *Rules) constant(lit *ast.Literal, t Type) (number, error) {
	f, ok := r.Constant(lit.Constant)
	if !ok {
		return number{}, malformed(lit, ast.CodeBadCharacter, fmt.Sprintf("there is no constant %q", abridge(lit.Constant)))
	}
	if err := checkSign(lit); err != nil {
		return number{}, err
	}
	if lit.Sign == "-" {
		f = -f
	}
	n, fault := t.layout().Constant(f)
	if fault != reader.NoFault {
		return n, faultError(lit, nil, n, fault)
	}
	return n, nil
}

// checkConstant refuses a constant that has lost digits on its way into a float64.
func (r *Rules) checkConstant(name string) error {
	const surePlaces = 14 // a float64 keeps any 15 digits
	for other, f := range r.Constants {
		if other < name && r.Name(other) == r.Name(name) && fmt.Sprint(f) != fmt.Sprint(r.Constants[name]) {
			return fmt.Errorf("the rules have AnyCase, so the constants %q and %q are one: give them one value, or other names", other, name)
		}
	}
	f := math.Abs(r.Constants[name])
	if kept, _ := strconv.ParseFloat(strconv.FormatFloat(f, 'e', surePlaces, 64), 64); kept == f || !isFiniteFloat(f) {
		return nil
	}
	rule, err := r.ruleFor(&ast.Literal{Constant: name})
	isInteger := 1<<53 <= f && f <= 1<<64 // such as math.MaxInt64
	if isInteger || err == nil && !rule.Type.layout().InWord {
		return fmt.Errorf("the constant %q has more digits than the float64 of the rules' Constants is sure to keep: capture it in a field named Custom, and have the rules' Custom return its exact size", name)
	}
	return nil
}
