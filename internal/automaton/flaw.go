package automaton

import (
	"fmt"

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

// describeFlaw words the flaw of a literal that ends here.
func (r reading) describeFlaw() string {
	if r.finalFlaw() == ignoredMark {
		return fmt.Sprintf("no field captures its %q, which so changes nothing: capture that with @, as a Sign, a Prefix or a Suffix, or add it to Spec.IgnoredMarks", string(r.mark))
	}
	return [...]string{
		inPieces:    "one of its parts is captured in pieces: capture the whole run at once, separators included, and allow only one sign",
		resumed:     "one field name captures two separate runs, which would be joined: give the fraction and the exponent fields named Fraction and Exponent, and name a separator in Spec.Separator" + tags.OrCustom,
		oddSign:     `its Sign is not "-", "+" or Spec.Minus: capture only those there`,
		oddDigit:    "its Digits or Fraction hold a character that is neither a digit nor the separator: leave that uncaptured, or make it Spec.Separator" + tags.OrCustom,
		oddExponent: "its Exponent is not a sign and decimal digits: capture only those there, and leave the marker uncaptured",
		oddNumeral:  "its Base or Width is not decimal digits: capture only those there, and leave the mark after them uncaptured",
		twoBases:    "it has both a Base and a Prefix, which would be ignored: leave the mark after the Base uncaptured",
		uncaptured:  `no field captures a "-" or other minus, a "." or a digit of it, which would change its value: capture that with @, in Sign, Prefix, Digits, Point, Fraction or Exponent` + tags.OrCustom,
		noDigits:    "it has no digits and is no constant: require a digit, and capture it with @ in Digits or Fraction",
		noPoint:     "it has a Fraction but no Point: capture the point in a field named Point" + tags.OrCustom,
		twoNumbers:  "it has both digits and a Constant, and the digits would be ignored: put them in different branches",
	}[r.finalFlaw()]
}
