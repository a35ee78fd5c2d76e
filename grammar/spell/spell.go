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
	"slices"
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Options are wishes, which are met where the dialect can spell the value so.
type Options struct {
	// Base is the base of the digits; zero means 10, as does one that the
	// dialect or its implementation lacks for this value. What decimal cannot
	// spell, such as 1/3, is written in any base that can.
	Base int
	// Group is the number of digits between separators; zero means none.
	Group int
	// OpenSuffix is a suffix for an [eval.Rule] with OpenSuffix, such as "px". A
	// value does not hold one, so no other is written. It is more than a wish:
	// without a literal that has it, there is an error.
	OpenSuffix string
}

// Value returns a literal that d reads as v. It fails if there is none, as when
// no literal of d has v's type; [Translate] chooses the type. A type that only
// an open suffix gives, such as a CSS dimension, needs [Options.OpenSuffix].
func Value(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	w, err := takeWriter(task{dialect: d, options: options, pads: true})
	if err != nil {
		return "", err
	}
	defer w.release()
	t := v.Type()
	if !slices.Contains(typesOf(w.rules.Literals...), t) && !slices.Contains(w.sizedTypes(t.Bits()), t) {
		return "", fmt.Errorf("%s has no literal of the type %q as it is declared for this value; use Translate, or convert it to one of the dialect's own types", d.Name(), t)
	}
	text, _, err := w.write(printOnce(v), false)
	return text, err
}

func typesOf(rules ...eval.Rule) []eval.Type { return eval.Rules{Literals: rules}.Types() }

// sizedTypes returns the types of the literals whose Width is bits.
func (w *writer) sizedTypes(bits int) (types []eval.Type) {
	for i := range w.examples {
		if w.examples[i].Width == "" {
			continue
		}
		t, ok := w.sizedType(w.examples[i], bits)
		if ok && !slices.Contains(types, t) {
			types = append(types, t)
		}
	}
	return types
}

// sizedType returns the type that an example would have with a Width of bits.
func (w *writer) sizedType(e ast.Literal, bits int) (t eval.Type, ok bool) {
	e.Width = strconv.Itoa(bits)
	e.Digits = "0"
	v, err := w.rules.Eval(e)
	return v.Type(), err == nil
}

// write returns the first candidate that reads back as v, or else the first that
// the implementation rejects. With anyScale, the decimal 1.5 will do for 1.50.
func (w *writer) write(v printed, anyScale bool) (text string, isRejected bool, err error) {
	lastResort := ""
	for text := range w.candidates(v) {
		lit, got, ok := w.program.Read(text)
		if !ok || got.Type() != v.Type() || got.Loss() == eval.Promoted || got.Loss() == eval.Saturated {
			continue
		}
		if w.rules.Unit(lit) != w.options.OpenSuffix {
			continue
		}
		same := anyScale && got.Equal(v.Value) || v.printsAs(got)
		if !same {
			continue
		}
		if w.program.Rejections(lit, got) == nil {
			return text, false, nil
		}
		lastResort = cmp.Or(lastResort, text)
	}
	if lastResort == "" {
		return "", false, w.noLiteral(v)
	}
	return lastResort, true, nil
}

func (w *writer) noLiteral(v printed) error {
	if w.options.OpenSuffix != "" {
		return fmt.Errorf("%s has no literal for %s with the suffix %.40q", w.dialect.Name(), v.brief(), w.options.OpenSuffix)
	}
	return fmt.Errorf("%s has no literal for %s", w.dialect.Name(), v.brief())
}

func (v printed) brief() string {
	if len(v.text) > 80 {
		return fmt.Sprintf("%.20s… (%d characters)", v.text, len(v.text))
	}
	return v.text
}
