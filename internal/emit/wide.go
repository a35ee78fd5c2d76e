package emit

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/reader"
)

// category is a set of characters that package unicode can test for.
type category struct {
	test  string
	table *unicode.RangeTable
}

// categories do not overlap. The last stands for all other characters.
var categories = []category{
	{"unicode.IsLetter(char)", unicode.L},
	{"unicode.IsDigit(char)", unicode.Nd},
	{"unicode.Is(unicode.Nl, char)", unicode.Nl},
	{"unicode.Is(unicode.No, char)", unicode.No},
	{"unicode.Is(unicode.Mn, char)", unicode.Mn},
	{"unicode.Is(unicode.Mc, char)", unicode.Mc},
	{"unicode.Is(unicode.Pc, char)", unicode.Pc},
	{"unicode.Is(unicode.Zs, char)", unicode.Zs},
	{},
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
	starts := slices.Concat(classes.WideStarts(), categoryStarts())
	slices.Sort(starts)
	starts = slices.Compact(starts)
	for i, first := range starts[:len(starts)-1] {
		index := slices.IndexFunc(categories, func(c category) bool { return c.table == nil || unicode.Is(c.table, first) })
		all = append(all, stretch{first, starts[i+1] - 1, index, reader.FirstClass + classes.ClassOf(first)})
	}
	return all
}

// categoryStarts returns the characters beyond ASCII at which the category may change,
// and the one past the last.
func categoryStarts() []rune {
	starts := []rune{utf8.RuneSelf, unicode.MaxRune + 1}
	add := func(low, high, stride rune) {
		if stride == 1 {
			starts = append(starts, low, high+1)
			return
		}
		for char := low; char <= high; char += stride {
			starts = append(starts, char, char+1)
		}
	}
	for _, c := range categories[:len(categories)-1] {
		for _, r := range c.table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range c.table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return slices.DeleteFunc(starts, func(char rune) bool { return char < utf8.RuneSelf })
}
