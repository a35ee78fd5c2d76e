package examples

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// notation is a prefix other than a leading zero. Its name is that of its token, and of the
// lexer's state for its digits.
type notation struct {
	name      string
	base      int
	spellings []string // which differ in case
	// followsZero says that its zero is a token, as a zero may also be a number with a suffix.
	followsZero bool
}

var baseNames = map[int]string{2: "Binary", 8: "Octal", 10: "Denary", 16: "Hex"}

func longestFirst(a, b string) int { return len(b) - len(a) }

// notations puts the longest first, as the first rule that matches wins.
func (d *declaration) notations() (all []notation) {
	prefixes := filter(d.all(aPrefix), func(prefix string) bool { return prefix != "0" })
	slices.SortStableFunc(prefixes, longestFirst)
	for len(prefixes) > 0 {
		first := prefixes[0]
		n := notation{base: d.baseOf(first), followsZero: first[0] == '0' && len(d.zeroSuffixes()) > 0}
		n.name = cmp.Or(baseNames[n.base], fmt.Sprint("Base", n.base))
		for slices.ContainsFunc(all, func(other notation) bool { return other.name == n.name }) {
			n.name = "Other" + n.name
		}
		isSpelling := func(prefix string) bool { return strings.EqualFold(prefix, first) }
		n.spellings, prefixes = filter(prefixes, isSpelling), slices.DeleteFunc(prefixes, isSpelling)
		all = append(all, n)
	}
	return all
}

// anyOf is a pattern for the longest of some texts.
func anyOf(texts []string) string {
	texts = nonEmpty(texts)
	slices.SortStableFunc(texts, longestFirst)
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
	if d.separator() == "" {
		return digit
	}
	return "(" + regexp.QuoteMeta(d.separator()) + "?" + digit + ")"
}

// run is a pattern for one or more digits.
func (d *declaration) run(base int) string {
	digit := fmt.Sprintf("[0-%d]", base-1)
	if base > 10 {
		digit = fmt.Sprintf("[0-9a-%cA-%c]", 'a'+base-11, 'A'+base-11)
	}
	if d.separator() == "" {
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
func (d *declaration) lexer() lexer.Rules {
	suffix := ruleFor("Suffix", anyOf(d.all(aSuffix)), nil)
	states := lexer.Rules{}
	add := func(state string, rules ...[]lexer.Rule) {
		states[state] = append(states[state], slices.Concat(rules...)...)
	}
	add("Root", ruleFor("Sign", anyOf(d.all(aSign)), nil), ruleFor("Constant", d.constants(), nil))
	zeroSuffixes := d.zeroSuffixes()
	if len(zeroSuffixes) > 0 { // the end of the literal tells them from a prefix
		add("Zero", ruleFor("ZeroSuffix", "("+anyOf(zeroSuffixes)+")$", nil))
	}
	for _, n := range d.notations() {
		state := "Root"
		if n.followsZero {
			state = "Zero"
			for i, prefix := range n.spellings {
				n.spellings[i] = prefix[1:]
			}
		}
		add(state, ruleFor(n.name, anyOf(n.spellings), lexer.Push(n.name)))
		add(n.name, ruleFor(n.name+"Digits", d.run(n.base), nil))
		if len(nonEmpty(d.suffixesAfter(n.base))) > 0 {
			add(n.name, suffix)
		}
	}
	if len(zeroSuffixes) > 0 {
		if len(zeroSuffixes) < len(nonEmpty(d.all(aSuffix))) {
			add("Zero", suffix)
		}
		add("Zero", d.floatRules())
	}
	switch rest := slices.Concat(suffix, d.floatRules()); {
	case !d.has(decimalDigits):
	case len(rest) == 0:
		add("Root", d.decimalRules(nil))
	default:
		add("Root", d.decimalRules(lexer.Push("Rest")))
		add("Rest", rest)
	}
	return states
}

// constants is a pattern for them. It needs the end of the literal if one starts a prefix.
func (d *declaration) constants() string {
	for _, name := range d.all(aConstant) {
		if slices.ContainsFunc(d.all(aPrefix), func(prefix string) bool { return strings.HasPrefix(prefix, name) }) {
			return "(" + anyOf(d.all(aConstant)) + ")$"
		}
	}
	return anyOf(d.all(aConstant))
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
