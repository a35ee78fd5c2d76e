package describe

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
)

// Shapes returns a row for each kind of literal, in the order for reading.
func Shapes(p *compile.Program) []*Row {
	rows, variants := splitVariants(shapeRows(p))
	rows, open := thinOpenSuffixes(rows, p)
	rows = mergeBases(mergeSuffixes(rows))
	sortForReading(rows)
	rows = mergeScales(mergeTypeSuffixes(rows), p)
	noteOpenSuffixes(rows, open)
	rows = append(rows, variants...)
	sortForReading(rows)
	return rows
}

// thinOpenSuffixes keeps the first row of those that differ only in a made-up
// suffix. It also returns the made-up suffixes that are left.
func thinOpenSuffixes(rows []*Row, p *compile.Program) (kept []*Row, open map[string]bool) {
	open = map[string]bool{}
	shown := map[family]bool{}
	for _, row := range rows {
		lit := cmp.Or(row.Plain, row.Signed).Literal
		if p.Types.Unit(lit) != "" {
			key := family{shape: row.withSuffix(lit.Scale), rule: p.Types.RuleIndex(lit)}
			if shown[key] {
				continue
			}
			shown[key] = true
			open[row.suffix] = p.Types.Literals[key.rule].Pattern == ""
		}
		kept = append(kept, row)
	}
	return kept, open
}

// noteOpenSuffixes marks the rows in which one made-up suffix stands for all.
func noteOpenSuffixes(rows []*Row, open map[string]bool) {
	isOpen := func(suffix string) bool { return open[suffix] }
	for _, row := range rows {
		row.AnySuffix = isOpen(row.suffix) || slices.ContainsFunc(row.OtherSuffixes, isOpen)
		row.OtherSuffixes = slices.DeleteFunc(row.OtherSuffixes, isOpen)
	}
}

// Type is one of a language's types.
type Type struct {
	Names string // its own, and then its aliases
	Range string
	// IsHost says that no literal has the type.
	IsHost bool
}

// Types lists a language's types, those of literals first.
func Types(rules eval.Rules) []Type {
	ofLiterals := eval.Rules{Literals: rules.Literals}.Types()
	var types []Type
	for _, t := range rules.Types() {
		shown := Type{Names: t.Name(), Range: rangeOf(t), IsHost: !slices.Contains(ofLiterals, t)}
		for _, alias := range slices.Sorted(maps.Keys(rules.Aliases)) {
			if rules.Aliases[alias] == t {
				shown.Names += ", " + alias
			}
		}
		types = append(types, shown)
	}
	// Two types may differ in nothing that is shown, such as the sign of zero.
	return slices.Compact(types)
}

func rangeOf(t eval.Type) string {
	if before, after, limited := t.Limits(); limited {
		return fmt.Sprintf("%d digits before the point, and %d after", before, after)
	}
	least, greatest, ok := t.Range()
	if !ok {
		return "unbounded"
	}
	return abridgeNumber(least.String()) + " to " + abridgeNumber(greatest.String())
}

// abridgeNumber cuts the middle from a long number, and so keeps any exponent.
func abridgeNumber(number string) string {
	const longest, head, tail = 48, 16, 10
	if len(number) <= longest {
		return number
	}
	start := number[:head]
	end := number[len(number)-tail:]
	digits := strings.TrimPrefix(number, "-")
	if strings.ContainsFunc(digits, isNoDigit) {
		return start + "…" + end
	}
	return fmt.Sprintf("%s…%s (%d digits)", start, end, len(digits))
}
