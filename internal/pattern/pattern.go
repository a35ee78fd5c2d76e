// Package pattern prints a program as a regular expression for its unsigned literals.
//
//	literals.go  the program as a set of texts, with the checks that follow its automaton
//	texts.go     such sets, also those of a regular expression
//	table.go     their automata
//	wide.go      what is done with characters beyond ASCII
//	split.go     the ways to split an automaton into smaller ones
//	write.go     the search among them for a short expression
//	expr.go      expressions, and chars.go their sets of characters
package pattern

import (
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// Of returns a regular expression for the literals of p that start with no sign. If it
// takes other texts too, inexact says why.
//
// Go, Python and JavaScript read it alike. A text matches it in at most one way, and of
// the matches at one offset a backtracking engine finds the longest first.
func Of(p *compile.Program) (text, inexact string) {
	const tooLarge = "an exact one would be too large"
	texts, inexact := writable(p, signs.With(p.Minus))
	if texts == nil {
		return rough(p, tooLarge)
	}
	text, isWidened := portable(texts)
	if text == "" {
		return rough(p, tooLarge)
	}
	if isWidened {
		inexact = strings.TrimPrefix(inexact+", and "+widened, ", and ")
	}
	return text, inexact
}

const widened = "where some characters beyond ASCII may stand it takes them all, as it cannot list those for every engine"

// Signed returns the literals of a compiled program, with and without a sign, or nil if
// they need too many states. With anyBase, it takes any numeral as a written base, and
// digits that this base lacks.
func Signed(p *compile.Program) (texts *dfa.Texts, anyBase bool) {
	texts, inexact := writable(p, "")
	return texts, inexact != ""
}

// writable returns the literals, or more texts if each written base would need a branch.
func writable(p *compile.Program, leading signs.Set) (texts *dfa.Texts, inexact string) {
	loose := literals(p, false, leading)
	if loose == nil || !hasWrittenBase(p) {
		return loose, ""
	}
	const mostGrowth = 3
	exact := literals(p, true, leading)
	if exact != nil && exact.Minimal().States() <= mostGrowth*loose.Minimal().States() {
		return exact, ""
	}
	return loose, "it takes any numeral as a written base, and digits that this base lacks"
}

func hasWrittenBase(p *compile.Program) bool {
	return slices.ContainsFunc(p.Automaton.Shapes, func(shape automaton.Shape) bool { return shape.Holds(tags.Base) })
}

// rough returns the pattern that follows the grammar's tags, rewritten if it can be.
func rough(p *compile.Program, why string) (text, inexact string) {
	if texts, err := Matched(p.RoughPattern(), signs.With(p.Minus)); err == nil {
		text, _ = portable(texts)
	}
	if text == "" {
		return p.RoughPattern(), why + "; it is in Go's syntax, and may match only the start of a literal"
	}
	return text, why
}

// portable returns a pattern for some texts, or "" if that would be too large.
func portable(texts *dfa.Texts) (text string, isWidened bool) {
	isWidened = !canListWide(texts)
	if isWidened {
		texts = widen(texts)
	}
	if texts == nil {
		return "", false
	}
	e := write(texts, maxLength)
	if e == nil {
		return "", false
	}
	if _, err := syntax.Parse(e.text, syntax.Perl); err != nil { // it counts no further than 1000
		return "", false
	}
	if tidy := wordsFirst(e).text; tidy != e.text && takesWhole(tidy, texts) {
		return tidy, isWidened
	}
	return e.text, isWidened
}

// takesWhole reports whether the first match of a pattern in each of some texts is all of it.
func takesWhole(pattern string, texts *dfa.Texts) bool {
	taken, err := firstMatches(pattern, "")
	if err != nil {
		return false
	}
	probes, complete := dfa.Probes(texts, taken)
	return complete && !slices.ContainsFunc(probes, func(text string) bool { return !taken.Accepts(text) })
}
