package describe

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/numlit/numlit/eval"
)

// typeRows lists a language's types with their aliases and ranges, those of literals first.
func typeRows(rules eval.Rules) (rows [][]string) {
	ofLiterals := eval.Rules{Literals: rules.Literals}.Types()
	for _, t := range rules.Types() {
		names, limits := t.Name(), rangeOf(t)
		for _, alias := range slices.Sorted(maps.Keys(rules.Aliases)) {
			if rules.Aliases[alias] == t {
				names += ", " + alias
			}
		}
		if !slices.Contains(ofLiterals, t) {
			limits += " (no literal has this type)"
		}
		rows = append(rows, []string{names, limits})
	}
	// Two types may differ in nothing that is shown, such as the sign of zero.
	return slices.CompactFunc(rows, slices.Equal)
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
