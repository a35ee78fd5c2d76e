// Package speller writes numbers as literals of a dialect. It knows no syntax: it
// puts digits into the dialect's examples, and keeps the first text that reads back.
//
//	speller.go    the examples, and how given digits are spelled
//	respell.go    putting digits into one example
//	translate.go  the type that a value gets
//	write.go      the texts that are tried for a value of that type
//	numerals.go   the ways to arrange its digits
//	figures.go    those digits, in any base
package speller

import (
	"cmp"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Dialect is what a speller needs of a dialect.
type Dialect struct {
	Name     string
	Examples []ast.Literal
	Rules    *eval.Rules
	// Read returns a text's parts and value, if it has them.
	Read func(text string) (ast.Literal, eval.Value, bool)
	// Rejects reports whether the language's implementation rejects a valid literal.
	Rejects func(ast.Literal, eval.Value) bool
}

// Speller is immutable.
type Speller struct {
	Dialect
	plain *catalog // of the examples with no open suffix
	open  []ast.Literal
}

// model is an example, with what its type rule says of it.
type model struct {
	ast.Literal
	types  []eval.Type
	factor *big.Rat // of its suffix and scale, or nil
	wraps  bool     // the specification defines its overflow
}

// catalog holds the models that have one open suffix, or none. Each list has the
// plainest first.
type catalog struct {
	types    []eval.Type // in the order of their rules
	bases    []int
	byType   map[eval.Type][]*model
	bySuffix map[string][]*model
	sized    []*model // these have a Width, which decides their type, and are in no other list
}

// New sorts a dialect's examples.
func New(d Dialect) *Speller {
	// Those with a sign go by length, so that -1 comes before 10r-1.
	signedLength := func(e ast.Literal) int { return len(e.Sign) * len(e.Text) }
	examples := slices.SortedStableFunc(slices.Values(d.Examples), func(a, b ast.Literal) int { return signedLength(a) - signedLength(b) })

	s := &Speller{Dialect: d}
	var plain []ast.Literal
	stems := map[string]bool{} // many examples differ only in their open suffix
	for _, e := range examples {
		if d.Rules.Unit(e) == "" {
			plain = append(plain, e)
		} else if stem := withSuffix(e, "").Text; !stems[stem] {
			stems[stem] = true
			s.open = append(s.open, e)
		}
	}
	s.plain = s.newCatalog(plain)
	return s
}

func withSuffix(e ast.Literal, suffix string) ast.Literal {
	at := strings.LastIndex(e.Text, e.Suffix)
	e.Text = e.Text[:at] + suffix + e.Text[at+len(e.Suffix):]
	e.Suffix = suffix
	return e
}

func (s *Speller) catalogFor(openSuffix string) *catalog {
	if openSuffix == "" {
		return s.plain
	}
	var examples []ast.Literal
	for _, e := range s.open {
		if e = withSuffix(e, openSuffix); s.Rules.Unit(e) == openSuffix {
			examples = append(examples, e)
		}
	}
	return s.newCatalog(examples)
}

func (s *Speller) newCatalog(examples []ast.Literal) *catalog {
	c := &catalog{byType: map[eval.Type][]*model{}, bySuffix: map[string][]*model{}}
	used := make([][]eval.Type, len(s.Rules.Literals))
	for _, e := range examples {
		rule := s.Rules.RuleIndex(e)
		if used[rule] == nil {
			used[rule] = eval.Rules{Literals: s.Rules.Literals[rule : rule+1]}.Types()
		}
		m := &model{e, used[rule], s.Rules.Factor(e), s.Rules.Literals[rule].Overflow != eval.Leniency{}}
		c.bases = append(c.bases, e.Base)
		if e.Width != "" {
			c.sized = append(c.sized, m)
			continue
		}
		c.bySuffix[e.Suffix+e.Scale] = append(c.bySuffix[e.Suffix+e.Scale], m)
		for _, t := range m.types {
			c.byType[t] = append(c.byType[t], m)
		}
	}
	c.types = distinct(slices.Concat(used...))
	c.bases = distinct(c.bases)
	return c
}

func distinct[T comparable](all []T) (firsts []T) {
	for _, item := range all {
		if !slices.Contains(firsts, item) {
			firsts = append(firsts, item)
		}
	}
	return firsts
}

func filter[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(item T) bool { return !keep(item) })
}

// fill yields each numeral in the spelling of each model that has its sign, base and
// parts, and no others. Any text may be wrong, so the caller reads it back.
func fill(models []*model, numerals []Numeral) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, n := range numerals {
			for _, m := range models {
				if !m.takes(&n) {
					continue
				}
				for _, text := range Respellings(m.Literal, n.Digits, n.Fraction, n.Exponent) {
					if !yield(text) {
						return
					}
				}
			}
		}
	}
}

func (m *model) takes(n *Numeral) bool {
	switch {
	case m.Base != n.Base, m.Sign == "+", (m.Sign == "-") != n.Negative, m.Digits == "", m.Custom != "":
		return false
	case m.Point != (n.Fraction != ""), m.Point != (m.Fraction != ""):
		return false
	}
	return (m.Exponent == "") == (n.Exponent == "")
}

// Spell returns a literal that has n's digits and a suffix, or else the same number in
// plain decimal. The implementation takes it, and it is at most rounded: Java's
// 0xFFFFFFFF, which is -1, will not do. It returns "" if there is none.
func (s *Speller) Spell(n Numeral, suffix string) string {
	models := s.plain.bySuffix[suffix]
	if models == nil {
		for i := range s.open {
			if e := &s.open[i]; e.Base == n.Base || e.Base == 10 {
				models = append(models, &model{Literal: withSuffix(*e, suffix)})
			}
		}
	}
	if models == nil {
		return ""
	}
	if text := s.firstMeant(models, n, suffix); text != "" {
		return text
	}
	decimal, ok := n.inDecimal()
	if !ok {
		return ""
	}
	// A float stays one, unless the dialect has none.
	hasPoint := func(e ast.Literal) bool { return e.Point }
	if n.Fraction+n.Exponent != "" && slices.ContainsFunc(s.Examples, hasPoint) {
		decimal.Fraction = cmp.Or(decimal.Fraction, "0")
	}
	return s.firstMeant(models, decimal, suffix)
}

func (s *Speller) firstMeant(models []*model, n Numeral, suffix string) string {
	for text := range fill(models, []Numeral{n}) {
		lit, v, ok := s.Read(text)
		hasParts := lit.Base == n.Base && lit.Suffix+lit.Scale == suffix && (lit.Exponent == "" || ExponentBase(lit) == 10)
		if ok && hasParts && v.Loss() <= eval.Rounded && !s.Rejects(lit, v) {
			return text
		}
	}
	return ""
}
