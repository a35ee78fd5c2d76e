// Package written answers what type rules ask about how a literal is written. It
// serves the evaluator, and the packages that must come to the same answers.
package written

import (
	"cmp"
	"errors"
	"math/big"
	"regexp/syntax"
	"strings"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/lexdfa"
)

// seekers holds the result of Seeker by pattern. Rules are plain values, and have
// no place for it.
var seekers sync.Map

type sought struct {
	pattern string
	minus   rune
}

// Seeker returns an automaton that has a match once it has read a match of pattern, in
// a literal with its sign or without. minus is the dialect's own, or zero.
func Seeker(pattern string, minus rune) (*lexdfa.Matcher, error) {
	if known, ok := seekers.Load(sought{pattern, minus}); ok {
		return known.(*lexdfa.Matcher), nil
	}
	re, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return nil, err
	}
	sign := &syntax.Regexp{Op: syntax.OpCharClass, Rune: []rune{'+', '+', '-', '-'}}
	if minus != 0 {
		sign = &syntax.Regexp{Op: syntax.OpAlternate, Sub: []*syntax.Regexp{sign, {Op: syntax.OpLiteral, Rune: []rune{minus}}}}
	}
	allowAfterStart(re, &syntax.Regexp{Op: syntax.OpQuest, Sub: []*syntax.Regexp{sign}})
	m, err := lexdfa.NewMatcher([]string{`(?s:.*?)(?:` + re.String() + `)`}, [][]int{{0}})
	if err != nil {
		return nil, err
	}
	if m.DFA == nil {
		return nil, errors.New("it needs too many states; start it with ^, or count less far")
	}
	seekers.Store(sought{pattern, minus}, m)
	return m, nil
}

// allowAfterStart puts an expression after each ^ of another.
func allowAfterStart(re, extra *syntax.Regexp) {
	for _, sub := range re.Sub {
		allowAfterStart(sub, extra)
	}
	if re.Op == syntax.OpBeginText || re.Op == syntax.OpBeginLine {
		*re = syntax.Regexp{Op: syntax.OpConcat, Sub: []*syntax.Regexp{{Op: re.Op}, extra}}
	}
}

// Contains reports whether a pattern matches somewhere in text. Unlike package
// regexp, it lets no text escape. A wrong pattern matches nothing.
func Contains(text, pattern string, minus rune) bool {
	m, err := Seeker(pattern, minus)
	return err == nil && m.Matches(0, text, new(lexdfa.Memo))
}

// Text returns a literal's text, or for one that was built without, its parts.
func Text(lit *ast.Literal) string {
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

// Lower returns a character in lower case, if it is an ASCII letter.
func Lower(char rune) rune {
	if 'A' <= char && char <= 'Z' {
		return char | 0x20
	}
	return char
}

// Name returns a suffix or a scale as the rules have it.
func Name(name string, anyCase bool) string {
	if anyCase {
		return strings.Map(Lower, name)
	}
	return name
}

// Factor returns what a literal's suffix and scale multiply it by, or nil if they do
// not. The caller must not change it.
func Factor(lit *ast.Literal, scales map[string]*big.Rat, anyCase bool) *big.Rat {
	if len(scales) == 0 {
		return nil
	}
	ofSuffix, ofScale := scales[Name(lit.Suffix, anyCase)], scales[Name(lit.Scale, anyCase)]
	if ofSuffix != nil && ofScale != nil {
		return new(big.Rat).Mul(ofSuffix, ofScale)
	}
	return cmp.Or(ofSuffix, ofScale)
}
