package conformance

import (
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
)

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
