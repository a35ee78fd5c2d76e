package spell

// This file proposes texts for a value. Any may be wrong: each is read back.

import (
	"cmp"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/template"
)

// group is the examples that take the same digits for a value.
type group struct {
	examples []ast.Literal
	factor   *big.Rat      // of their suffix, or nil
	width    string        // for their Width, if they have one
	wrapping []ast.Literal // those of them for which the specification defines an overflow
	pads     bool          // as in the writer
}

// candidates yields texts that may be literals for v, the most wished for first.
func (w *writer) candidates(v printed) iter.Seq[string] {
	return func(yield func(string) bool) {
		if !v.isFinite() {
			for _, e := range w.examples {
				if e.Constant != "" && !yield(e.Text) {
					return
				}
			}
		}
		// A suffix that scales is for when nothing else will do.
		groups := slices.Clone(remembered(w.groups, v.Type(), w.groupsFor))
		slices.SortStableFunc(groups, func(a, b *group) int { return compareFactors(v, a.factor, b.factor) })
		for _, base := range w.bases {
			for _, g := range groups {
				for text := range g.texts(v, base, w.options.Group) {
					if !yield(text) {
						return
					}
				}
			}
		}
	}
}

// groupsFor sorts the examples that can have a type, and drops the rest.
func (w *writer) groupsFor(t eval.Type) []*group {
	gives := make([]bool, len(w.rules.Literals))
	for i, rule := range w.rules.Literals {
		gives[i] = slices.Contains(typesOf(rule), t)
	}
	var groups []*group
	for _, e := range w.examples {
		rule := w.rules.RuleIndex(e)
		if rule < 0 {
			continue
		}
		suits := gives[rule]
		width := ""
		if e.Width != "" {
			sized, ok := w.sizedType(e, t.Bits())
			suits = ok && sized == t
			width = strconv.Itoa(t.Bits())
		}
		if !suits {
			continue
		}
		factor := w.rules.Factor(e)
		i := slices.IndexFunc(groups, func(g *group) bool { return g.factor == factor && g.width == width })
		if i < 0 {
			i = len(groups)
			groups = append(groups, &group{factor: factor, width: width, pads: w.pads})
		}
		groups[i].examples = append(groups[i].examples, e)
		if w.rules.Literals[rule].Overflow != (eval.Leniency{}) {
			groups[i].wrapping = append(groups[i].wrapping, e)
		}
	}
	for _, g := range groups {
		g.examples = template.PlainestFirst(g.examples)
	}
	return groups
}

// compareFactors puts none first, then the greatest that v is not less than,
// as people choose a unit.
func compareFactors(v printed, a, b *big.Rat) int {
	switch {
	case a == b || !v.isFinite():
		return 0
	case a == nil:
		return -1
	case b == nil:
		return 1
	}
	size := v.magnitude()
	if a.Cmp(size) <= 0 && b.Cmp(size) <= 0 {
		return b.Cmp(a)
	}
	return a.Cmp(b)
}

// texts yields the group's spellings of v in one base.
func (g *group) texts(v printed, base, groupSize int) iter.Seq[string] {
	return func(yield func(string) bool) {
		first := slices.IndexFunc(g.examples, func(e ast.Literal) bool { return e.Base == base })
		if first < 0 {
			return
		}
		separator := cmp.Or(g.examples[first].Separator, '_')
		fill := func(examples []ast.Literal, plain []template.Number, negative bool) (more bool) {
			for _, n := range styles(slices.DeleteFunc(plain, isTooLong), groupSize, separator) {
				n.Negative = negative
				n.Width = g.width
				for text := range template.Fill(examples, n) {
					if !yield(text) {
						return false
					}
				}
			}
			return true
		}

		if g.factor != nil {
			scaled := scaledNumbers(v, g.radix(base), g.factor)
			if g.pads {
				scaled = withPlacesOf(v, scaled)
			}
			fill(g.examples, scaled, v.isNegative())
			return
		}
		plain := numbers(v, g.radix(base))
		// Zeros may keep a type or a width, but are too much to pay for a lack of bounds.
		if v.Type().Bits() != 0 || !v.isConverted {
			plain = g.withLeadingZeros(plain)
		}
		if !fill(g.examples, plain, v.isNegative()) || len(g.wrapping) == 0 {
			return
		}
		if pattern, ok := bitPattern(v, base); ok {
			fill(g.wrapping, []template.Number{pattern}, false)
		}
	}
}

// withLeadingZeros adds the first number with as many digits as each longer example
// has, for a type that is chosen by their count.
func (g *group) withLeadingZeros(plain []template.Number) []template.Number {
	if len(plain) == 0 {
		return nil
	}
	for i := range g.examples {
		n := plain[0]
		if e := &g.examples[i]; e.Base == n.Base && len(e.Digits) > len(n.Digits) {
			n.Digits = template.Padded(n.Digits, len(e.Digits))
			plain = append(plain, n)
		}
	}
	return plain
}

// withPlacesOf adds the numbers that keep a decimal's places through a scale, as
// 1.30k does for 1331.20.
func withPlacesOf(v printed, plain []template.Number) []template.Number {
	_, places, _ := strings.Cut(v.text, ".")
	for _, n := range plain {
		if missing := len(places) - len(n.Fraction); missing > 0 && n.Exponent == "" && v.Type().Kind() == eval.DecimalKind {
			n.Fraction += strings.Repeat("0", missing)
			plain = append(plain, n)
		}
	}
	return plain
}

func isTooLong(n template.Number) bool { return len(n.Digits)+len(n.Fraction) > ast.MaxLength }

// radix finds what a place is worth in the exponent of the group's examples.
func (g *group) radix(base int) radix {
	i := slices.IndexFunc(g.examples, func(e ast.Literal) bool { return e.Base == base && e.Exponent != "" })
	if i < 0 {
		return radix{base: base}
	}
	exponentBase := template.ExponentBase(g.examples[i])
	for unit, power := 1, exponentBase; power <= base; unit++ {
		if power == base {
			return radix{base, unit}
		}
		power *= exponentBase
	}
	return radix{base: base}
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

// styles returns the numbers grouped and then not, in upper case and then lower.
func styles(plain []template.Number, group int, separator rune) (all []template.Number) {
	for _, size := range slices.Compact([]int{max(group, 0), 0}) {
		for _, change := range []func(string) string{strings.ToUpper, strings.ToLower} {
			for _, n := range plain {
				if n.Base > 10 {
					n.Digits, n.Fraction = change(n.Digits), change(n.Fraction)
				}
				n.Digits = separate(n.Digits, size, len(n.Digits), separator)
				n.Fraction = separate(n.Fraction, size, 0, separator)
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
	if size == 0 {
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
