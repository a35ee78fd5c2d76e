package examples

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// state is a lexer's state.
type state struct {
	name  string
	rules []lexer.Rule
}

// radix is the prefixes of one base, apart from a leading zero.
type radix struct {
	name     string
	base     int
	prefixes []string
	// afterZero has the rest of each prefix whose zero may be a number with a suffix.
	afterZero []string
}

// radixes puts a prefix before any shorter one that it starts with, as the first rule wins.
func (d *declaration) radixes() (all []radix) {
	for _, prefix := range filter(d.all(aPrefix), func(prefix string) bool { return prefix != "0" }) {
		base := d.bases[strings.ToLower(prefix)]
		i := slices.IndexFunc(all, func(r radix) bool { return r.base == base })
		if i < 0 {
			name, isKnown := map[int]string{2: "Binary", 8: "Octal", 10: "Denary", 16: "Hex"}[base]
			if !isKnown {
				name = fmt.Sprint("Base", base)
			}
			i, all = len(all), append(all, radix{name: name, base: base})
		}
		if slices.ContainsFunc(d.zeroSuffixes(), func(suffix string) bool { return hides(prefix, suffix) }) {
			all[i].afterZero = append(all[i].afterZero, prefix[1:])
		} else {
			all[i].prefixes = append(all[i].prefixes, prefix)
		}
	}
	startsOthers := func(r radix) int {
		return len(filter(d.all(aPrefix), func(other string) bool {
			return slices.ContainsFunc(r.prefixes, func(own string) bool { return own != other && strings.HasPrefix(other, own) })
		}))
	}
	slices.SortStableFunc(all, func(a, b radix) int { return startsOthers(a) - startsOthers(b) })
	return all
}

// anyOf is a pattern for the longest of some texts.
func anyOf(texts []string) string {
	texts = nonEmpty(texts)
	slices.SortStableFunc(texts, func(a, b string) int { return len(b) - len(a) })
	if len(texts) > 1 && len(texts[0]) == 1 && !strings.ContainsAny(strings.Join(texts, ""), `[]\^`) {
		slices.SortStableFunc(texts, func(a, b string) int { return strings.Count(b, "-") - strings.Count(a, "-") })
		return "[" + strings.Join(texts, "") + "]"
	}
	for i, text := range texts {
		texts[i] = regexp.QuoteMeta(text)
	}
	return strings.Join(texts, "|")
}

// further is a pattern for one more digit.
func (d *declaration) further(digit string) string {
	if d.separator == "" {
		return digit
	}
	return "(" + regexp.QuoteMeta(d.separator) + "?" + digit + ")"
}

// run is a pattern for one or more digits.
func (d *declaration) run(base int) string {
	digit := fmt.Sprintf("[0-%d]", base-1)
	if base > 10 {
		digit = fmt.Sprintf("[0-9a-%cA-%c]", 'a'+base-11, 'A'+base-11)
	}
	if d.separator == "" {
		return digit + "+"
	}
	return digit + d.further(digit) + "*"
}

// ruleFor returns no rule if there is no pattern.
func ruleFor(name, pattern string, action lexer.Action) []lexer.Rule {
	if pattern == "" {
		return nil
	}
	return []lexer.Rule{{Name: name, Pattern: pattern, Action: action}}
}

// lexer leaves Root at the first digit or point, so that nothing later is taken for a prefix
// or a constant.
func (d *declaration) lexer() []state {
	suffix := ruleFor("Suffix", anyOf(d.all(aSuffix)), nil)
	root := slices.Concat(ruleFor("Sign", anyOf(d.all(aSign)), nil), ruleFor("Constant", anyOf(d.all(aConstant)), nil))
	var afterZero []lexer.Rule
	var others []state
	for _, r := range d.radixes() {
		root = append(root, ruleFor(r.name, anyOf(r.prefixes), lexer.Push(r.name))...)
		afterZero = append(afterZero, ruleFor(r.name+"Letter", anyOf(r.afterZero), lexer.Push(r.name))...)
		rules := ruleFor(r.name+"Digits", d.run(r.base), nil)
		if len(nonEmpty(d.suffixesAfter(r.base))) > 0 {
			rules = append(rules, suffix...)
		}
		others = append(others, state{r.name, rules})
	}
	if d.has(decimalDigits) {
		rest := slices.Concat(suffix, d.floatRules())
		if len(afterZero) > 0 {
			others = append(others, d.zeroState(afterZero, suffix))
		}
		var toRest lexer.Action
		if len(rest) > 0 {
			others, toRest = append(others, state{"Rest", rest}), lexer.Push("Rest")
		}
		root = append(root, d.decimalRules(toRest)...)
	}
	return append([]state{{"Root", root}}, others...)
}

// zeroState tells a prefix from a suffix on a zero, which ends the literal.
func (d *declaration) zeroState(prefixes, suffix []lexer.Rule) state {
	if len(d.zeroSuffixes()) == len(nonEmpty(d.all(aSuffix))) {
		suffix = nil
	}
	hidden := ruleFor("ZeroSuffix", "("+anyOf(d.zeroSuffixes())+")$", nil)
	return state{"Zero", slices.Concat(hidden, prefixes, suffix, d.floatRules())}
}

// decimalRules are for the start of a literal that has no prefix.
func (d *declaration) decimalRules(then lexer.Action) (rules []lexer.Rule) {
	if d.has(leadingZero) || d.has(paddedFloat) {
		rules = ruleFor("Padded", "0"+d.further("[0-9]")+"+", then)
	}
	whole := "[1-9]" + d.further("[0-9]") + "*"
	if len(d.zeroSuffixes()) > 0 {
		rules = append(rules, ruleFor("Zero", "0", lexer.Push("Zero"))...)
	} else {
		whole = "0|" + whole
	}
	rules = append(rules, ruleFor("Whole", whole, then)...)
	if d.has(firstPoint) {
		rules = append(rules, ruleFor("Point", `\.`, then)...)
	}
	return rules
}

// floatRules are for what follows the whole digits of a float.
func (d *declaration) floatRules() []lexer.Rule {
	var marks []string
	if d.has(innerPoint) {
		marks = []string{"."}
	}
	if markers := d.all(aMarker); len(markers) > 0 {
		marks = slices.Concat([]string{"-", "+"}, marks, markers)
	}
	if len(marks) == 0 {
		return nil
	}
	return slices.Concat(ruleFor("Digits", d.run(10), nil), ruleFor("Mark", anyOf(marks), nil))
}
