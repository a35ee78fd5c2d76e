package describe

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/internal/compile"
)

// A language may have hundreds of shapes. Rows merge only where the one that
// stays tells all about the others, so that a wrong meaning is never hidden.

// family is what rows that merge have in common.
type family struct {
	shape
	plain, signed Meaning
	rule          int
}

// merge lets the first row of each family stand for the later ones. familyOf
// reports false for a row that must stay by itself.
func merge(rows []*Row, familyOf func(*Row) (family, bool)) (kept []*Row) {
	shown := map[family]*Row{}
	for _, row := range rows {
		key, merges := familyOf(row)
		switch first := shown[key]; {
		case !merges:
			kept = append(kept, row)
		case first == nil:
			shown[key] = row
			kept = append(kept, row)
		case first.suffix == row.suffix:
			first.Bases = append(first.Bases, row.base)
		default:
			first.OtherSuffixes = slices.Concat(first.OtherSuffixes, []string{row.suffix}, row.OtherSuffixes)
		}
	}
	return kept
}

func (s shape) withSuffix(suffix string) shape {
	s.suffix = suffix
	return s
}

// mergeSuffixes joins the rows whose suffixes differ only in the case or the
// order of their letters, and mean the same.
func mergeSuffixes(rows []*Row) []*Row {
	slices.SortStableFunc(rows, func(a, b *Row) int { return cmp.Compare(b.suffix, a.suffix) }) // lower case first
	return merge(rows, func(row *Row) (family, bool) {
		letters := []rune(strings.ToLower(row.suffix))
		slices.Sort(letters)
		return family{shape: row.withSuffix(string(letters)), plain: row.Plain.Meaning, signed: row.Signed.Meaning}, true
	})
}

// mergeTypeSuffixes drops a row whose suffix gives the types that an earlier row
// has shown for it, and the values that its shape has with no suffix.
func mergeTypeSuffixes(rows []*Row) []*Row {
	type typing struct{ suffix, plain, signed string }
	explained := map[typing]bool{}
	hasBareRow := map[family]bool{}
	return merge(rows, func(row *Row) (family, bool) {
		key := family{shape: row.withSuffix(""), plain: Meaning{Value: row.Plain.Value}, signed: Meaning{Value: row.Signed.Value}}
		types := typing{row.suffix, row.Plain.Type, row.Signed.Type}
		merges := row.suffix == "" || hasBareRow[key] && explained[types]
		hasBareRow[key] = hasBareRow[key] || row.suffix == ""
		explained[types] = true
		return key, merges
	})
}

// mergeScales shows each suffix that scales in the first shape that has it. In a
// later shape, one such suffix stands for the others of its type rule.
func mergeScales(rows []*Row, p *compile.Program) []*Row {
	explained := map[string]bool{}
	return merge(rows, func(row *Row) (family, bool) {
		lit := row.example().Literal
		scale := cmp.Or(lit.Scale, lit.Suffix)
		merges := p.Types.Factor(lit) != nil && explained[scale]
		explained[scale] = true
		return family{shape: row.withSuffix(""), rule: p.Types.RuleIndex(lit)}, merges
	})
}

// mergeBases joins the rows whose prefixes differ only in the numeral that
// rightly names their base, as 2# and 16# do, and that have the same types.
func mergeBases(rows []*Row) []*Row {
	const preferred = 16
	distance := func(row *Row) int { return max(row.base-preferred, preferred-row.base) }
	slices.SortStableFunc(rows, func(a, b *Row) int { return distance(a) - distance(b) })
	return merge(rows, func(row *Row) (family, bool) {
		numeral := strings.TrimLeft(strings.TrimFunc(row.prefix, isNoDigit), "0")
		key := family{shape: row.shape, plain: Meaning{Type: row.Plain.Type}, signed: Meaning{Type: row.Signed.Type}}
		key.prefix = strings.Replace(row.prefix, numeral, "N", 1)
		key.base = 0
		return key, numeral == strconv.Itoa(row.base)
	})
}

// sortForReading puts integers before floats and constants, and decimal first.
func sortForReading(rows []*Row) {
	slices.SortStableFunc(rows, func(a, b *Row) int {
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
			cmp.Compare(a.suffix, b.suffix),
		)
	})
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
