// Package spell writes values as literals of any dialect, a user's too.
//
// It knows no syntax. It tries the dialect's own kinds of literal, and returns a
// spelling only after the dialect has read it back to the same type and bits.
// It avoids what the language's implementation rejects, as listed by
// [grammar.Dialect.Differences], unless the value has no other spelling.
package spell

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/template"
)

// Options are wishes, which are met where the dialect can spell the value so.
type Options struct {
	// Base is the base of the digits; zero means 10, as does one that the
	// dialect or its implementation lacks for this value.
	Base int
	// Group is the number of digits between separators; zero means none.
	Group int
}

// Value returns a literal that d reads as v. It fails if there is none, as when
// no literal of d has v's type; [Translate] chooses the type.
func Value(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	if err := d.Build(); err != nil {
		return "", err
	}
	if !slices.Contains(literalTypes(d), v.Type()) {
		return "", fmt.Errorf("%s has no literal of the type %q as it is declared for this value; use Translate, or convert it to one of the dialect's own types", d.Name(), v.Type())
	}
	want := v.String()
	lastResort := ""
	for text := range candidates(d.Examples(), v, options) {
		if !d.Accepts(text) {
			continue
		}
		got, err := d.Eval(text)
		if err != nil || got.Type() != v.Type() || got.Loss() == eval.Promoted || got.String() != want {
			continue
		}
		if !isRejected(d, text, got) {
			return text, nil
		}
		lastResort = cmp.Or(lastResort, text)
	}
	if lastResort == "" {
		return "", fmt.Errorf("%s has no literal for %s", d.Name(), brief(v))
	}
	return lastResort, nil
}

// isRejected reports whether d's implementation rejects a valid text, whose value is v.
func isRejected(d *grammar.Dialect, text string, v eval.Value) bool {
	differences := d.Differences()
	if len(differences) == 0 {
		return false
	}
	lit, _ := d.Parse(text) // it has a value
	return slices.ContainsFunc(differences, func(known grammar.Difference) bool { return known.Rejects(lit, v) })
}

// candidates yields texts that may be literals for v, the most wished for first.
func candidates(examples []ast.Literal, v eval.Value, options Options) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, e := range examples {
			if e.Constant != "" && !isFinite(v) && !yield(e.Text) {
				return
			}
		}
		for _, base := range bases(examples, options.Base) {
			i := slices.IndexFunc(examples, func(e ast.Literal) bool { return e.Base == base })
			if i < 0 {
				continue
			}
			separator := cmp.Or(examples[i].Separator, '_')
			for _, n := range styles(numbers(v, base), options.Group, separator) {
				for text := range template.Fill(examples, n) {
					if !yield(text) {
						return
					}
				}
			}
		}
	}
}

// bases lists the bases to try, each once. Hexadecimal follows decimal, for an
// integer whose decimal digits are too many.
func bases(examples []ast.Literal, wish int) []int {
	all := []int{cmp.Or(wish, 10)}
	add := func(base int) {
		if !slices.Contains(all, base) {
			all = append(all, base)
		}
	}
	add(10)
	add(16)
	for _, e := range examples {
		add(e.Base)
	}
	return all
}

func literalTypes(d *grammar.Dialect) []eval.Type {
	return eval.Rules{Literals: d.Rules().Literals}.Types()
}

func brief(v eval.Value) string {
	text := v.String()
	if len(text) > 80 {
		return fmt.Sprintf("%.20s… (%d characters)", text, len(text))
	}
	return text
}

// styles returns the numbers grouped and then not, in upper case and then lower.
func styles(plain []template.Number, group int, separator rune) (all []template.Number) {
	for _, size := range slices.Compact([]int{max(group, 0), 0}) {
		for _, change := range []func(string) string{strings.ToUpper, strings.ToLower} {
			for _, n := range plain {
				n.Digits = separate(change(n.Digits), size, len(n.Digits), separator)
				n.Fraction = separate(change(n.Fraction), size, 0, separator)
				if !slices.Contains(all, n) {
					all = append(all, n)
				}
			}
		}
	}
	// Where the base follows the digits, a letter cannot come first: 0FFh.
	for _, n := range all {
		if n.Digits[0] > '9' {
			n.Digits = "0" + n.Digits
			all = append(all, n)
		}
	}
	return all
}

// separate groups digits outward from the point, which stands at the given index.
func separate(digits string, size, point int, separator rune) string {
	var out strings.Builder
	for i := range len(digits) {
		if size > 0 && i > 0 && (i-point)%size == 0 {
			out.WriteRune(separator)
		}
		out.WriteByte(digits[i])
	}
	return out.String()
}
