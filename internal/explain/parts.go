package explain

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

func (f *fault) badSign() (msg, hint string) {
	unsigned := f.signs.Trim(f.text)
	written := f.text[:len(f.text)-len(unsigned)]
	minuses := utf8.RuneCountInString(written) - strings.Count(written, "+")
	hint = f.hint(strings.Repeat("-", minuses%2) + unsigned)
	switch {
	case f.from < len(f.before):
		return fmt.Sprintf("%s allows no %q sign before this kind of literal", f.Name, written), hint
	case f.signs.Has(f.last):
		return "a literal takes one sign at most", hint
	case f.before != "":
		return "a sign must stand before the " + markName(f.before), f.hint(string(f.char) + f.before + f.after)
	case f.wantsOwnMinus():
		return f.ownMinus()
	}
	return fmt.Sprintf("%s has no %q sign", f.Name, string(f.char)), hint
}

func (f *fault) wantsOwnMinus() bool {
	return f.char == '-' && f.Minus != 0 && f.takes(string(f.Minus))
}

func (f *fault) ownMinus() (msg, hint string) {
	return fmt.Sprintf("the minus sign of %s is %q", f.Name, string(f.Minus)), f.hint(strings.ReplaceAll(f.text, "-", string(f.Minus)))
}

func (f *fault) leadingZero() (msg, hint string) {
	if f.char == f.Separator && !startsWithDigit(f.after, 10) {
		return "a separator cannot follow a leading zero", f.hint(f.before + f.after)
	}
	return f.Name + " allows no leading zero here", write(f.decimalOrOctal())
}

// decimalOrOctal names both readings of a leading zero. Whoever writes one where there is
// an octal prefix most likely means octal, and to drop the zero would hide that.
func (f *fault) decimalOrOctal() string {
	decimal, prefixed := f.spelling(f.unpadded("")), f.unpadded("0o")
	n, suffix, _ := f.guess(prefixed)
	switch octal := f.spelling(prefixed); {
	case decimal == "" || octal == "" || len(n.Digits) < 2: // one digit is the same in octal
	case octal == prefixed:
		return octal + " for octal, or " + decimal + " for decimal"
	case n.Fraction+suffix == "":
		return decimal + " for decimal, or " + octal + " for octal"
	}
	return decimal
}

// unpadded returns the text with a prefix in the place of its leading zeros.
func (f *fault) unpadded(prefix string) string {
	sign, digits, _ := strings.Cut(f.text, "0")
	if digits = strings.TrimLeft(digits, "0"+f.spare); !startsWithDigit(digits, 10) {
		digits = "0" + digits
	}
	return sign + prefix + digits
}

func (f *fault) badPrefix() (msg, hint string) {
	f.to = len(f.text) - len(f.after)
	prefix := f.body + string(f.char)
	base := CommonBases[strings.ToLower(prefix)]
	return fmt.Sprintf("%s has no %s prefix %s", f.Name, baseName(base), prefix), f.hint()
}

func (f *fault) badDigit() (msg, hint string) {
	base := cmp.Or(f.nearest.Base, 10)
	msg = fmt.Sprintf("%s is not %s digit", quote(string(f.char)), aBase(base))
	switch {
	case isDigit(f.char, base):
		return "the digit " + quote(string(f.char)) + " cannot stand here", ""
	case f.nearest.Prefix == "0":
		return msg + ", and the leading zero makes this literal " + baseName(base), write(f.spelling(f.unpadded("")))
	case f.prefix == "":
		return msg, ""
	case base > 10:
		return msg, fmt.Sprintf("with %.24s the digits are 0 to 9 and a to %c", f.prefix, 'a'+base-11)
	}
	return msg, fmt.Sprintf("with %.24s the digits are 0 to %d", f.prefix, base-1)
}

func (f *fault) missingDigits() (msg, hint string) {
	switch {
	case f.text == "":
		return "a literal cannot be empty", ""
	case f.last == f.Point:
		return f.missingFraction()
	case f.signs.Has(f.last) && unicode.IsSpace(f.char):
		return "a sign must touch its number", f.hint(f.before + strings.TrimSpace(f.rest))
	case f.prefix != "" && strings.Trim(f.body, f.spare) == "":
		return fmt.Sprintf("%s digits are missing after the prefix %.24s", baseName(f.base), f.prefix), f.hint()
	}
	return "digits are missing after " + quote(f.before), f.hint()
}

func (f *fault) missingFraction() (msg, hint string) {
	msg = "a digit is missing after the point"
	if f.startsExponent() {
		msg = "a digit is missing between the point and the exponent"
	}
	if f.body == string(f.Point) {
		return msg, f.hint()
	}
	hint = f.hint(f.before + "0" + f.rest)
	// If a name's first letter could go on with the number, a lexer may take it for part of that.
	joined := strings.TrimSuffix(f.before, string(f.Point)) + string(f.char)
	if hint == "" && unicode.IsLetter(f.char) && !f.isMarker() && f.Automaton.Begins(joined) {
		hint = f.memberNote()
	}
	return msg, hint
}

func (f *fault) memberNote() string {
	return fmt.Sprintf("if %s is a member, put the number in parentheses", quote(word(f.rest)))
}

func (f *fault) hasFloats() bool { return len(f.pointed)+len(f.raised) > 0 }

func (f *fault) badPoint() (msg, hint string) {
	switch {
	case !f.hasFloats():
		return f.Name + " has no floats, so a literal cannot have a decimal point", f.hint()
	case strings.ContainsRune(f.body, f.Point):
		return "a literal has one point at most", ""
	case !f.pointed[f.base]:
		return fmt.Sprintf("%s literal cannot have a point in %s", aBase(f.base), f.Name), f.hint()
	case f.body == "":
		return "a digit is missing before the point", f.hint(f.before + "0" + f.rest)
	case f.nearest.Exponent != "":
		return "an exponent is a whole number, and cannot have a point", ""
	}
	return "a point cannot stand here" + f.expected(), f.hint()
}

// isMarker reports whether the character starts an exponent in most languages.
func (f *fault) isMarker() bool {
	if f.base == 16 {
		return unicode.ToLower(f.char) == 'p'
	}
	return unicode.ToLower(f.char) == 'e'
}

func (f *fault) startsExponent() bool {
	return f.body != "" && f.isMarker() && startsWithDigit(strings.TrimLeft(f.after, string(f.signs)+f.spare), 10)
}

func (f *fault) badExponent() (msg, hint string) {
	if f.nearest.Exponent != "" && f.missing() != "" {
		return f.unfinishedExponent()
	}
	pointed := f.before + string(f.Point) + "0" + f.rest
	switch name := word(f.rest); {
	case f.nearest.Exponent != "":
		return "a literal has one exponent at most", f.hint()
	case unicode.ToLower(f.char) != 'e' || len(name) > 1 && unicode.IsLetter(rune(name[1])):
		f.to = f.from + len(name)
		msg = quote(name) + " is neither an exponent nor a suffix of this literal"
		return msg, f.hint(f.withoutSuffix(f.before, name, f.rest[len(name):])...)
	case !f.hasFloats():
		msg = f.Name + " has no floats, so a literal cannot have an exponent"
	case len(f.raised) == 0:
		msg = f.Name + " has no exponents"
	case !f.raised[f.base]:
		msg = fmt.Sprintf("%s literal cannot have an exponent in %s", aBase(f.base), f.Name)
	case f.opening != "" && !strings.Contains(f.before, f.opening):
		msg = "an exponent needs " + markName(f.opening) + "s around the literal"
	case f.takes(string(f.Point) + "0" + string(f.char)):
		return "an exponent needs a point before it", f.hint(pointed)
	default:
		msg = "an exponent cannot stand here"
	}
	return msg, f.hint()
}

func (f *fault) unfinishedExponent() (msg, hint string) {
	switch missing := f.missing(); {
	case f.signs.Length(missing) > 0 && isDigit(f.char, 10):
		return "an exponent needs a sign, + or -", f.hint(f.before + "+" + f.rest)
	case f.signs.Length(missing) == 0 && !startsWithDigit(missing, 10):
		msg = aBase(f.base) + " float needs an exponent"
		if f.rest == "" || f.isSuffix(f.rest) {
			return msg, f.hint(f.before + missing + f.rest)
		}
		return msg, f.hint()
	case f.wantsOwnMinus():
		return f.ownMinus()
	case f.signs.Has(f.char) && f.signs.Has(f.last):
		return "an exponent takes one sign at most", ""
	case f.signs.Has(f.char) && f.last != f.Separator:
		msg = fmt.Sprintf("this exponent cannot have a %q sign", string(f.char))
		return msg, f.hint(f.before + strings.TrimPrefix(f.rest, "+"))
	case f.rest == "" && f.last == 'f': // what other languages take for a suffix
		return "the exponent's digits are missing", f.hint(f.text + "0")
	}
	return "the exponent's digits are missing", f.hint()
}
