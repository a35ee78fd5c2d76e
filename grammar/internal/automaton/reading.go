package automaton

import (
	"cmp"
	"unicode"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// reading is what a thread remembers of the literal: enough to tell its shape,
// and what the next character means.
type reading struct {
	held   partSet
	prefix spelled // in lower case, without separators
	name   spelled // the suffix or the constant
	part   tags.Part
	// resumable is the part that only separators have followed.
	resumable tags.Part

	digit, exponentDigit bool // whether there is one yet
	octal                bool // the digits so far are a 0 that would make the rest octal
	strayDigit           bool // no field captures a digit, and no exponent has followed, as one does "*10^"
	disordered           bool // the parts are not in their usual order
	flaw                 flaw
}

// flaw is something that no literal should have.
type flaw uint8

const (
	sound flaw = iota
	inPieces
	resumed
	oddSign
	oddDigit
	oddExponent
	uncaptured
	noDigits
	noPoint
	twoNumbers
)

func (f flaw) String() string {
	return [...]string{
		inPieces:    "one of its parts is captured in pieces; capture the whole run at once, separators included",
		resumed:     "one field name captures two separate runs, which would be joined: give the fraction and the exponent fields named Fraction and Exponent, and name a separator in Spec.Separator",
		twoNumbers:  "it has both digits and a Constant, and the digits would be ignored: put them in different branches",
		oddSign:     `its Sign is not "-" or "+": capture only those there`,
		oddDigit:    "its Digits or Fraction hold a character that is neither a digit nor the separator: leave that uncaptured, or make it Spec.Separator",
		oddExponent: "its Exponent is not a sign and decimal digits: capture only those there, and leave the marker uncaptured",
		uncaptured:  `no field captures a "-", a "." or a digit of it, which would change its value: capture that with @, in Sign, Prefix, Digits, Point, Fraction or Exponent`,
		noDigits:    "it has no digits and is no constant: require a digit, and capture it with @ in Digits or Fraction",
		noPoint:     "it has a Fraction but no Point: capture the point in a field named Point",
	}[f]
}

func (r *reading) flag(f flaw) { r.flaw = max(r.flaw, f) }

// finalFlaw is the flaw of a literal that ends here.
func (r reading) finalFlaw() flaw {
	switch {
	case r.strayDigit:
		r.flag(uncaptured)
	case r.digit && r.held.has(tags.Constant):
		r.flag(twoNumbers)
	case !r.digit && !r.held.has(tags.Constant):
		r.flag(noDigits)
	case r.held.has(tags.Exponent) && !r.exponentDigit:
		r.flag(oddExponent)
	case r.held.has(tags.Fraction) && !r.held.has(tags.Point):
		r.flag(noPoint)
	}
	return r.flaw
}

// DigitValue returns what an ASCII digit or letter is worth as a digit, or -1.
func DigitValue(char rune) int {
	switch lower := char | 0x20; {
	case '0' <= char && char <= '9':
		return int(char - '0')
	case 'a' <= lower && lower <= 'z':
		return int(lower-'a') + 10
	}
	return -1
}

// read takes a character of a part into r, and returns what Gather must do with it.
func (c *compiler) read(r *reading, part tags.Part, char rune) op {
	first, wasOctal := part != r.part, r.octal
	if first && part != tags.Punctuation {
		if r.resumable == part {
			r.flag(inPieces)
		} else if r.held.has(part) {
			r.flag(resumed)
		}
		r.strayDigit = r.strayDigit && part != tags.Exponent
		r.disordered = r.disordered || r.held>>part != 0
		r.held |= 1 << part
	}
	if r.part, r.octal = part, false; part != tags.Punctuation || char != c.Separator {
		r.resumable = part
	}
	base, value := 10, DigitValue(char)
	if r.prefix != 0 {
		base = cmp.Or(c.Bases[c.prefixes.words[r.prefix]], 10)
	}

	switch part {
	case tags.Punctuation:
		if char != c.Separator && (char == '-' || char == '.') {
			r.flag(uncaptured)
		}
		r.strayDigit = r.strayDigit || 0 <= value && value < 10
	case tags.Sign:
		if !first || char != '-' && char != '+' {
			r.flag(oddSign)
		}
		return opSign
	case tags.Prefix:
		if char != c.Separator {
			r.prefix = c.prefixes.extend(r.prefix, unicode.ToLower(char))
		}
	case tags.Suffix, tags.Constant:
		if r.name = c.names.extend(r.name, char); part == tags.Constant {
			return opDecline
		}
	case tags.Exponent:
		return r.readExponent(char, first, base, c.Separator)
	case tags.Digits, tags.Fraction:
		leadingZero := char == '0' && !r.digit && part == tags.Digits
		r.digit = r.digit || char != c.Separator
		r.octal = c.LeadingZeroOctal && leadingZero && r.prefix == 0
		switch {
		case wasOctal && part == tags.Digits:
			return opDecline
		case char == c.Separator:
		case value < 0:
			r.flag(oddDigit)
		case value >= base || part == tags.Fraction && base != 10:
			return opDecline
		case part == tags.Fraction:
			return opFraction
		case !leadingZero: // that is skipped, as the 0 of a prefix is
			return opDigit + op(base)
		}
	}
	if r.held.has(tags.Exponent) {
		return opAfterExponent
	}
	return opSkip
}

func (r *reading) readExponent(char rune, first bool, base int, separator rune) op {
	result := opDecline // Gather reads an exponent's digits in one piece
	switch {
	case '0' <= char && char <= '9':
		r.exponentDigit, result = true, opExponent
	case first && (char == '-' || char == '+'):
		result = opExponentSign
	case char != separator:
		r.flag(oddExponent)
	}
	if base != 10 {
		return opDecline
	}
	return result
}
