// Package template spells a number in a dialect by putting its digits into the
// dialect's example literals, so it needs to know no syntax.
package template

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Number is the digits to spell. An empty part is absent.
type Number struct {
	Negative                   bool
	Base                       int
	Digits, Fraction, Exponent string
	Width                      string
}

// Positional returns the number whose digits are the given ones, with the
// point moved right by shift places from their end. It has a fraction only if
// shift is negative.
func Positional(base int, digits string, shift int) Number {
	if shift >= 0 {
		return Number{Base: base, Digits: trimZeros(digits + strings.Repeat("0", shift))}
	}
	digits = strings.Repeat("0", max(0, -shift-len(digits))) + digits
	point := len(digits) + shift
	return Number{Base: base, Digits: trimZeros(digits[:point]), Fraction: digits[point:]}
}

// trimZeros drops leading zeros, and leaves at least one digit.
func trimZeros(digits string) string { return cmp.Or(strings.TrimLeft(digits, "0"), "0") }

// Padded returns digits with the leading zeros that make at least count of them.
func Padded(digits string, count int) string {
	return strings.Repeat("0", max(0, count-len(digits))) + digits
}

// ExponentBase returns what the exponent of an example is a power of.
func ExponentBase(e ast.Literal) int {
	switch {
	case e.ExponentBase != 0:
		return e.ExponentBase
	case e.Base == 10:
		return 10
	}
	return 2
}

// Fill yields n in the spelling of each example that has its base and parts. The
// caller must check that the dialect reads it.
func Fill(examples []ast.Literal, n Number) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range examples {
			e := &examples[i]
			if !n.suits(e) {
				continue
			}
			for _, text := range Respell(e, n.Digits, n.Fraction, n.Exponent) {
				// A width comes before any other digits.
				if !yield(strings.Replace(text, e.Width, n.Width, 1)) {
					return
				}
			}
		}
	}
}

// Respell returns an example with other digits, in each way that its signs may
// be written. The plainest comes first: no plus, and "-" before a dialect's own minus.
func Respell(e *ast.Literal, digits, fraction, exponent string) []string {
	own := e.Respell(digits, fraction, exponent)
	texts := []string{own}
	if minus := string(e.Minus); e.Minus != 0 && strings.Contains(own, minus) {
		texts = slices.Compact([]string{strings.ReplaceAll(own, minus, "-"), strings.Replace(own, minus, "-", 1), own})
	}
	if exponent != "" && !strings.ContainsAny(exponent, "+-") {
		texts = append(texts, Respell(e, digits, fraction, "+"+exponent)...)
	}
	return texts
}

// PlainestFirst returns examples in the order for Fill. Those with a sign are
// sorted by length, so that -1 comes before 10r-1.
func PlainestFirst(examples []ast.Literal) []ast.Literal {
	signedLength := func(e ast.Literal) int {
		if e.Sign == "" {
			return 0
		}
		return len(e.Text)
	}
	return slices.SortedStableFunc(slices.Values(examples), func(a, b ast.Literal) int { return signedLength(a) - signedLength(b) })
}

// suits reports whether an example has n's sign, base and parts, and no others.
func (n *Number) suits(e *ast.Literal) bool {
	sign := ""
	if n.Negative {
		sign = "-"
	}
	switch {
	case e.Base != n.Base, e.Sign != sign, e.Digits == "", e.Custom != "":
		return false
	case e.Point != (n.Fraction != ""), e.Point != (e.Fraction != ""):
		return false
	}
	return (e.Exponent == "") == (n.Exponent == "") && (e.Width == "") == (n.Width == "")
}

// WithUnit returns the examples that have an open suffix, each with the
// given one in its place. For "", it returns the other examples. The caller must
// check that the dialect reads them so.
func WithUnit(rules *eval.Rules, examples []ast.Literal, suffix string) []ast.Literal {
	var chosen []ast.Literal
	for _, e := range examples {
		own := rules.Unit(e)
		if own != "" && suffix != "" {
			at := strings.LastIndex(e.Text, own)
			e.Text = e.Text[:at] + suffix + e.Text[at+len(own):]
			e.Suffix = suffix
		}
		if rules.Unit(e) == suffix {
			chosen = append(chosen, e)
		}
	}
	return chosen
}
