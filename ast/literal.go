// Package ast records how a numeric literal was written, and where.
//
// It does no arithmetic: package eval gives a [Literal] its meaning.
package ast

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// MaxLength is the length in bytes of the longest literal that is read. It
// bounds the time that exact conversion can take.
const MaxLength = 65536

// Literal is a numeric literal of any dialect. Its text fields keep the
// spelling, digit separators included, and are empty for an absent part.
type Literal struct {
	Pos  lexer.Position // where Text starts
	Text string         // the whole literal

	Sign     string // "-" or "+"
	Prefix   string // the base's prefix, such as "0x"
	Base     int    // 2 to 36; with no Prefix, zero means 10
	Digits   string // the digits before the point
	Point    bool   // whether there is a point, with or without a Fraction
	Fraction string // the digits after the point
	Exponent string // signed decimal digits: a power of 10 in base 10, else of 2
	Suffix   string // the type's suffix, such as "u8"
	Constant string // a name such as "inf", in place of digits

	Separator rune // what may stand among digits; zero means '_'
}

// Form classifies literals by their spelling. Forms combine with |.
type Form uint8

// The forms of a literal.
const (
	PlainInteger    Form = 1 << iota // digits alone: 42
	PrefixedInteger                  // a prefix and digits: 0x2A
	Float                            // a point, an exponent or a constant: 4.2, 4e2, inf

	Integer = PlainInteger | PrefixedInteger // either kind of integer
)

// Form returns the one form that l has. A suffix does not change it: 1f32 is a
// PlainInteger.
func (l Literal) Form() Form {
	switch {
	case l.Point || l.Fraction != "" || l.Exponent != "" || l.Constant != "":
		return Float
	case l.Prefix != "":
		return PrefixedInteger
	}
	return PlainInteger
}

// Respell returns l's text with other digits in the place of its Digits,
// Fraction and Exponent. A part that l lacks stays absent. Nothing checks that
// the result is a literal.
func (l Literal) Respell(digits, fraction, exponent string) string {
	head, rest := "", l.Text
	// A prefix may itself have digits, as in 16#1#, and so may a suffix.
	if before, after, _ := strings.Cut(rest, l.Prefix); strings.Contains(after, l.Digits) {
		head, rest = before+l.Prefix, after
	}
	rest = strings.TrimSuffix(rest, l.Suffix)
	tail := l.Text[min(len(l.Text), len(head)+len(rest)):]
	if i := strings.LastIndex(rest, l.Exponent); i >= 0 && l.Exponent != "" {
		rest, tail = rest[:i], exponent+rest[i+len(l.Exponent):]+tail
	}
	for _, part := range [][2]string{{l.Digits, digits}, {l.Fraction, fraction}} {
		if before, after, found := strings.Cut(rest, part[0]); found && part[0] != "" {
			head, rest = head+before+part[1], after
		}
	}
	return head + rest + tail
}
