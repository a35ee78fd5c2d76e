package eval

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
)

// RuleIndex returns the place in r.Literals of the rule that lit gets, or -1.
func (r Rules) RuleIndex(lit ast.Literal) int { return r.indexFor(&lit) }

// RuleFor returns the rule that lit gets, or the zero Rule and false.
func (r Rules) RuleFor(lit ast.Literal) (rule Rule, ok bool) {
	if i := r.indexFor(&lit); i >= 0 {
		return r.Literals[i], true
	}
	return Rule{}, false
}

func (r *Rules) indexFor(lit *ast.Literal) int {
	forms := formsOf(lit)
	suffix := r.Name(lit.Suffix)
	for i := range r.Literals {
		if r.Literals[i].matches(lit, forms, suffix) {
			return i
		}
	}
	return -1
}

// Name returns a suffix, a scale or a constant as the rules compare it: under AnyCase,
// with its ASCII letters in lower case.
func (r Rules) Name(written string) string {
	if !r.AnyCase {
		return written
	}
	return strings.Map(func(char rune) rune {
		if 'A' <= char && char <= 'Z' {
			return char - 'A' + 'a'
		}
		return char
	}, written)
}

// Constant returns the value of a named number.
func (r Rules) Constant(written string) (value float64, ok bool) {
	if value, ok = r.Constants[written]; ok || !r.AnyCase {
		return value, ok
	}
	for name, value := range r.Constants {
		if r.Name(name) == r.Name(written) {
			return value, true
		}
	}
	return 0, false
}

// Factor returns what lit's suffix and scale multiply it by, or nil if they do not. The
// caller must not change it.
func (r Rules) Factor(lit ast.Literal) *big.Rat {
	if len(r.Scales) == 0 {
		return nil
	}
	ofSuffix, ofScale := r.Scales[r.Name(lit.Suffix)], r.Scales[r.Name(lit.Scale)]
	if ofSuffix != nil && ofScale != nil {
		return new(big.Rat).Mul(ofSuffix, ofScale)
	}
	return cmp.Or(ofSuffix, ofScale)
}

// Unit returns lit's suffix if only a rule's OpenSuffix takes it, as it does the px of
// 12px, and otherwise "". A unit means something that the value does not hold.
func (r Rules) Unit(lit ast.Literal) string {
	if lit.Suffix == "" {
		return ""
	}
	if i := r.indexFor(&lit); i < 0 || slices.Contains(r.Literals[i].Suffixes, r.Name(lit.Suffix)) {
		return ""
	}
	return lit.Suffix
}

// spellingOf returns a literal's text, or for one that was built without, its parts.
func spellingOf(lit *ast.Literal) string {
	if lit.Text != "" {
		return lit.Text
	}
	text := lit.Sign + lit.Prefix + lit.Digits + lit.Constant + lit.Custom
	if lit.Point || lit.Fraction != "" {
		text += "." + lit.Fraction
	}
	if lit.Exponent != "" {
		text += "e" + lit.Exponent
	}
	return text + lit.Suffix + lit.Scale
}
