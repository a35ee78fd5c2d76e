package automaton

import (
	"cmp"
	"fmt"
	"regexp"

	"github.com/numlit/numlit/internal/tags"
)

// flaw is something that no literal should have. The greater is the graver.
type flaw uint8

const (
	sound flaw = iota
	ignoredMark
	inPieces
	resumed
	oddSign
	oddDigit
	oddExponent
	oddNumeral
	twoBases
	uncaptured
	noDigits
	noPoint
	twoNumbers
)

// describeFlaw words the flaw of a literal that ends here, such as the example.
func (r reading) describeFlaw(g *tags.Grammar, example string) string {
	switch flaw := r.finalFlaw(); flaw {
	case ignoredMark:
		return fmt.Sprintf("no field captures its %q, which so changes nothing: capture that with @, as a Sign, a Prefix or a Suffix, or add it to Spec.IgnoredMarks", string(r.mark))
	case inPieces:
		return fmt.Sprintf("%s is captured in pieces: capture the whole run at once, separators included, and allow only one sign", g.FieldsOf(r.repeated))
	case resumed:
		advice := cmp.Or(OrCustom(example), ", and name a separator in Spec.Separator")
		return fmt.Sprintf("two separate runs of it go into %s, and would be joined: capture each part in the field of its own name, such as Fraction or Exponent%s", g.FieldsOf(r.repeated), advice)
	case oddDigit, uncaptured, noPoint:
		return flawWords[flaw] + OrCustom(example)
	default:
		return flawWords[flaw]
	}
}

var flawWords = [...]string{
	oddSign:     `its Sign is not "-", "+" or Spec.Minus: capture only those there`,
	oddDigit:    "its Digits or Fraction hold a character that is neither a digit nor the separator: leave that uncaptured, or make it Spec.Separator",
	oddExponent: "its Exponent is not a sign and decimal digits: capture only those there, and leave the marker uncaptured",
	oddNumeral:  "its Base or Width is not decimal digits: capture only those there, and leave the mark after them uncaptured",
	twoBases:    "it has both a Base and a Prefix, which would be ignored: leave the mark after the Base uncaptured",
	uncaptured:  `no field captures a "-" or other minus, a "." or a digit of it, which would change its value: capture that with @, in Sign, Prefix, Digits, Point, Fraction or Exponent`,
	noDigits:    "it has no digits and is no constant: require a digit, and capture it with @ in Digits or Fraction",
	noPoint:     "it has a Fraction but no Point: capture the point in a field named Point",
	twoNumbers:  "it has both digits and a Constant, and the digits would be ignored: put them in different branches",
}

// OrCustom ends the refusal of a text that looks like several numbers, as 1/3, 1:30 and
// 1h30m do. For any other it is empty.
func OrCustom(text string) string {
	if !regexp.MustCompile(`\d[/:hm]\d`).MatchString(text) {
		return ""
	}
	return "; for a literal of several numbers, capture the whole in a field named Custom, and set the rules' Custom to read it"
}
