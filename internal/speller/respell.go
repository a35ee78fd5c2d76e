package speller

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
)

// Respell returns lit's text with other digits in the place of its Digits, Fraction and
// Exponent. A part that lit lacks stays absent. Nothing checks that the result is a literal.
func Respell(lit ast.Literal, digits, fraction, exponent string) string {
	// The other parts may have digits too, as in 8'h1, 16#1# and 1i16.
	start := 0
	for _, part := range [...]string{lit.Width, lit.Prefix} {
		if _, after, found := strings.Cut(lit.Text[start:], part); found && strings.Contains(after, lit.Digits) {
			start = len(lit.Text) - len(after)
		}
	}
	middle, inOrder := strings.CutSuffix(lit.Text[start:], lit.Suffix+lit.Scale)
	if !inOrder {
		middle = strings.TrimSuffix(middle, lit.Scale+lit.Suffix)
	}
	head := lit.Text[:start]
	tail := lit.Text[start+len(middle):]

	if i := strings.LastIndex(middle, lit.Exponent); i >= 0 && lit.Exponent != "" {
		if lit.Minus != 0 {
			exponent = strings.Replace(exponent, "-", string(lit.Minus), 1)
		}
		tail = exponent + middle[i+len(lit.Exponent):] + tail
		middle = middle[:i]
	}
	for _, part := range [][2]string{{lit.Digits, digits}, {lit.Fraction, fraction}} {
		before, after, found := strings.Cut(middle, part[0])
		if found && part[0] != "" {
			head += before + part[1]
			middle = after
		}
	}
	return head + middle + tail
}

// Respellings is [Respell] in each way that the signs may be written. The plainest
// comes first: no plus, and "-" before a dialect's own minus.
func Respellings(lit ast.Literal, digits, fraction, exponent string) []string {
	own := Respell(lit, digits, fraction, exponent)
	texts := []string{own}
	if minus := string(lit.Minus); lit.Minus != 0 && strings.Contains(own, minus) {
		texts = slices.Compact([]string{strings.ReplaceAll(own, minus, "-"), strings.Replace(own, minus, "-", 1), own})
	}
	if exponent != "" && !strings.ContainsAny(exponent, "+-") {
		texts = append(texts, Respellings(lit, digits, fraction, "+"+exponent)...)
	}
	return texts
}

// Padded returns digits with the leading zeros that make at least count of them.
func Padded(digits string, count int) string {
	return strings.Repeat("0", max(0, count-len(digits))) + digits
}

// ExponentBase returns what the exponent of a literal is a power of.
func ExponentBase(lit ast.Literal) int {
	switch {
	case lit.ExponentBase != 0:
		return lit.ExponentBase
	case lit.Base == 10:
		return 10
	}
	return 2
}
