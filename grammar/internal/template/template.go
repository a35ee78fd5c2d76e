// Package template spells a number in a dialect by putting its digits into the
// dialect's example literals, so it needs to know no syntax.
package template

import (
	"iter"
	"strings"

	"github.com/numlit/numlit/ast"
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
func trimZeros(digits string) string {
	if digits = strings.TrimLeft(digits, "0"); digits == "" {
		return "0"
	}
	return digits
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

// Fill yields n in the spelling of each example that has its base and parts,
// and that example's suffix. The caller must check that the dialect reads it.
func Fill(examples []ast.Literal, n Number) iter.Seq2[string, string] {
	exponents := []string{n.Exponent}
	if n.Exponent != "" && !strings.ContainsAny(n.Exponent, "+-") {
		exponents = append(exponents, "+"+n.Exponent)
	}
	return func(yield func(text, suffix string) bool) {
		for i := range examples {
			e := &examples[i]
			if !n.suits(e) {
				continue
			}
			for _, exponent := range exponents {
				text := e.Respell(n.Digits, n.Fraction, exponent)
				if n.Width != "" { // it comes before any other digits
					text = strings.Replace(text, e.Width, n.Width, 1)
				}
				if !yield(text, e.Suffix) {
					return
				}
			}
		}
	}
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
