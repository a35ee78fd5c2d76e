package examples

import (
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// typeRules returns the types, scales and constants that the lines show.
func (g *language) typeRules() eval.Rules {
	rules := eval.Rules{Scales: map[string]*big.Rat{}, Constants: map[string]float64{}}
	g.checkNames()
	for _, name := range g.all(aConstant) {
		rules.Constants[name] = g.first[feature{aConstant, name}].constantValue()
	}
	withSuffix := map[string][]*line{}
	for _, l := range g.lines {
		withSuffix[l.suffix] = append(withSuffix[l.suffix], l)
	}
	suffixes := nonEmpty(g.all(aSuffix))
	for _, suffix := range suffixes {
		if factor := factorOf(withSuffix[suffix]); factor != nil {
			rules.Scales[suffix] = factor
		}
	}
	for _, l := range g.unitsOfOne(rules.Scales) {
		rules.Scales[l.suffix] = big.NewRat(1, 1)
	}
	rules.Literals = rulesFor(withSuffix[""], false)
	for _, suffix := range suffixes {
		for _, r := range rulesFor(withSuffix[suffix], rules.Scales[suffix] != nil) {
			addRule(&rules, r)
		}
	}
	return rules
}

func (g *language) checkNames() {
	named := map[string]*line{}
	for _, l := range g.lines {
		if other := named[l.typ.Name()]; other == nil {
			named[l.typ.Name()] = l
		} else if other.typ != l.typ {
			l.blame("%s names %s here, but %s on line %d: give one of them another name", l.typ.Name(), l.kind, other.kind, other.number)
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

// factorOf returns the scale of the suffix that some lines share, or nil if none of them is scaled.
func factorOf(lines []*line) *big.Rat {
	i := slices.IndexFunc(lines, func(l *line) bool { return l.hasValue && !l.hasSize(l.written()) })
	if i < 0 {
		if l := lines[0]; l.hasValue && !l.hasNumberedSuffix() && !slices.ContainsFunc(lines, func(l *line) bool { return l.size.Sign() != 0 }) {
			l.blame("zero does not tell whether %s scales: add 1%[1]s and its value", l.suffix)
		}
		return nil
	}
	first := lines[i]
	factor := new(big.Rat).Quo(first.size, first.written())
	if base := first.hiddenBase(); base != 0 {
		first.blame("%s may have a scale, or be in base %d: for a scale, show it on another number; for a base, %s", first, base, beyondExamples)
	}
	for _, l := range lines {
		if scaled := new(big.Rat).Mul(l.written(), factor); !l.hasSize(scaled) {
			l.blame(`%s contradicts the scale of %s on line %d: write "= %s", or change that line`, l, first, first.number, inDecimal(scaled))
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

// unitsOfOne returns the lines whose suffix is a unit though it does not scale, as ns is. Such
// a line gives a value, and has a fraction or the type of another unit.
func (g *language) unitsOfOne(scales map[string]*big.Rat) []*line {
	isScaled := map[eval.Type]bool{}
	for _, l := range g.lines {
		isScaled[l.typ] = isScaled[l.typ] || scales[l.suffix] != nil
	}
	return filter(g.lines, func(l *line) bool {
		mayBeUnit := l.suffix != "" && scales[l.suffix] == nil && l.hasValue && !l.hasNumberedSuffix()
		return mayBeUnit && (isScaled[l.typ] || l.point && l.isInteger())
	})
}

// rulesFor returns those for the lines that have one suffix, or none.
func rulesFor(lines []*line, isUnit bool) (rules []eval.Rule) {
	anyInteger := slices.ContainsFunc(lines, (*line).isInteger)
	byForm := map[ast.Form][]*line{}
	for _, l := range lines {
		switch {
		case !l.fits(l.typ):
			l.blame("%s is no %s: choose a type that holds it, or write error", l, l.kind)
		case isUnit || l.suffix != "" && !anyInteger:
			byForm[0] = append(byForm[0], l)
		case l.point && l.isInteger():
			l.blame("%s has a point, so its type is no integer unless a suffix scales it: choose another, or %s", l, beyondExamples)
		default:
			byForm[l.form()] = append(byForm[l.form()], l)
		}
	}
	if !slices.ContainsFunc(byForm[ast.Scientific], (*line).isInteger) {
		byForm[ast.Float], byForm[ast.Scientific] = slices.Concat(byForm[ast.Float], byForm[ast.Scientific]), nil
	}
	for _, form := range []ast.Form{0, ast.Integer, ast.Scientific, ast.Float} {
		if ladder := ladderOf(byForm[form]); len(ladder) > 0 {
			rules = append(rules, eval.Rule{Form: form, Suffixes: nonEmpty([]string{lines[0].suffix}), Type: ladder[0], Wider: ladder[1:]})
		}
	}
	return rules
}

// addRule adds a suffix to the rule of others that mean the same. One for floats stays apart, as
// it must follow any rule of its suffix for ast.Scientific.
func addRule(rules *eval.Rules, r eval.Rule) {
	isUnit := func(r eval.Rule) bool { return rules.Scales[r.Suffixes[0]] != nil }
	for i, earlier := range rules.Literals {
		isAlike := earlier.Form == r.Form && earlier.Type == r.Type && slices.Equal(earlier.Wider, r.Wider)
		if isAlike && r.Form != ast.Float && len(earlier.Suffixes) > 0 && isUnit(earlier) == isUnit(r) {
			rules.Literals[i].Suffixes = append(earlier.Suffixes, r.Suffixes...)
			return
		}
	}
	rules.Literals = append(rules.Literals, r)
}

// ladderOf orders the types of some lines, so that each line has the first type that holds it.
func ladderOf(lines []*line) (ladder []eval.Type) {
	for len(lines) > 0 {
		var next []*line             // a line of each type that can come next
		takes := map[eval.Type]int{} // the index of a line of another type that one would take
		for _, l := range lines {
			if _, isSeen := takes[l.typ]; isSeen {
				continue
			}
			takes[l.typ] = slices.IndexFunc(lines, func(other *line) bool { return other.typ != l.typ && other.fits(l.typ) })
			if takes[l.typ] < 0 {
				next = append(next, l)
			}
		}
		if len(next) == 0 {
			first, other := lines[0], lines[takes[lines[0].typ]]
			other.blame("%s is %s, but line %d makes such a literal %s: change either type, tell them apart by a suffix or a number that only the wider type holds, or %s",
				other, other.typ.Name(), first.number, first.typ.Name(), beyondExamples)
			return nil
		}
		if len(next) > 1 {
			next[1].blame("a number that both %s and the %s of line %d hold could be either: add an example of one, such as 1%s",
				next[1].typ.Name(), next[0].typ.Name(), next[0].number, next[0].suffix)
			return nil
		}
		ladder = append(ladder, next[0].typ)
		lines = filter(lines, func(l *line) bool { return l.typ != next[0].typ })
	}
	return ladder
}
