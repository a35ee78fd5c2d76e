package grammar

import (
	"fmt"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Difference is a kind of literal that the language's manual allows and its
// implementation rejects. The dialect still reads such a literal, but hints and
// package spell avoid it, and package lint warns of it.
type Difference struct {
	// Why is the message for users: "Rhai rejects a minus straight before a prefix".
	Why string
	// Example is one literal of this kind.
	Example string
	// Rejects reports whether a valid literal, whose value is v, is of this
	// kind. It runs on every literal that is checked, from many goroutines.
	Rejects func(lit ast.Literal, v eval.Value) bool
	// Contextual says that the literal is rejected only in some places of a
	// program. It is then avoided, but not warned of.
	Contextual bool
}

// Differences returns the kinds of valid literal that the language's
// implementation rejects, with d's options.
func (d *Dialect) Differences() []Difference { return slices.Clone(d.spec.Differences) }

// works reports whether text has a value and the implementation takes it.
func (m *machine) works(text string) bool {
	lit, v, ok := m.read(text)
	if !ok {
		return false
	}
	return !slices.ContainsFunc(m.Differences, func(d Difference) bool { return d.Rejects(lit, v) })
}

// checkDifferences holds each difference to its example.
func (m *machine) checkDifferences() error {
	for i, difference := range m.Differences {
		if difference.Why == "" || difference.Rejects == nil {
			return fmt.Errorf("difference %d is incomplete: set its Why, Example and Rejects", i+1)
		}
		lit, v, ok := m.read(difference.Example)
		if !ok {
			return fmt.Errorf("the example %.40q of difference %d is no valid literal: mend it, or declare the difference only for the options that allow it", difference.Example, i+1)
		}
		if !difference.Rejects(lit, v) {
			return fmt.Errorf("difference %d does not reject its own example %.40q: mend its Rejects or its Example", i+1, difference.Example)
		}
	}
	return nil
}
