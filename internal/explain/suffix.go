package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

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

func (d *Dialect) scales(suffix string) bool {
	return d.Types.Scales[d.Types.Name(suffix)] != nil
}

// mayDrop reports whether a suffix only names a type. Dropping any other, as of
// 10k, 2i or 1O0, could change the number that was meant.
func (d *Dialect) mayDrop(suffix string, isKnown bool) bool {
	if !isKnown {
		// Where suffixes scale, 1n is more likely a nano than a BigInt.
		return len(d.Types.Scales) == 0 && slices.Contains(commonSuffixes, strings.ToLower(suffix))
	}
	return !d.scales(suffix) && !slices.ContainsFunc(d.Types.Literals, func(rule eval.Rule) bool {
		return rule.Type.Kind() == eval.ImaginaryKind && slices.Contains(rule.Suffixes, suffix)
	})
}

// numberEnd returns where a suffix would start. The fault may be inside it, as in 1u9.
func (f *fault) numberEnd() int {
	longest := f.Automaton.Reach(f.before).Longest
	end := longest
	for _, suffix := range f.suffixes {
		stem, found := strings.CutSuffix(f.text[:longest], suffix)
		if found && stem != "" && !isDigit(rune(suffix[0]), f.base) {
			end = min(end, len(strings.TrimRight(stem, " ")))
		}
	}
	return end
}

// unit explains a word that scales, before its first letter can be taken for a
// digit or an exponent's marker, as in 0xff days or 1ether.
func (f *fault) unit() *cause {
	if len(f.Types.Scales) == 0 {
		return nil
	}
	c := f.suffix()
	if c == nil || c.to-c.from < 2 || !f.scales(f.text[c.from:c.to]) {
		return nil
	}
	return c
}

func (f *fault) suffix() *cause {
	end := f.numberEnd()
	start := end
	if len(f.Types.Scales) > 0 { // a unit is often written apart
		start = len(f.text) - len(strings.TrimLeft(f.text[end:], " "))
	}
	suffix := word(f.text[start:])
	if end == 0 || suffix == "" || startsWithDigit(suffix, 10) {
		return nil
	}
	if to := start + len(suffix); to < len(f.before) || to == len(f.before) && slices.Contains(f.suffixes, suffix) {
		return nil
	}
	return f.wrongSuffix(end, start, suffix)
}

// wrongSuffix explains a suffix that stands at start, after a number that ends at end.
func (f *fault) wrongSuffix(end, start int, suffix string) *cause {
	isKnown := slices.Contains(f.suffixes, f.Types.Name(suffix))
	c := &cause{from: start, to: start + len(suffix)}
	number := f.text[:end]
	rest := f.text[c.to:]
	switch {
	case isKnown && start > end && f.hasSuffix(number+suffix, suffix):
		c.msg = "a suffix must touch its number"
		c.repairs = []string{number + suffix + rest}
		return c
	case isKnown && start == end && f.Reads(number+" "+suffix):
		c.msg = fmt.Sprintf("a space is missing before %s", quote(suffix))
		c.repairs = []string{number + " " + suffix + rest}
		return c
	case isKnown:
		c.msg = fmt.Sprintf("the suffix %s does not go with this kind of literal", quote(suffix))
		c.repairs = []string{f.text}
		if float := number + string(f.mark) + "0" + suffix; f.prefix == "" && f.hasSuffix(float, suffix) && f.hasFloats {
			c.repairs = append(c.repairs, float+rest)
		}
	case f.hasOpenSuffix:
		c.msg = fmt.Sprintf("%s cannot be this literal's suffix", quote(suffix))
	default:
		f.wordUnknownSuffix(c, suffix)
	}
	if !f.mayDrop(suffix, isKnown) {
		return c
	}
	// As an integer, the 1f of 1f / 2 would divide differently.
	float := strings.TrimRight(number, string(f.Separator)) + string(f.mark) + "0" + rest
	if !isKnown && f.prefix == "" && slices.Contains(floatSuffixes, strings.ToLower(suffix)) && f.Works(float) {
		c.repairs = append(c.repairs, float)
	}
	c.repairs = append(c.repairs, f.text)
	bare := strings.TrimRight(number, string(f.Separator)) + rest
	if !f.changesValue(bare) {
		c.repairs = append(c.repairs, bare)
	}
	return c
}

// hasSuffix reports whether a spelling is read with the given suffix, which may
// instead be taken for a digit, as the d of 0x1d is.
func (d *Dialect) hasSuffix(spelling, suffix string) bool {
	lit, _, ok := d.Read(spelling)
	return ok && lit.Suffix+lit.Scale == suffix
}

// numberedSuffix returns the end of text if that is a mark and digits, as some of
// the dialect's suffixes are. Where _2 is one, _3 is meant for one too, unless
// the mark also groups digits, or has three after it.
func (d *Dialect) numberedSuffix(text string) string {
	stem := strings.TrimRight(text, "0123456789")
	mark, size := utf8.DecodeLastRuneInString(stem)
	if stem == text || len(stem) == size || isDigit(mark, 36) {
		return ""
	}
	tail := text[len(stem)-size:]
	if slices.Contains(d.suffixes, tail) {
		return tail
	}
	isAlike := func(suffix string) bool {
		number, found := strings.CutPrefix(suffix, string(mark))
		return found && startsWithDigit(number, 10)
	}
	if !slices.ContainsFunc(d.suffixes, isAlike) || len(text)-len(stem) == 3 || d.Reads("1"+string(mark)+"000") {
		return ""
	}
	return tail
}

// misnumbered explains such a suffix, before its mark can be taken for a separator.
func (f *fault) misnumbered() *cause {
	start := len(f.text) - len(f.numbered)
	if f.numbered == "" || f.Automaton.Reach(f.text[:start]).Longest < start {
		return nil
	}
	return f.wrongSuffix(start, start, f.numbered)
}

// keepsNumberedApart reports false if a spelling makes digits of such a suffix.
func (f *fault) keepsNumberedApart(spelling string) bool {
	return f.numbered == "" || spelling+f.numbered == f.text || f.hasSuffix(spelling, f.numbered)
}

func (f *fault) wordUnknownSuffix(c *cause, suffix string) {
	const mostListed = 24
	known := f.suffixes
	if len(known) > mostListed { // as of C, whose suffixes come in every case
		known = slices.DeleteFunc(slices.Clone(known), func(s string) bool {
			return s != strings.ToLower(s) && !f.scales(s) && slices.Contains(f.suffixes, strings.ToLower(s))
		})
	}
	c.msg = "unknown suffix " + quote(suffix)
	switch len(known) {
	case 0:
		c.msg += ": " + f.Name + " has no suffixes"
	case 1:
		c.note = "; the only suffix is " + known[0]
	default:
		c.note = "; the suffixes are " + list(known, "and")
	}
}
