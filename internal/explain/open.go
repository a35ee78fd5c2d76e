package explain

// Where any name is a suffix, many a slip is a literal with an odd suffix, as
// 1_000 is. No hint may turn the user's digits into one.

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/template"
)

// openSuffix returns the open suffix that a text is read with, or "".
func (d *Dialect) openSuffix(text string) string {
	if !d.hasOpenSuffix {
		return ""
	}
	lit, _, _ := d.Read(text)
	return d.Types.Unit(lit)
}

// inventsSuffix reports whether a spelling has an open suffix that was not written.
func (f *fault) inventsSuffix(spelling string) bool {
	return !strings.Contains(f.text, f.openSuffix(spelling))
}

// examplesWith returns the examples that end in a suffix, which may be an open one.
func (d *Dialect) examplesWith(suffix string) []ast.Literal {
	var examples []ast.Literal
	for i := range d.Examples {
		if e := &d.Examples[i]; e.Suffix+e.Scale == suffix {
			examples = append(examples, *e)
		}
	}
	if examples == nil && d.hasOpenSuffix {
		return template.WithUnit(d.Types, d.Examples, suffix)
	}
	return examples
}

// suffixApart explains a blank before a unit, as in "12 px".
func (f *fault) suffixApart() *cause {
	suffix := strings.TrimLeft(f.rest(), " ")
	if !f.hasOpenSuffix || f.char != ' ' || suffix == "" || !f.hasSuffix(f.before+suffix, suffix) {
		return nil
	}
	return &cause{msg: "a suffix must touch its number", repairs: []string{f.before + suffix}}
}
