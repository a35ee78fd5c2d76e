package examples

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
)

// declaration is a language as a participle lexer, grammar structs and type rules.
type declaration struct {
	name string
	*language
	*meaning
	separator string
	bases     map[string]int
	states    []state
	root      production
}

func declare(name string, g *language, m *meaning) *declaration {
	d := &declaration{name: name, language: g, meaning: m, separator: strings.Join(g.all(aSeparator), ""), bases: map[string]int{}}
	for _, prefix := range g.all(aPrefix) {
		if base := g.first[feature{aPrefix, prefix}].base; prefix != "0" || base != 10 {
			d.bases[strings.ToLower(prefix)] = base
		}
	}
	d.states = d.lexer()
	d.root = d.grammar()
	return d
}

// suffixesOf returns those that literals of a form may have. "" stands for none.
func (d *declaration) suffixesOf(form ast.Form) (suffixes []string) {
	for _, r := range d.rules {
		if r.matches(form) {
			suffixes = append(suffixes, filter(r.suffixes, func(s string) bool { return !slices.Contains(suffixes, s) })...)
		}
	}
	return suffixes
}

// suffixesAfter leaves out those that a run of digits would swallow.
func (d *declaration) suffixesAfter(base int) []string {
	return filter(d.suffixesOf(ast.Integer), func(suffix string) bool { return !startsWithDigit(suffix, base) })
}

// zeroSuffixes returns those that make a prefix after a zero, as bytes does of 0b.
func (d *declaration) zeroSuffixes() []string {
	return filter(d.suffixesOf(ast.Integer), func(suffix string) bool {
		return d.has(decimalDigits) && slices.ContainsFunc(d.all(aPrefix), func(prefix string) bool { return hides(prefix, suffix) })
	})
}

func hides(prefix, suffix string) bool { return prefix != "0" && strings.HasPrefix("0"+suffix, prefix) }

func filter[T any](all []T, keeps func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !keeps(x) })
}

func nonEmpty(texts []string) []string {
	return filter(texts, func(text string) bool { return text != "" })
}
