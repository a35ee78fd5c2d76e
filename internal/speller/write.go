package speller

import (
	"cmp"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Options are those of grammar/spell.
type Options struct {
	Base       int
	Group      int
	OpenSuffix string
}

// writer writes one value.
type writer struct {
	*Speller
	*catalog
	Options
}

// Write returns a literal that reads back as v, in v's own type.
func (s *Speller) Write(v eval.Value, options Options) (string, error) {
	w, own := &writer{s, s.catalogFor(options.OpenSuffix), options}, printOnce(v)
	if text, _ := w.write(own, false); text != "" {
		return text, nil
	}
	return "", fmt.Errorf("%w of the type %s", w.noLiteral(own), v.Type())
}

// write returns the first candidate that reads back as v, or else the first that
// the implementation rejects. With anyScale, the decimal 1.5 will do for 1.50.
func (w *writer) write(v printed, anyScale bool) (text string, isRejected bool) {
	lastResort := ""
	for text := range w.candidates(v) {
		lit, got, ok := w.Read(text)
		if !ok || got.Type() != v.Type() || got.Loss() == eval.Promoted || got.Loss() == eval.Saturated {
			continue
		}
		same := anyScale && got.Equal(v.Value) || v.printsAs(got)
		if !same || w.Rules.Unit(lit) != w.OpenSuffix {
			continue
		}
		if !w.Rejects(lit, got) {
			return text, false
		}
		lastResort = cmp.Or(lastResort, text)
	}
	return lastResort, lastResort != ""
}

func (w *writer) noLiteral(v printed) error {
	if w.OpenSuffix != "" {
		return fmt.Errorf("%s has no literal for %s with the suffix %.40q", w.Name, v.brief(), w.OpenSuffix)
	}
	return fmt.Errorf("%s has no literal for %s", w.Name, v.brief())
}

// candidates yields texts that may be literals for v, the most wished for first.
func (w *writer) candidates(v printed) iter.Seq[string] {
	return func(yield func(string) bool) {
		models := w.modelsOf(v.Type())
		for _, m := range models {
			if m.Constant != "" && !v.isFinite() && !yield(m.Text) {
				return
			}
		}
		for group := range w.groups(models, v) {
			for text := range fill(group, w.styles(numerals(v, group), group[0])) {
				if !yield(text) {
					return
				}
			}
			wrapping := filter(group, func(m *model) bool { return m.wraps && m.factor == nil })
			for text := range fill(wrapping, w.styles(bitPattern(v, group[0].Base), group[0])) {
				if !yield(text) {
					return
				}
			}
		}
	}
}

// modelsOf returns the models that can have a type.
func (w *writer) modelsOf(t eval.Type) []*model {
	sized := filter(w.withWidth(t.Bits()), func(m *model) bool { return m.types[0] == t })
	return append(slices.Clip(w.byType[t]), sized...)
}

// withWidth returns the models that have a Width, with so many bits in its place.
func (w *writer) withWidth(bits int) (models []*model) {
	for _, m := range w.sized {
		resized := *m
		resized.Width = strconv.Itoa(bits)
		resized.Text = strings.Replace(m.Text, m.Width, resized.Width, 1) // it comes before any other digits
		zero := resized.Literal
		zero.Digits = "0"
		if v, err := w.Rules.Eval(zero); err == nil {
			resized.types = []eval.Type{v.Type()}
			models = append(models, &resized)
		}
	}
	return models
}

// groups yields the models that take the same digits for v: those of one base and one factor.
func (w *writer) groups(models []*model, v printed) iter.Seq[[]*model] {
	var factors []*big.Rat
	for _, m := range models {
		if !slices.Contains(factors, m.factor) {
			factors = append(factors, m.factor)
		}
	}
	slices.SortStableFunc(factors, v.compareFactors)
	return func(yield func([]*model) bool) {
		// Hexadecimal follows decimal, for an integer whose decimal digits are too many.
		for _, base := range distinct(append([]int{cmp.Or(w.Base, 10), 10, 16}, w.bases...)) {
			for _, factor := range factors {
				group := filter(models, func(m *model) bool { return m.Base == base && m.factor == factor })
				if len(group) > 0 && !yield(group) {
					return
				}
			}
		}
	}
}

// compareFactors puts none first, then the greatest that v is not less than,
// as people choose a unit.
func (v printed) compareFactors(a, b *big.Rat) int {
	switch {
	case a == b || !v.isFinite():
		return 0
	case a == nil:
		return -1
	case b == nil:
		return 1
	case a.Cmp(v.magnitude()) <= 0 && b.Cmp(v.magnitude()) <= 0:
		return b.Cmp(a)
	}
	return a.Cmp(b)
}

// styles returns the numerals grouped and then not, in upper case and then lower.
func (w *writer) styles(plain []Numeral, m *model) (all []Numeral) {
	separator := cmp.Or(m.Separator, '_')
	plain = filter(plain, func(n Numeral) bool { return len(n.Digits)+len(n.Fraction) <= ast.MaxLength })
	for _, size := range slices.Compact([]int{w.Group, 0}) {
		for _, change := range []func(string) string{strings.ToUpper, strings.ToLower} {
			for _, n := range plain {
				if n.Base > 10 {
					n.Digits, n.Fraction = change(n.Digits), change(n.Fraction)
				}
				n.Digits = separate(n.Digits, size, len(n.Digits), separator)
				n.Fraction = separate(n.Fraction, size, 0, separator)
				all = append(all, n)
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
	return distinct(all)
}

// separate groups digits outward from the point, which stands at the given index.
func separate(digits string, size, point int, separator rune) string {
	if size <= 0 {
		return digits
	}
	var out strings.Builder
	for i := range len(digits) {
		if i > 0 && (i-point)%size == 0 {
			out.WriteRune(separator)
		}
		out.WriteByte(digits[i])
	}
	return out.String()
}
