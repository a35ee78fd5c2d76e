package explain

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

func (f *fault) badSeparator() (msg, hint string) {
	switch {
	case f.from < len(f.before):
		msg = "a separator must be followed by a digit"
	case f.char != f.Separator:
		return f.foreignSeparator()
	case !f.hasSeparators:
		msg = f.Name + " has no digit separators"
	case f.last == f.Separator:
		msg = "two separators cannot stand together"
	case f.last == f.Point:
		msg = "a separator cannot follow the decimal point"
	case f.body == "" && f.prefix != "":
		msg = fmt.Sprintf("a separator cannot follow the prefix %.24s", f.prefix)
	case f.body == "":
		msg = "a literal cannot start with a separator"
	case f.nearest.Exponent != "" && f.missing() != "" && !isDigit(f.last, f.base):
		msg = "an exponent cannot start with a separator"
	case isDigit(f.last, f.base) && startsWithDigit(f.after, f.base):
		msg = "a separator cannot stand in this part of the literal"
	default:
		msg = "a separator must stand between two digits"
	}
	rest := strings.TrimLeft(f.rest, f.spare)
	return msg, f.hint(f.before+rest, strings.TrimRight(f.before, f.spare)+rest, strings.ReplaceAll(f.text, f.spare, ""))
}

func (f *fault) foreignSeparator() (msg, hint string) {
	msg = fmt.Sprintf("%s cannot separate digits in %s", quote(string(f.char)), f.Name)
	if f.hasOpenSuffix && f.char == '_' { // it may belong to the suffix
		return msg, f.hint()
	}
	return msg, write(f.regrouped())
}

// regrouped returns a spelling with the dialect's separator, or none, in the place of the character.
func (f *fault) regrouped() string {
	if text := strings.ReplaceAll(f.text, string(f.char), string(f.Separator)); f.hasSeparators && f.spelling(text) == text {
		return text
	}
	return f.spelling(strings.ReplaceAll(f.text, string(f.char), ""))
}

// badCharacter is mostly for what people bring from prose, spreadsheets and other languages.
func (f *fault) badCharacter() (msg, hint string) {
	if oddity := f.oddity(); oddity != "" {
		return oddity, f.hint()
	}
	amongDigits := isDigit(f.last, f.base) && startsWithDigit(f.after, f.base) && !f.scales(f.after)
	suffix := strings.TrimLeft(f.rest, " ")
	switch {
	case f.from < len(f.before) || f.body == "" && unicode.IsLetter(f.char):
		return f.name()
	case f.char == ' ' && suffix != "" && f.hasSuffix(f.before+suffix, suffix):
		return "a suffix must touch its number", f.hint(f.before + suffix)
	case amongDigits && f.char == ',':
		return f.comma()
	case amongDigits && (f.char == '\'' || f.char == '’' || unicode.Is(unicode.Zs, f.char)):
		return f.foreignSeparator()
	case f.before == "":
		return "a literal cannot start with " + quote(string(f.char)), f.hint()
	case f.rest == f.closing && !strings.Contains(f.before, f.opening):
		return "the opening " + markName(f.opening) + " is missing", f.hint(f.before)
	case f.base == 16 && unicode.ToLower(f.last) == 'e' && f.signs.Has(f.char):
		return quote(string(f.char)) + " cannot stand here: e is a digit in hexadecimal, so it starts no exponent", ""
	}
	return quote(string(f.char)) + " cannot stand here" + f.expected(), f.hint()
}

func (f *fault) unfinished() (msg, hint string) {
	switch missing := f.missing(); {
	case f.nearest.Constant != "":
		return f.name()
	case word(missing) == "" && !strings.ContainsRune(missing, f.Point):
		return "the closing " + markName(missing) + " is missing", f.hint(f.text + missing)
	}
	return "the literal is not finished" + f.expected(), ""
}

func (f *fault) name() (msg, hint string) {
	f.to = len(f.before) + len(word(f.rest))
	hint = f.Name + " has no named numbers"
	if len(f.constants) > 0 {
		hint = "the named numbers are " + list(f.constants, "and")
	}
	return quote(strings.TrimPrefix(f.text[f.from:f.to], f.opening)) + " is a name, not a number", hint
}

func (f *fault) comma() (msg, hint string) {
	thousands := ""
	if inThrees(f.after, f.base) {
		thousands = f.regrouped()
	}
	if strings.ContainsAny(f.after, ",.") {
		return "a comma cannot separate digits", write(thousands)
	}
	pointed := ""
	whole, group, isGrouped := strings.Cut(f.before, ".")
	if !isGrouped && f.hasFloats() {
		pointed = f.spelling(f.before + "." + f.after)
	} else if len(group) == 3 { // 1.234,5
		pointed = f.spelling(whole + group + "." + f.after)
	}
	if thousands == "" || isGrouped || strings.HasPrefix(f.body, "0") {
		return "a comma cannot be the decimal point", write(pointed)
	}
	if pointed != "" {
		thousands = pointed + ", or " + thousands + " for thousands"
	}
	return "a comma can neither be the decimal point nor separate digits", write(thousands)
}

// inThrees reports whether what follows a first comma is groups of thousands.
func inThrees(text string, base int) bool {
	group, rest := cutDigits(text, base)
	rest, goesOn := strings.CutPrefix(rest, ",")
	return len(group) == 3 && (!goesOn || inThrees(rest, base))
}

// wrongCase words a fault of any part that is only a letter in the wrong case.
func (f *fault) wrongCase() (msg, hint string) {
	name, change := "upper", strings.ToUpper
	if unicode.IsUpper(f.char) {
		name, change = "lower", strings.ToLower
	}
	other := change(string(f.char))
	// p may be pico where P is peta.
	if !isDigit(f.char, 36) || other == string(f.char) || !f.takes(other) || f.scales(other) && word(f.after) == "" {
		return "", ""
	}
	repairs := []string{f.before + other + f.after}
	if len(f.Rules.Scales) == 0 {
		repairs = append(repairs, f.before+change(f.rest))
	}
	spelling := f.spelling(repairs...)
	if spelling == "" {
		return "", ""
	}
	what := quote(string(f.char))
	if prefix := f.body + string(f.char); f.prefix == "" && f.prefixes[strings.ToLower(prefix)] != 0 {
		what = "the prefix " + prefix
	}
	return fmt.Sprintf("%s must be in %s case in %s", what, name, f.Name), write(spelling)
}

// oddity describes a character that is not what it looks like. It returns "" for any other.
func (f *fault) oddity() string {
	switch ascii := plain(f.char); {
	case f.char == utf8.RuneError && len(f.rest)-len(f.after) == 1:
		return fmt.Sprintf("the byte 0x%02X is not UTF-8 text", f.rest[0])
	case ascii == f.char || f.char == f.Minus:
		return ""
	case ascii == '-':
		return fmt.Sprintf(`%q (%U) is a Unicode minus or dash, not the ASCII minus sign "-"`, string(f.char), f.char)
	case isDigit(ascii, 10):
		return fmt.Sprintf("%q (%U) is not an ASCII digit", string(f.char), f.char)
	default:
		return fmt.Sprintf("%q (%U) is not the ASCII character %q", string(f.char), f.char, string(ascii))
	}
}

// plain returns the ASCII character that r looks like, or r.
func plain(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-'
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case unicode.IsDigit(r):
		// Unicode keeps its digits in runs of ten, from zero.
		zero := r
		for unicode.IsDigit(zero - 1) {
			zero--
		}
		return '0' + (r-zero)%10
	}
	return r
}

// expected is the end of a message, which lists what could have stood at the stop.
func (f *fault) expected() string {
	const mostListed = 8
	follow := f.Automaton.Follow(f.before)
	var items []string
	digits := 0 // how many the lexer takes, which may be more than the base has
	if strings.Contains(follow, "1") {
		items = append(items, aBase(f.base)+" digit")
		digits = max(10, f.base)
		for f.prefix != "" && digits < 36 && strings.ContainsRune(follow, rune('a'+digits-10)) {
			digits++
		}
	}
	if digits < 36 && strings.Contains(follow, "abcdefghijklmnopqrstuvwxyz") {
		items = append(items, "a letter")
		digits = 36
	}
	var others []rune
	for _, char := range follow {
		if !isDigit(char, digits) && unicode.IsGraphic(char) {
			others = append(others, char)
		}
	}
	for _, char := range others {
		isTwin := len(others) > mostListed && unicode.IsUpper(char) && strings.ContainsRune(follow, unicode.ToLower(char))
		if !isTwin && len(items) <= mostListed {
			items = append(items, quote(string(char)))
		}
	}
	if f.missing() == "" {
		items = append(items, "the end of the literal")
	}
	if len(items) == 0 {
		return ""
	}
	return "; expected " + list(items, "or")
}

func markName(mark string) string {
	if mark == "`" {
		return "backtick"
	}
	return quote(mark)
}
