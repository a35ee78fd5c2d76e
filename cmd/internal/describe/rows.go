package describe

// A language may have hundreds of shapes. A row gives way only to one that tells all
// about it, so that a wrong meaning is never hidden.

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
)

// row shows one shape, without a sign and with one.
type row struct {
	shape
	rule          int
	spelling      int // the place of its suffix among the rule's
	plain, signed example

	// What else the row stands for.
	suffixes  []string
	anySuffix bool
	bases     []int // its own too
}

// shapeRows returns a row for each of p's shapes, and for each type rule that only a
// pattern leads to.
func shapeRows(p *compile.Program) (rows []*row) {
	byShape := map[shape][]*row{}
	hasRow := map[int]bool{}
	for _, lit := range withLeadingZeros(p) {
		s, rule := shapeOf(lit), p.RuleFor(lit)
		if byShape[s] == nil || lit.Sign == "" && !hasRow[rule] {
			declared, _ := p.Types.RuleFor(lit)
			rows = append(rows, &row{shape: s, rule: rule, spelling: slices.Index(declared.Suffixes, lit.Suffix), bases: []int{s.base}})
			byShape[s] = append(byShape[s], rows[len(rows)-1])
			hasRow[rule] = true
		}
		r := byShape[s][max(0, slices.IndexFunc(byShape[s], func(r *row) bool { return r.rule == rule }))]
		switch {
		case lit.Sign == "" && r.plain.Text == "":
			r.plain = workTelling(p, lit)
		case lit.Sign != "" && (r.signed.Text == "" || r.signed.Sign == "+"):
			r.signed = workTelling(p, lit)
		}
	}
	return rows
}

// withLeadingZeros returns p's examples, and its integers with a zero before them. That
// need be no shape of its own, yet readers wonder about it.
func withLeadingZeros(p *compile.Program) []ast.Literal {
	examples := slices.Clone(p.Examples)
	for _, lit := range p.Examples {
		if text := speller.Respell(lit, "017", "", ""); lit.Form() == ast.PlainInteger && lit.Custom == "" && p.Accepts(text) {
			examples = append(examples, p.Example(text))
		}
	}
	return examples
}

// shownRows returns the rows that show something new, in the order for reading.
func shownRows(p *compile.Program) []*row {
	rows := shapeRows(p)
	slices.SortStableFunc(rows, compareRows)
	return mergeBases(mergeSuffixes(rows, p))
}

// mergeSuffixes leaves out a row if another suffix means the same in that shape, or if an
// earlier shape has shown its suffix with the same types.
func mergeSuffixes(rows []*row, p *compile.Program) (kept []*row) {
	type typing struct{ suffix, plain, signed string }
	isShown := map[typing]bool{}
	byShape := map[shape][]*row{}
	for _, r := range rows {
		bare := r.shape
		bare.suffix = ""
		lit := cmp.Or(r.plain, r.signed).Literal
		isOpen := p.Types.Unit(lit) != "" && p.Types.Literals[r.rule].Pattern == "" // its suffix is made up
		types := typing{r.suffix, r.plain.typeName, r.signed.typeName}
		if isOpen {
			types.suffix = "any " + lit.Scale
		}
		at := slices.IndexFunc(byShape[bare], func(other *row) bool {
			return other.plain.meaning == r.plain.meaning && other.signed.meaning == r.signed.meaning
		})
		if r.suffix == "" || byShape[bare] == nil || at < 0 && !isShown[types] {
			r.anySuffix = isOpen
			byShape[bare] = append(byShape[bare], r)
			kept = append(kept, r)
		} else if first := byShape[bare][max(0, at)]; isOpen {
			first.anySuffix = true
		} else {
			first.suffixes = append(first.suffixes, r.suffix)
		}
		isShown[types] = true
	}
	return kept
}

// mergeBases joins the rows that have the same types, and whose prefixes differ only in the
// numeral that rightly names their base, as 2# and 16# do. The nearest to 16 stays.
func mergeBases(rows []*row) (kept []*row) {
	type family struct {
		shape
		plain, signed string
	}
	distance := func(r *row) int { return max(r.base-16, 16-r.base) }
	slices.SortStableFunc(rows, func(a, b *row) int { return distance(a) - distance(b) })
	firsts := map[family]*row{}
	for _, r := range rows {
		numeral := strings.TrimLeft(strings.TrimFunc(r.prefix, isNoDigit), "0")
		key := family{r.shape, r.plain.typeName, r.signed.typeName}
		key.prefix, key.base = strings.Replace(r.prefix, numeral, "N", 1), 0
		switch {
		case numeral != strconv.Itoa(r.base):
		case firsts[key] == nil:
			firsts[key] = r
		default:
			firsts[key].bases = append(firsts[key].bases, r.base)
			continue
		}
		kept = append(kept, r)
	}
	slices.SortStableFunc(kept, compareRows)
	return kept
}

// compareRows puts integers before floats and constants, decimal first, and suffixes of
// one length as they are declared.
func compareRows(a, b *row) int {
	return cmp.Or(
		cmp.Compare(a.constant, b.constant),
		falseFirst(a.custom, b.custom),
		falseFirst(a.point || a.exponent, b.point || b.exponent),
		cmp.Compare(a.prefix, b.prefix),
		falseFirst(a.width, b.width),
		falseFirst(a.leadingZero, b.leadingZero),
		falseFirst(a.exponent, b.exponent),
		falseFirst(!a.digits, !b.digits),
		falseFirst(!a.fraction, !b.fraction),
		falseFirst(a.point, b.point),
		cmp.Compare(len(a.suffix), len(b.suffix)),
		cmp.Compare(a.rule, b.rule),
		cmp.Compare(a.spelling, b.spelling),
	)
}

func falseFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

// likewise words what else a row stands for.
func (r *row) likewise() string {
	const mostSuffixes = 4
	words := slices.Clone(r.suffixes)
	if len(words) > mostSuffixes {
		words = append(words[:mostSuffixes-1], fmt.Sprintf("and %d more", len(words)-mostSuffixes+1))
	}
	if r.anySuffix {
		words = append(words, "(any suffix)")
	}
	switch bases := slices.Sorted(slices.Values(r.bases)); {
	case len(bases) == 1:
	case bases[len(bases)-1]-bases[0] == len(bases)-1:
		words = append(words, fmt.Sprintf("bases %d to %d", bases[0], bases[len(bases)-1]))
	default:
		words = append(words, "bases "+strings.Trim(fmt.Sprint(bases), "[]"))
	}
	return strings.Join(words, " ")
}
