package emit

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/reader"
)

// categories are sets of characters that package unicode can test for. They do not overlap,
// and the last stands for all other characters.
var categories = []struct{ pattern, test string }{
	{`\pL`, "unicode.IsLetter(char)"},
	{`\p{Nd}`, "unicode.IsDigit(char)"},
	{`\p{Nl}`, "unicode.Is(unicode.Nl, char)"},
	{`\p{No}`, "unicode.Is(unicode.No, char)"},
	{`\p{Mn}`, "unicode.Is(unicode.Mn, char)"},
	{`\p{Mc}`, "unicode.Is(unicode.Mc, char)"},
	{`\p{Pc}`, "unicode.Is(unicode.Pc, char)"},
	{`\p{Zs}`, "unicode.Is(unicode.Zs, char)"},
	{`(?s:.)`, ""},
}

// stretch is characters that have one category and one column.
type stretch struct {
	first, last      rune
	category, column int
}

// wideClassFunction returns the function that classifies characters beyond ASCII. A
// pattern such as \pL is hundreds of ranges, so it asks package unicode where it can.
func wideClassFunction(classes *dfa.Alphabet) string {
	stretches := stretchesOf(classes)
	usual := make([]int, len(categories)) // the column of most of a category's stretches
	counts := map[[2]int]int{}
	for _, s := range stretches {
		counts[[2]int{s.category, s.column}]++
		if counts[[2]int{s.category, s.column}] > counts[[2]int{s.category, usual[s.category]}] {
			usual[s.category] = s.column
		}
	}

	cases := ""
	for i := 0; i < len(stretches); i++ {
		s := stretches[i]
		if s.column == usual[s.category] {
			continue
		}
		for ; i+1 < len(stretches) && stretches[i+1].column == s.column; i++ {
			s.last = stretches[i+1].last
		}
		test := fmt.Sprintf("%#x <= char && char <= %#x", s.first, s.last)
		if s.first == s.last {
			test = fmt.Sprintf("char == %#x", s.first)
		}
		cases += fmt.Sprintf("case %s:\nreturn %d\n", test, s.column)
	}
	other := usual[len(usual)-1]
	tests := map[int][]string{} // by column
	for i, c := range categories {
		if usual[i] != other {
			tests[usual[i]] = append(tests[usual[i]], c.test)
		}
	}
	for _, column := range slices.Sorted(maps.Keys(tests)) {
		cases += fmt.Sprintf("case %s:\nreturn %d\n", strings.Join(tests[column], ", "), column)
	}
	if cases != "" {
		cases = "switch {\n" + cases + "}\n"
	}
	return fmt.Sprintf("func wideClass(char rune) uint8 {\n%sreturn %d\n}\n", cases, other)
}

func stretchesOf(classes *dfa.Alphabet) (all []stretch) {
	var patterns []string
	for _, c := range categories {
		patterns = append(patterns, c.pattern)
	}
	sorter, _ := dfa.Compile(patterns, nil, nil) // they are valid and small
	starts := slices.Concat(dfa.Common(classes, sorter.Alphabet).WideStarts(), []rune{unicode.MaxRune + 1})
	for i, first := range starts[:len(starts)-1] {
		category := sorter.Labels[sorter.Next(dfa.Start, sorter.ClassOf(first))]
		all = append(all, stretch{first, starts[i+1] - 1, int(category), reader.FirstClass + classes.ClassOf(first)})
	}
	return all
}
