package examples

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
)

// declaration is a language as it is declared to package grammar.
type declaration struct {
	*language
	spec grammar.Spec
	root production
}

// declare leaves the bases and the separator out of the Spec if they are the usual ones.
func declare(name string, g *language, types eval.Rules) *declaration {
	d := &declaration{language: g, spec: grammar.Spec{Name: name, Types: types}}
	bases := map[string]int{}
	for _, prefix := range g.all(aPrefix) {
		if prefix == "0" && g.baseOf(prefix) == 10 {
			continue
		}
		bases[strings.ToLower(prefix)] = g.baseOf(prefix)
		if usualBase(prefix) == 0 {
			d.spec.Bases = bases
		}
	}
	if separator := g.separator(); separator != "" && separator != "_" {
		d.spec.Separator = []rune(separator)[0]
	}
	d.spec.Lexer = d.lexer()
	d.root = d.grammar()
	return d
}

// New returns what the printed declaration's New does.
func (f *File) New(options ...grammar.Option) *grammar.Dialect {
	d := f.declared
	return compile.WithGrammar(grammar.New[struct{}](d.spec, options...), d.root.structType(), d.root.ebnf()).(*grammar.Dialect)
}

// suffixesOf returns those that literals of a form may have. "" stands for none.
func (d *declaration) suffixesOf(form ast.Form) []string {
	return filter(d.all(aSuffix), func(suffix string) bool {
		return slices.ContainsFunc(d.spec.Types.Literals, func(r eval.Rule) bool {
			return (r.Form == 0 || r.Form&form != 0) && (slices.Contains(r.Suffixes, suffix) || suffix == "" && len(r.Suffixes) == 0)
		})
	})
}

// suffixesAfter leaves out those that a run of digits would swallow.
func (d *declaration) suffixesAfter(base int) []string {
	return filter(d.suffixesOf(ast.Integer), func(suffix string) bool { return !startsWithDigit(suffix, base) })
}

// zeroSuffixes returns those that make a prefix after a zero, as bytes does of 0b.
func (d *declaration) zeroSuffixes() []string {
	return filter(d.suffixesOf(ast.Integer), func(suffix string) bool {
		hides := func(prefix string) bool { return prefix != "0" && strings.HasPrefix("0"+suffix, prefix) }
		return d.has(decimalDigits) && slices.ContainsFunc(d.all(aPrefix), hides)
	})
}
