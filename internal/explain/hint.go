package explain

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/speller"
)

// longestRepaired is the longest text for which a spelling is offered. A longer one
// would be no help to read.
const longestRepaired = 120

// CommonBases are the prefixes that people bring from other languages, and those
// of a dialect that declares none.
var CommonBases = map[string]int{"0b": 2, "0o": 8, "0x": 16}

func write(spelling string) string {
	if spelling == "" {
		return ""
	}
	return "write " + spelling
}

// hint offers the first repair that has a spelling, and failing those the text itself.
// But first it tries without what copying from prose or from code may have brought.
func (f *fault) hint(repairs ...string) string {
	if tidy := strings.TrimRight(strings.TrimSpace(strings.Map(plain, f.text)), ",; "); tidy != f.text {
		repairs = append([]string{tidy}, repairs...)
	}
	return write(f.spelling(append(repairs, f.text)...))
}

// spelling returns the first repair that works, as it stands or once its digits are
// put into one of the dialect's own forms. It returns "" if none does.
func (f *fault) spelling(repairs ...string) string {
	if len(f.text) > longestRepaired {
		return ""
	}
	for _, repair := range repairs {
		if f.works(repair) {
			return repair
		}
		if n, suffix, ok := f.guess(repair); ok {
			if text := f.Spell(n, suffix); text != "" && isGraphic(text) {
				return text
			}
		}
	}
	return ""
}

// works reports whether a text has a value, and the language's implementation takes it.
func (x *Explainer) works(text string) bool {
	lit, v, ok := x.Read(text)
	return ok && !x.Rejects(lit, v) && isGraphic(text)
}

func isGraphic(text string) bool {
	return !strings.ContainsFunc(text, func(char rune) bool { return !unicode.IsGraphic(char) })
}

// guess reads text as most languages would, and returns what is left over as the suffix.
func (x *Explainer) guess(text string) (n speller.Numeral, suffix string, ok bool) {
	if x.Minus != 0 {
		text = strings.ReplaceAll(text, string(x.Minus), "-")
	}
	text, n.Negative = strings.CutPrefix(strings.ReplaceAll(text, x.spare, ""), "-")
	text = strings.TrimSuffix(strings.TrimPrefix(strings.TrimPrefix(text, "+"), x.opening), x.closing)
	n.Base, text = x.cutPrefix(text)
	n.Digits, text = cutDigits(text, n.Base)
	text, hasPoint := strings.CutPrefix(text, string(x.Point))
	if hasPoint {
		n.Fraction, text = cutDigits(text, n.Base)
	}
	mayBeOctal := n.Base == 10 && len(n.Digits) > 1 && n.Digits[0] == '0' && x.Nearest("010").Prefix == "0"
	if n.Digits+n.Fraction == "" || mayBeOctal {
		return n, "", false
	}
	n.Digits = cmp.Or(n.Digits, "0")
	if hasPoint {
		n.Fraction = cmp.Or(n.Fraction, "0")
	}
	if n.Base == 10 && text != "" && unicode.ToLower(rune(text[0])) == 'e' {
		digits, rest := cutDigits(text[1+x.signs.Length(text[1:]):], 10)
		if digits != "" {
			n.Exponent, text = text[1:len(text)-len(rest)], rest
		}
	}
	// What is left of 0x1p3 would pass for an open suffix.
	suffix = strings.TrimLeft(text, " ")
	return n, suffix, n.Base == 10 || suffix == "" || x.isSuffix(suffix)
}

// cutPrefix takes the longest prefix from text, in either case. The dialect's own come
// before the common ones.
func (x *Explainer) cutPrefix(text string) (base int, rest string) {
	const longest = 16
	for _, bases := range []map[string]int{x.prefixes, CommonBases} {
		for length := min(len(text), longest); length > 0; length-- {
			if base := bases[strings.ToLower(text[:length])]; base != 0 {
				return base, text[length:]
			}
		}
	}
	return 10, text
}

// sameValue returns a literal for the value that a refused text would have, or "".
func (f *fault) sameValue(read func(string) (ast.Literal, eval.Value, bool)) string {
	if len(f.text) > longestRepaired {
		return ""
	}
	meant, want, ok := read(f.text)
	if !ok {
		return ""
	}
	unit := f.Rules.Unit(meant)
	isSame := func(text string) bool {
		lit, got, ok := f.Read(text)
		return ok && got.Equal(want) && f.Rules.Unit(lit) == unit && len(text) <= longestRepaired && f.works(text)
	}
	if text := strings.ReplaceAll(f.text, string(f.char), ""); isSame(text) {
		return text
	}
	options := speller.Options{OpenSuffix: unit}
	if meant.Form() == ast.PrefixedInteger {
		options.Base = meant.Base
	}
	if text, _ := f.Translate(want, options); isSame(text) {
		return text
	}
	return ""
}
