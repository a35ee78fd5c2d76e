package examples

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
)

// rule is an eval.Rule.
type rule struct {
	form     ast.Form
	suffixes []string     // "" is none
	types    []numberType // the narrowest first
	isUnit   bool
}

func (r *rule) matches(form ast.Form) bool { return r.form == 0 || r.form&form != 0 }

// meaning is the eval.Rules of a language.
type meaning struct {
	rules     []rule
	scales    map[string]*big.Rat
	constants map[string]float64
}

func (g *language) meaning(faults *Faults) *meaning {
	m := &meaning{scales: map[string]*big.Rat{}, constants: map[string]float64{}}
	g.checkNames(faults)
	for _, name := range g.all(aConstant) {
		m.constants[name] = g.first[feature{aConstant, name}].constantValue()
	}
	withSuffix := map[string][]*line{}
	for _, l := range g.lines {
		withSuffix[l.suffix] = append(withSuffix[l.suffix], l)
	}
	suffixes := nonEmpty(g.all(aSuffix))
	for _, suffix := range suffixes {
		m.scales[suffix] = factorOf(withSuffix[suffix], faults)
	}
	units := m.unitsAmong(g.lines)
	for _, suffix := range append([]string{""}, suffixes...) {
		if !units[suffix] {
			delete(m.scales, suffix)
		}
		m.addRules(suffix, withSuffix[suffix], units[suffix], faults)
	}
	return m
}

func (g *language) checkNames(faults *Faults) {
	named := map[string]*line{}
	for _, l := range g.lines {
		if other := named[l.typ.name]; other == nil {
			named[l.typ.name] = l
		} else if other.typ != l.typ {
			faults.add(l, "%s names %s here, but %s on line %d: give one of them another name", l.typ.name, l.typ.kind, other.typ.kind, other.number)
		}
	}
}

// constantValue returns that of l's constant, without the literal's sign.
func (l *line) constantValue() float64 {
	if l.sign == "-" && !math.IsNaN(l.float) {
		return -l.float
	}
	return l.float
}

// factorOf returns the scale of the suffix that some lines share, which may be 1.
func factorOf(lines []*line, faults *Faults) *big.Rat {
	factor := big.NewRat(1, 1)
	i := slices.IndexFunc(lines, func(l *line) bool { return l.hasValue && !l.typ.equates(l.written(), l.size) })
	if i < 0 {
		if l := lines[0]; l.hasValue && !l.hasNumberedSuffix() && !slices.ContainsFunc(lines, func(l *line) bool { return l.size.Sign() != 0 }) {
			faults.add(l, "zero does not tell whether %s scales: add 1%[1]s and its value", l.suffix)
		}
		return factor
	}
	first := lines[i]
	factor.Quo(first.size, first.written())
	if base := first.hiddenBase(); base != 0 {
		faults.add(first, "%s may have a scale, or be in base %d: for a scale, show it on another number; for a base, %s", first, base, beyondExamples)
	}
	for _, l := range lines {
		if scaled := new(big.Rat).Mul(l.written(), factor); !l.typ.equates(scaled, l.size) {
			faults.add(l, `%s contradicts the scale of %s on line %d: write "= %s", or change that line`, l, first, first.number, inDecimal(scaled))
		}
	}
	return factor
}

// hiddenBase returns a base that gives l its value with no scale, as in 1F, 10h, 16rFF and
// 8'hFF, or zero.
func (l *line) hiddenBase() int {
	_, text := cutSign(l.literal)
	written, _ := strconv.Atoi(l.digits)
	for _, base := range []int{2, 8, 16, min(max(written, 2), 36)} {
		for _, digits := range []string{text, text[:len(text)-1], l.suffix[1:], l.suffix[min(2, len(l.suffix)):]} {
			if n, ok := new(big.Int).SetString(l.sign+digits, base); ok && l.size.Cmp(new(big.Rat).SetInt(n)) == 0 {
				return base
			}
		}
	}
	return 0
}

func inDecimal(x *big.Rat) string {
	places, isExact := x.FloatPrec()
	if !isExact {
		places = 20
	}
	return x.FloatString(places)
}

// unitsAmong returns the suffixes that scale. One whose factor is 1, such as ns, is among them if
// its line gives a value, and has a fraction or the type of another unit.
func (m *meaning) unitsAmong(lines []*line) map[string]bool {
	units, scaled := map[string]bool{}, map[numberType]bool{}
	for _, l := range lines {
		if l.suffix != "" && m.scales[l.suffix].Cmp(big.NewRat(1, 1)) != 0 {
			units[l.suffix], scaled[l.typ] = true, true
		}
	}
	for _, l := range lines {
		if l.suffix != "" && l.hasValue && (scaled[l.typ] || l.point && l.typ.isInteger()) && !l.hasNumberedSuffix() {
			units[l.suffix] = true
		}
	}
	return units
}

// addRules adds those for the lines that have one suffix, or none.
func (m *meaning) addRules(suffix string, lines []*line, isUnit bool, faults *Faults) {
	hasIntegerType := func(l *line) bool { return l.typ.isInteger() }
	byForm := map[ast.Form][]*line{}
	for _, l := range lines {
		switch {
		case l.size != nil && !l.typ.holds(l.size):
			faults.add(l, "%s is no %s: choose a type that holds it, or write error", l, l.typ.kind)
		case isUnit || suffix != "" && !slices.ContainsFunc(lines, hasIntegerType):
			byForm[0] = append(byForm[0], l)
		case l.point && l.typ.isInteger():
			faults.add(l, "%s has a point, so its type is no integer unless a suffix scales it: choose another, or %s", l, beyondExamples)
		default:
			byForm[l.form()] = append(byForm[l.form()], l)
		}
	}
	if !slices.ContainsFunc(byForm[ast.Scientific], hasIntegerType) {
		byForm[ast.Float], byForm[ast.Scientific] = slices.Concat(byForm[ast.Float], byForm[ast.Scientific]), nil
	}
	for _, form := range []ast.Form{0, ast.Integer, ast.Scientific, ast.Float} {
		if len(byForm[form]) > 0 {
			m.add(rule{form, []string{suffix}, ladderOf(byForm[form], faults), isUnit})
		}
	}
}

// add merges the rules of suffixes that mean the same. That keeps one for ast.Scientific
// before its suffix's rule for floats.
func (m *meaning) add(r rule) {
	for i, earlier := range m.rules {
		if r.form != ast.Float && earlier.form == r.form && earlier.isUnit == r.isUnit && earlier.suffixes[0] != "" && slices.Equal(earlier.types, r.types) {
			m.rules[i].suffixes = append(earlier.suffixes, r.suffixes...)
			return
		}
	}
	m.rules = append(m.rules, r)
}

// ladderOf orders the types of some lines, so that each line has the first type that holds it.
func ladderOf(lines []*line, faults *Faults) (ladder []numberType) {
	// takenBy returns a line of another type that t would take.
	takenBy := func(t numberType) int {
		return slices.IndexFunc(lines, func(l *line) bool { return l.typ != t && (l.size == nil || t.holds(l.size)) })
	}
	for len(lines) > 0 {
		var seen []numberType
		var next []*line // a line of each type that can come next
		for _, l := range lines {
			if !slices.Contains(seen, l.typ) && takenBy(l.typ) < 0 {
				next = append(next, l)
			}
			if !slices.Contains(seen, l.typ) {
				seen = append(seen, l.typ)
			}
		}
		if len(next) == 0 {
			first, other := lines[0], lines[takenBy(lines[0].typ)]
			faults.add(other, "%s is %s, but line %d makes such a literal %s: change either type, tell them apart by a suffix or a number that only the wider type holds, or %s",
				other, other.typ.name, first.number, first.typ.name, beyondExamples)
			return seen
		}
		if len(next) > 1 {
			faults.add(next[1], "a number that both %s and the %s of line %d hold could be either: add an example of one, such as %s",
				next[1].typ.name, next[0].typ.name, next[0].number, strings.TrimSpace("1"+next[0].suffix))
			return seen
		}
		ladder = append(ladder, next[0].typ)
		lines = filter(lines, func(l *line) bool { return l.typ != next[0].typ })
	}
	return ladder
}
