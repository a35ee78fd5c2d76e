package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/numlit/numlit/eval"
)

// commonSuffixes name a type in other languages, and floatSuffixes are those of floats.
var (
	floatSuffixes  = []string{"f", "d", "f32", "f64"}
	commonSuffixes = slices.Concat(floatSuffixes, []string{
		"u", "l", "ul", "ll", "ull", "n",
		"i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
	})
)

func (f *fault) badSuffix() (msg, hint string) {
	// The stop may lie within the suffix, as in 1u9. A blank may stand before that.
	start := min(f.from, len(strings.TrimSuffix(f.nearest.Text, f.nearest.Suffix+f.nearest.Scale)))
	number, begun := strings.TrimRight(f.text[:start], " "), strings.TrimLeft(f.text[start:], " ")
	f.to = max(len(f.before), len(f.text)-len(begun))
	f.to += len(word(f.text[f.to:]))
	suffix, rest := f.text[len(f.text)-len(begun):f.to], f.text[f.to:]

	repairs := []string{f.text}
	note := ""
	switch isKnown := f.isSuffix(suffix); {
	case suffix == "":
		return "a suffix is missing" + f.expected(), f.hint()
	case isKnown && f.hasSuffix(number+" "+suffix, suffix) && !strings.HasPrefix(f.text, number+" "):
		return "a space is missing before the suffix " + quote(suffix), f.hint(number + " " + suffix + rest)
	case isKnown:
		msg = fmt.Sprintf("the suffix %s does not go with this kind of literal", quote(suffix))
		if float := number + string(f.Point) + "0" + suffix; f.prefix == "" && f.hasSuffix(float, suffix) {
			repairs = append(repairs, float+rest)
		}
	case f.hasOpenSuffix:
		msg = quote(suffix) + " cannot be this literal's suffix"
	case len(f.suffixes) == 0:
		msg = "unknown suffix " + quote(suffix) + ": " + f.Name + " has no suffixes"
	default:
		msg, note = "unknown suffix "+quote(suffix), f.suffixNote
	}
	hint = f.hint(append(repairs, f.withoutSuffix(number, suffix, rest)...)...)
	if hint == "" && f.last == f.Point {
		note = f.memberNote()
	}
	return msg, strings.Trim(hint+"; "+note, "; ")
}

// withoutSuffix returns the repairs that drop a suffix, if that only names a type. To
// drop any other, as of 10k, 2i or 1O0, could change the number that was meant.
func (f *fault) withoutSuffix(number, suffix, rest string) (repairs []string) {
	isImaginary := func(rule eval.Rule) bool {
		return rule.Type.Kind() == eval.ImaginaryKind && slices.Contains(rule.Suffixes, suffix)
	}
	isKnown, name := f.isSuffix(suffix), strings.ToLower(suffix)
	// Where suffixes scale, 1n is more likely a nano than a BigInt.
	isForeign := !isKnown && len(f.Rules.Scales) == 0 && slices.Contains(commonSuffixes, name)
	if !isForeign && (!isKnown || f.scales(suffix) || slices.ContainsFunc(f.Rules.Literals, isImaginary)) {
		return nil
	}
	number = strings.TrimRight(number, f.spare)
	// As an integer, the 1f of 1f / 2 would divide differently.
	float := number + string(f.Point) + "0" + rest
	if isForeign && f.prefix == "" && slices.Contains(floatSuffixes, name) && f.works(float) {
		return []string{float}
	}
	// Java's 0xFFFFFFFFu would become -1.
	if _, v, ok := f.Read(number + rest); ok && v.Loss() > eval.Rounded {
		return nil
	}
	return []string{number + rest}
}

func (x *Explainer) isSuffix(text string) bool {
	return slices.Contains(x.suffixes, text) || slices.Contains(x.suffixes, x.Rules.Name(text))
}

func (x *Explainer) scales(suffix string) bool { return x.Rules.Scales[x.Rules.Name(suffix)] != nil }

// hasSuffix reports whether a spelling is read with the given suffix, which may
// instead be taken for a digit, as the d of 0x1d is.
func (x *Explainer) hasSuffix(spelling, suffix string) bool {
	lit, _, ok := x.Read(spelling)
	return ok && lit.Suffix+lit.Scale == suffix
}

func (x *Explainer) listSuffixes() string {
	const mostListed = 24
	listed := x.suffixes
	if len(listed) > mostListed { // as of C, whose suffixes come in every case
		listed = slices.DeleteFunc(slices.Clone(listed), func(s string) bool {
			return s != strings.ToLower(s) && !x.scales(s) && slices.Contains(x.suffixes, strings.ToLower(s))
		})
	}
	if len(listed) == 1 {
		return "the only suffix is " + listed[0]
	}
	return "the suffixes are " + list(listed, "and")
}

// word returns the letters and digits that text starts with.
func word(text string) string {
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	return text[:len(text)-len(rest)]
}
