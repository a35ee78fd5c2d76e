// Package pattern prints a program as a regular expression for its unsigned literals.
//
//	literals.go  the program as a set of texts, with the checks that follow its automaton
//	matched.go   a regular expression as such a set
//	wide.go      what is done with characters beyond ASCII
//	split.go     the ways to split a set into smaller ones, with the help of table.go
//	write.go     the search among them for a short expression
//	expr.go      expressions, and chars.go their sets of characters
package pattern

import (
	"regexp/syntax"
	"strings"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// Of returns a regular expression for the literals of p that start with no sign. If it
// takes other texts too, inexact says why.
//
// Go, Python and JavaScript read it alike. A text matches it in at most one way, and of
// the matches at one offset a backtracking engine finds the longest first.
func Of(p *compile.Program) (text, inexact string) {
	texts, anyBase := Writable(p, p.Signs())
	text, isWidened := portable(texts)
	if text == "" {
		return rough(p)
	}
	var reasons []string
	if anyBase {
		reasons = append(reasons, "it takes any numeral as a written base, and digits that this base lacks")
	}
	if isWidened {
		reasons = append(reasons, "where some characters beyond ASCII may stand it takes them all, as it cannot list those for every engine")
	}
	return text, strings.Join(reasons, ", and ")
}

// Writable returns the literals that start with none of the leading signs, or nil if they
// need too many states. If each written base would need a branch, it reports anyBase: the
// texts then have any numeral as a base, and digits that this base lacks.
func Writable(p *compile.Program, leading automaton.Signs) (texts *dfa.Texts, anyBase bool) {
	loose := literals(p, false, leading)
	if loose == nil || !p.Captures(tags.Base) {
		return loose, false
	}
	const mostGrowth = 3
	exact := literals(p, true, leading)
	if exact != nil && exact.Minimal().States() <= mostGrowth*loose.Minimal().States() {
		return exact, false
	}
	return loose, true
}

// rough returns the pattern that follows the grammar's tags, rewritten if it can be.
func rough(p *compile.Program) (text, inexact string) {
	const why = "an exact one would be too large"
	if texts, err := Matched(p.RoughPattern(), p.Signs()); err == nil {
		text, _ = portable(texts)
	}
	if text == "" {
		return p.RoughPattern(), why + "; it is in Go's syntax, and may match only the start of a literal"
	}
	return text, why
}

// portable returns a pattern for some texts, or "" if they are nil or it would be too large.
func portable(texts *dfa.Texts) (text string, isWidened bool) {
	isWidened = texts != nil && !canListWide(texts)
	if isWidened {
		texts = widen(texts)
	}
	if texts == nil {
		return "", false
	}
	e := Search(texts, Set.String)
	if e == nil {
		return "", false
	}
	if _, err := syntax.Parse(e.text, syntax.Perl); err != nil { // it counts no further than 1000
		return "", false
	}
	return e.text, isWidened
}
