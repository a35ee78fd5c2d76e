package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// commonSuffixes name a type in other languages.
var commonSuffixes = []string{
	"u", "l", "ul", "ll", "ull", "n", "f", "d", "f32", "f64",
	"i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
}

// suffixes lists those that stand after the digits. The caller may change the list.
func (d *Dialect) suffixes() []string {
	d.findSuffixes.Do(func() { d.foundSuffixes = d.spellings(finalSuffix) })
	return slices.Clone(d.foundSuffixes)
}

func finalSuffix(e ast.Literal) string {
	if !endsInSuffix(e) {
		return ""
	}
	return e.Suffix
}

func (d *Dialect) scales(suffix string) bool { return d.Types.Scales[suffix] != nil }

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
func (f *fault) numberEnd(known []string) int {
	longest := f.Automaton.Reach(f.before).Longest
	end := longest
	for _, suffix := range known {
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
	known := f.suffixes()
	end := f.numberEnd(known)
	start := end
	if len(f.Types.Scales) > 0 { // a unit is often written apart
		start = len(f.text) - len(strings.TrimLeft(f.text[end:], " "))
	}
	suffix := word(f.text[start:])
	isKnown := slices.Contains(known, suffix)
	c := &cause{from: start, to: start + len(suffix)}
	if end == 0 || suffix == "" || startsWithDigit(suffix, 10) {
		return nil
	}
	if c.to < len(f.before) || isKnown && c.to == len(f.before) {
		return nil
	}

	number := f.text[:end]
	rest := f.text[c.to:]
	switch {
	case isKnown && start > end && f.Reads(number+suffix):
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
		if f.prefix == "" && f.Reads(number+".0"+suffix) {
			c.repairs = append(c.repairs, number+".0"+suffix+rest)
		}
	default:
		f.wordUnknownSuffix(c, suffix, known)
	}
	if !f.mayDrop(suffix, isKnown) {
		return c
	}
	c.repairs = append(c.repairs, f.text)
	bare := strings.TrimRight(number, string(f.Separator)) + rest
	if !f.changesValue(bare) {
		c.repairs = append(c.repairs, bare)
	}
	return c
}

func (f *fault) wordUnknownSuffix(c *cause, suffix string, known []string) {
	const mostListed = 24
	if len(known) > mostListed { // as of C, whose suffixes come in every case
		all := f.suffixes()
		known = slices.DeleteFunc(known, func(s string) bool {
			return s != strings.ToLower(s) && !f.scales(s) && slices.Contains(all, strings.ToLower(s))
		})
	}
	slices.Sort(known)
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
