package conformance

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
)

const longLine = 4096

//go:embed cases/*.jsonl
var embedded embed.FS

// Cases returns the embedded cases for a dialect with its options. They go by the
// language's name, so there are none unless a built-in language has that name.
func Cases(d *grammar.Dialect) ([]Record, error) {
	language, _, _ := strings.Cut(d.Name(), "+")
	name := "cases/" + language + ".jsonl"
	file, err := embedded.Open(name)
	if err != nil { // an embedded file can only be absent
		return nil, nil
	}
	all, err := ReadCases(name, file)
	// A user's dialect may take a built-in one's name and only some of its options.
	cases := slices.DeleteFunc(all, func(c Record) bool { return !holds(c.IfOptions, d) })
	// An adapter that chokes on a long line should answer all the others first.
	slices.SortStableFunc(cases, func(a, b Record) int { return len(a.Input)/longLine - len(b.Input)/longLine })
	return cases, err
}

// Select returns the cases whose IfOptions hold for d, in order.
//
// A condition with any word but + or - and an option of d's language excludes
// nothing, so that a slip hides no case. Such a case is kept, with a Warning.
func Select(d *grammar.Dialect, cases []Record) []Record {
	var selected []Record
	for _, c := range cases {
		err := checkCondition(c.IfOptions, d)
		switch {
		case err != nil && c.Warning != "":
			c.Warning += "; " + err.Error()
		case err != nil:
			c.Warning = err.Error()
		case !holds(c.IfOptions, d):
			continue
		}
		selected = append(selected, c)
	}
	return selected
}

func checkCondition(condition string, d *grammar.Dialect) error {
	for _, word := range strings.Fields(condition) {
		isMarked := word[0] == '+' || word[0] == '-'
		if !isMarked || !slices.Contains(d.Options(), grammar.Option(word[1:])) {
			return fmt.Errorf(`"if_options" is ignored: %s is not + or - and one of the options %v`, brief(word), d.Options())
		}
	}
	return nil
}

// holds reports whether d has each option marked + and lacks each marked -.
func holds(condition string, d *grammar.Dialect) bool {
	chosen := strings.Split(d.Name(), "+")[1:]
	for _, word := range strings.Fields(condition) {
		isNeeded := word[0] == '+'
		if slices.Contains(chosen, word[1:]) != isNeeded {
			return false
		}
	}
	return true
}
