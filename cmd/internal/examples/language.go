package examples

import (
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
)

// feature is one thing that an example can switch on, such as the sign "-".
type feature struct{ kind, text string }

const (
	aSign      = "sign"
	aConstant  = "constant"
	aPrefix    = "prefix"
	aSeparator = "separator"
	aMarker    = "marker"
	aSuffix    = "suffix"
)

var (
	decimalDigits = feature{kind: "decimal digits"}
	innerPoint    = feature{kind: "a point between digits"}
	firstPoint    = feature{kind: "a point first"}
	lastPoint     = feature{kind: "a point last"}
	paddedFloat   = feature{kind: "a leading zero in a float"}
	leadingZero   = feature{aPrefix, "0"}
)

func (r *reading) features() (shown []feature) {
	show := func(f feature, isShown bool) {
		if isShown {
			shown = append(shown, f)
		}
	}
	isPaddedFloat := r.prefix == "0" && r.form() != ast.Integer
	show(feature{aSign, r.sign}, r.sign != "")
	show(feature{aConstant, r.constant}, r.constant != "")
	show(feature{aPrefix, r.prefix}, r.prefix != "" && !isPaddedFloat)
	show(paddedFloat, isPaddedFloat)
	show(decimalDigits, r.constant == "" && (r.prefix == "" || r.prefix == "0"))
	show(feature{aSeparator, r.separator}, r.separator != "")
	show(innerPoint, r.point)
	show(firstPoint, r.point && r.digits == "")
	show(lastPoint, r.point && r.fraction == "")
	show(feature{aMarker, r.marker}, r.marker != "")
	return append(shown, feature{aSuffix, r.suffix})
}

// language is what the lines of a file show.
type language struct {
	lines    []*line // those that are settled
	features []feature
	first    map[feature]*line
}

func (g *language) has(f feature) bool { return g.first[f] != nil }

// separator returns "" if there is none.
func (g *language) separator() string { return strings.Join(g.all(aSeparator), "") }

// baseOf returns zero for a prefix that no line shows.
func (g *language) baseOf(prefix string) int {
	if l := g.first[feature{aPrefix, prefix}]; l != nil {
		return l.base
	}
	return 0
}

// all returns the texts of one kind of feature, in the order in which they are shown.
func (g *language) all(kind string) (texts []string) {
	for _, f := range g.features {
		if f.kind == kind {
			texts = append(texts, f.text)
		}
	}
	return texts
}

// learn settles each line's reading. A line that is unclear by itself waits for the others.
func learn(lines []*line) *language {
	g := &language{first: map[feature]*line{}}
	unclear := filter(lines, func(l *line) bool { return !l.isError && l.fault == nil })
	for before := -1; before < len(g.lines); {
		before = len(g.lines)
		for _, l := range unclear {
			l.fault = g.settle(l)
		}
		settled := filter(unclear, func(l *line) bool { return l.fault == nil })
		unclear = filter(unclear, func(l *line) bool { return l.fault != nil })
		for _, l := range settled {
			g.add(l)
		}
	}
	slices.SortFunc(g.lines, func(a, b *line) int { return a.number - b.number })
	g.checkOverlaps()
	return g
}

func (g *language) add(l *line) {
	for _, f := range g.features {
		other := g.first[f]
		switch {
		case f.kind == aSeparator && l.separator != "" && l.separator != f.text:
			l.blame("the separator %s contradicts the %s of line %d: a language has one, so change either line", l.separator, f.text, other.number)
		case f.kind == aPrefix && strings.EqualFold(f.text, l.prefix) && l.form() == ast.Integer && l.base != other.base:
			l.blame("%s is in base %d, but %s on line %d is in base %d: change either value", l, l.base, other, other.number, other.base)
		}
	}
	if l.fault != nil {
		return
	}
	g.lines = append(g.lines, l)
	for _, f := range l.features() {
		if !g.has(f) {
			g.features, g.first[f] = append(g.features, f), l
		}
	}
}

// checkOverlaps finds a text that the features would give two meanings, as a suffix e3 does
// beside the marker e.
func (g *language) checkOverlaps() {
	const overlap = "%s would mean two things, by this line and by line %d; " + beyondExamples
	for _, f := range g.features {
		start := map[string]string{aPrefix: f.text, aConstant: f.text, aSuffix: "0" + f.text, aMarker: "0" + f.text + "1"}[f.kind]
		for _, prefix := range g.all(aPrefix) {
			other := g.first[feature{aPrefix, prefix}]
			if rest, ok := strings.CutPrefix(start, prefix); ok && startsWithDigit(rest, other.base) {
				g.first[f].blame(overlap, start, other.number)
			}
		}
		if parts := exponentShape.FindStringSubmatch(f.text); f.kind == aSuffix && parts != nil && g.has(feature{aMarker, parts[1]}) {
			g.first[f].blame(overlap, "1"+f.text, g.first[feature{aMarker, parts[1]}].number)
		}
	}
}

// linesThatAllow names those whose features make up a literal.
func (g *language) linesThatAllow(literal string) string {
	sign, text := cutSign(literal)
	for _, r := range append(readingsOf(literal), reading{sign: sign, constant: text}) {
		var numbers []string
		for _, l := range g.lines {
			if slices.ContainsFunc(r.features(), func(f feature) bool { return g.first[f] == l }) {
				numbers = append(numbers, strconv.Itoa(l.number))
			}
		}
		if !slices.ContainsFunc(r.features(), func(f feature) bool { return !g.has(f) }) {
			return "line " + strings.Join(numbers, " and line ")
		}
	}
	return "the other lines"
}

func filter[T any](all []T, keeps func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !keeps(x) })
}

func nonEmpty(texts []string) []string {
	return filter(texts, func(text string) bool { return text != "" })
}
