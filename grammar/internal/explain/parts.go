package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
)

// The causes in this file are parts of a literal that are missing, or that the
// dialect does not have.

func (f *fault) sign() *cause {
	unsigned := strings.TrimLeft(f.text, "+-")
	signs := f.text[:len(f.text)-len(unsigned)]
	isSign := f.char == '+' || f.char == '-'
	switch open, _ := f.enclosure(); {
	case len(signs) > 1:
		return &cause{msg: "a literal takes one sign at most", from: 1, to: 2, repairs: []string{"-"[:strings.Count(signs, "-")%2] + unsigned}}
	case isSign && f.before == "":
		return &cause{msg: fmt.Sprintf("%s has no %q sign", f.Name, signs), repairs: []string{strings.TrimPrefix(f.text, "+")}}
	case isSign && f.before == open:
		return &cause{msg: "a sign stands outside the " + punctuationName(open) + "s", repairs: []string{string(f.char) + f.with("")}}
	case signs != "" && unicode.IsSpace(f.char) && f.before == signs:
		return &cause{msg: "a sign must touch its number", repairs: []string{signs + strings.TrimSpace(unsigned)}}
	case signs != "" && f.Automaton.Reach(unsigned).Longest == len(unsigned) && f.Reads(unsigned):
		return &cause{msg: fmt.Sprintf("%s allows no %q sign before this kind of literal", f.Name, signs), to: 1, repairs: []string{strings.TrimPrefix(f.text, "+")}}
	}
	return nil
}

func (f *fault) leadingZero() *cause {
	start := len(f.before) - len(f.body)
	written := strings.ReplaceAll(f.text[start:], string(f.Separator), "")
	if f.prefix != "" || !strings.HasPrefix(written, "0") || !startsWithDigit(written[1:], 10) || f.body == "" {
		return nil
	}
	zeros := len(written) - len(strings.TrimLeft(written, "0"))
	if !startsWithDigit(written[zeros:], 10) {
		zeros--
	}
	trimmed := f.text[:start] + written[zeros:]
	if f.Automaton.Reach(trimmed).Longest < len(trimmed) || f.Reads(f.text[:start]+written) {
		return nil
	}
	c := &cause{msg: f.Name + " allows no leading zero here", from: start, to: start + 1, repairs: []string{trimmed}}
	if octal := f.text[:start] + "0o" + written[zeros:]; len(octal) < maxRepaired && f.Works(octal) {
		c.note = ", or " + octal + " for octal"
	}
	return c
}

func (f *fault) unknownPrefix() *cause {
	base := CommonBases["0"+string(unicode.ToLower(f.char))]
	prefix := "0" + string(f.char)
	switch {
	case strings.TrimRight(f.body, string(f.Separator)) != "0" || f.prefix != "" || base == 0:
		return nil
	case f.body != "0" && f.Bases[strings.ToLower(prefix)] != 0 && f.has(func(e ast.Literal) bool { return e.Base == base }):
		return &cause{msg: "a separator cannot stand inside the prefix " + prefix, from: len(f.before) - len(f.body) + 1, to: len(f.before), repairs: []string{f.text}}
	}
	return &cause{
		msg:  fmt.Sprintf("%s has no %s prefix %s", f.Name, baseName(base), prefix),
		from: len(f.before) - len(f.body), to: len(f.before) + 1, repairs: []string{f.text},
	}
}

func (f *fault) hasFloats() bool {
	return f.has(func(e ast.Literal) bool { return e.Point || e.Exponent != "" })
}

func (f *fault) hasExponents() bool {
	return f.has(func(e ast.Literal) bool { return e.Exponent != "" && e.Base == f.base })
}

func (f *fault) point() *cause {
	switch {
	case f.char != f.mark:
		return nil
	case !f.hasFloats():
		return &cause{msg: f.Name + " has no floats, so a literal cannot have a decimal point", repairs: []string{f.text}}
	case strings.ContainsRune(f.body, f.mark):
		return &cause{msg: "a literal has one point at most"}
	case !f.has(func(e ast.Literal) bool { return e.Point && e.Base == f.base }):
		return &cause{msg: fmt.Sprintf("%s literal cannot have a point in %s", article(baseName(f.base)), f.Name), repairs: []string{f.text}}
	case f.body == "":
		return &cause{msg: "a digit is missing before the point", repairs: []string{f.with("0" + string(f.mark))}}
	case f.base == 10 && strings.ContainsAny(f.body, "eE") && f.hasExponents():
		return &cause{msg: "an exponent is a whole number, and cannot have a point"}
	}
	return nil
}

// markers are the letters that start an exponent in most languages.
func (f *fault) markers() string {
	if f.base == 16 {
		return "pP"
	}
	return "eE"
}

func (f *fault) startsExponent() bool {
	rest := strings.TrimLeft(f.after, "+-−"+string(f.Separator))
	return strings.ContainsRune(f.markers(), f.char) && f.body != "" && (startsWithDigit(rest, 10) || rest == "" && f.after != "")
}

func (f *fault) afterMarker() bool {
	return strings.ContainsRune(f.markers(), f.last) && len(f.body) > 1 && f.hasExponents()
}

func (f *fault) exponent() *cause {
	c := &cause{repairs: []string{f.text}}
	hexMarker := f.base == 16 && strings.ContainsRune("eE", f.last) && strings.ContainsRune("+-", f.char)
	switch {
	case f.afterMarker() && isDigit(f.char, 10) && f.expects("+-"):
		c.msg = "an exponent needs a sign, + or -"
	case f.atEnd() && f.base != 10 && f.expects(f.markers()) && f.Reads(f.text+"p0"):
		c.msg, c.repairs = article(baseName(f.base))+" float needs an exponent", []string{f.text + "p0"}
	case hexMarker:
		c.msg, c.repairs = "e is a digit in hexadecimal, so it starts no exponent", nil
	case !f.startsExponent():
		return nil
	case !f.hasFloats():
		c.msg = f.Name + " has no floats, so a literal cannot have an exponent"
	case !f.has(func(e ast.Literal) bool { return e.Exponent != "" }):
		c.msg = f.Name + " has no exponents"
	case !f.hasExponents():
		c.msg = fmt.Sprintf("%s literal cannot have an exponent in %s", article(baseName(f.base)), f.Name)
	case f.last == f.mark:
		c.msg = "a digit is missing between the point and the exponent"
	case strings.ContainsAny(f.body, f.markers()):
		c.msg = "a literal has one exponent at most"
	case strings.Trim(f.body, "0123456789") == "" && f.Reads(f.before+string(f.mark)+"0"+f.rest()):
		c.msg, c.repairs = "an exponent needs a point before it", []string{f.before + string(f.mark) + "0" + f.rest()}
	default:
		return nil
	}
	return c
}

// word returns the letters and digits that text starts with.
func word(text string) string {
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	return text[:len(text)-len(rest)]
}

func (d *Dialect) spellings(part func(ast.Literal) string) []string {
	var all []string
	for _, e := range d.Examples {
		if text := part(e); text != "" && !slices.Contains(all, text) {
			all = append(all, text)
		}
	}
	return all
}

func (f *fault) name() *cause {
	start := len(f.before) - len(f.body)
	name := word(f.text[start:])
	if f.prefix != "" || name == "" || !unicode.IsLetter([]rune(name)[0]) || len(name) < len(f.body) {
		return nil
	}
	constants := f.spellings(func(e ast.Literal) string { return e.Constant })
	if slices.Contains(constants, name) {
		return nil
	}
	c := &cause{msg: quote(name) + " is a name, not a number", from: start, to: start + len(name), note: f.Name + " has no named numbers"}
	if len(constants) > 0 {
		slices.Sort(constants)
		c.note = "the named numbers are " + list(constants, "and")
	}
	return c
}

func (f *fault) digit() *cause {
	suffixed := f.has(func(e ast.Literal) bool { return e.Suffix != "" && e.Base == f.base })
	// Where the base takes suffixes, a letter after its digits is more likely one.
	if f.base == 10 || !isDigit(f.char, 36) || isDigit(f.char, f.base) || !f.expects("1") || suffixed && f.body != "" && !isDigit(f.char, 10) {
		return nil
	}
	return f.foreignDigit()
}

func (f *fault) foreignDigit() *cause {
	c := &cause{msg: fmt.Sprintf("%s is not %s digit", quote(string(f.char)), article(baseName(f.base)))}
	digits := fmt.Sprintf("0 to %d", f.base-1)
	if f.base > 10 {
		digits = fmt.Sprintf("0 to 9 and a to %c", 'a'+f.base-11)
	}
	if f.prefix != "" {
		c.note = fmt.Sprintf("with %s the digits are %s", f.prefix, digits)
	}
	return c
}

func (f *fault) missingDigits() *cause {
	if !f.expects("1") {
		return nil
	}
	c := &cause{}
	stem := strings.TrimRight(f.body, string(f.Separator))
	switch {
	case stem == "" && f.prefix != "":
		c.msg = fmt.Sprintf("%s digits are missing after the prefix %s", baseName(f.base), f.prefix)
	case f.before != "" && stem == "" && f.atEnd():
		c.msg = "digits are missing after " + quote(f.before)
	case f.before != "" && stem == "" && !strings.ContainsRune("+-", f.last):
		c.msg = "digits are missing after the " + punctuationName(string(f.last))
	case f.last == f.mark:
		if c.msg = "a digit is missing after the point"; stem != string(f.mark) {
			c.repairs = []string{f.before + "0" + f.rest()}
		}
	case stem != "" && strings.ContainsAny(stem[len(stem)-1:], f.markers()+"+-") && f.hasExponents():
		c.msg = "the exponent's digits are missing"
	default:
		return nil
	}
	return c
}

func (f *fault) suffix() *cause {
	// The fault may be inside the suffix, as in 1u9.
	start := f.Automaton.Reach(f.before).Longest
	known := f.spellings(func(e ast.Literal) string { return e.Suffix })
	for _, suffix := range known {
		if stem, ok := strings.CutSuffix(f.text[:start], suffix); ok && stem != "" && !isDigit(rune(suffix[0]), f.base) {
			start = len(stem)
			break
		}
	}
	suffix := word(f.text[start:])
	if start == 0 || start+len(suffix) < len(f.before) || suffix == "" || startsWithDigit(suffix, 10) || slices.Contains(known, suffix) && start+len(suffix) == len(f.before) {
		return nil
	}
	c := &cause{from: start, to: start + len(suffix)}
	// Dropping anything but another language's type, as of 10k or 1O0, could
	// change the number that was meant.
	if slices.Contains(commonSuffixes, strings.ToLower(suffix)) || slices.Contains(known, suffix) {
		c.repairs = []string{f.text, strings.TrimRight(f.text[:start], string(f.Separator)) + f.text[c.to:]}
	}
	slices.Sort(known)
	switch c.msg = "unknown suffix " + quote(suffix); {
	case slices.Contains(known, suffix):
		c.msg = fmt.Sprintf("the suffix %s does not go with this kind of literal", quote(suffix))
	case len(known) == 0:
		c.msg += ": " + f.Name + " has no suffixes"
	case len(known) == 1:
		c.note = "; the only suffix is " + known[0]
	default:
		c.note = "; the suffixes are " + list(known, "and")
	}
	return c
}

var commonSuffixes = []string{
	"u", "l", "ul", "ll", "ull", "n", "f", "d", "f32", "f64",
	"i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
}
