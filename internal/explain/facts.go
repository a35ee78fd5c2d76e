package explain

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/signs"
)

// facts are what the examples and the automaton show of a dialect as a whole.
type facts struct {
	signs signs.Set
	minus string // "-", unless a literal can start only with the dialect's own
	mark  rune   // what stands between digits and their fraction
	// open and end are the punctuation, if any, that can stand around a literal.
	open, end string

	heads        []head
	writtenBases []int    // those that a numeral can give
	suffixes     []string // the declared ones that stand after the digits, sorted
	constants    []string // sorted

	hasFloats, separates, hasOpenSuffix bool
}

func (d *Dialect) study() {
	d.facts = facts{signs: signs.With(d.Minus), minus: "-", mark: '.'}
	if d.Minus != 0 && d.Automaton.Reach(string(d.Minus)).Viable > 0 && d.Automaton.Reach("-").Viable == 0 {
		d.minus = string(d.Minus)
	}
	d.hasOpenSuffix = slices.ContainsFunc(d.Types.Literals, func(rule eval.Rule) bool { return rule.OpenSuffix })
	for _, e := range d.Examples {
		d.learn(e)
	}
	d.suffixes = slices.Compact(slices.Sorted(slices.Values(d.suffixes)))
	d.constants = slices.Compact(slices.Sorted(slices.Values(d.constants)))
}

func (d *Dialect) learn(e ast.Literal) {
	d.hasFloats = d.hasFloats || e.Point || e.Exponent != ""
	if !d.separates && strings.ContainsRune(d.Automaton.Follow(e.Text), d.Separator) {
		d.separates = d.openSuffix(e.Text+string(d.Separator)+"1") == ""
	}
	if e.Fraction != "" && strings.Contains(e.Text, ",") {
		d.mark = ','
	}
	open, end, _ := strings.Cut(e.Text, e.Digits)
	if d.open == "" && open != "" && end != "" && e.Sign+e.Suffix+e.Scale == "" && e.Form() == ast.PlainInteger {
		d.open, d.end = open, end
	}
	if h, ok := headOf(e); ok && !slices.Contains(d.heads, h) {
		d.heads = append(d.heads, h)
	}
	if hasWrittenBase(e) {
		d.writtenBases = append(d.writtenBases, e.Base)
	}
	if e.Scale != "" {
		d.suffixes = append(d.suffixes, e.Scale)
	}
	if endsInSuffix(e) && d.Types.Unit(e) == "" {
		d.suffixes = append(d.suffixes, e.Suffix)
	}
	if e.Constant != "" {
		d.constants = append(d.constants, e.Constant)
	}
}

func (d *Dialect) has(test func(ast.Literal) bool) bool { return slices.ContainsFunc(d.Examples, test) }
