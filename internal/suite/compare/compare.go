// Package compare finds the ways in which two dialects disagree, or a dialect and a
// regular expression.
//
// It has three steps. texts.go chooses texts from the two declarations. syntax.go
// and meaning.go give the ground on which the dialects disagree on a text, if they
// do. This file keeps the best text of each ground.
package compare

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/engine"
	"github.com/numlit/numlit/internal/speller"
)

// Row is one ground of disagreement, shown on one text.
type Row struct {
	Input, Difference, Reason string
}

// Dialects returns a row for each ground, the gravest first.
func Dialects(first, second *grammar.Dialect) ([]Row, error) {
	p := newPair(first, second)
	texts, err := p.texts()
	if err != nil {
		return nil, err
	}
	var disputes []dispute
	for _, text := range texts {
		if d, disputed := p.judge(text); disputed {
			disputes = append(disputes, d)
		}
	}
	var rows []Row
	for _, found := range bestOfEachGround(disputes) {
		rows = append(rows, found.row(p.mostTelling(found.dispute)))
	}
	return rows, nil
}

// finding is the best dispute of a ground, with the spellings of them all.
type finding struct {
	dispute
	spellings []string
}

func bestOfEachGround(disputes []dispute) []finding {
	best := map[ground]finding{}
	for _, d := range disputes {
		held, known := best[d.ground]
		if !known || compareDisputes(d, held.dispute) < 0 {
			held.dispute = d
		}
		if d.spelling != "" {
			held.spellings = append(held.spellings, d.spelling)
		}
		best[d.ground] = held
	}
	return slices.SortedFunc(maps.Values(best), func(a, b finding) int { return compareDisputes(a.dispute, b.dispute) })
}

func (f finding) row(input string) Row {
	return Row{Input: input, Difference: f.gravity.String(), Reason: cmp.Or(f.message, f.trait) + listSpellings(f.spellings)}
}

// pair is the two dialects that are compared.
type pair [2]dialect

type dialect struct {
	*grammar.Dialect
	rules eval.Rules
	// hasRefusals spares the other dialects the cost of explaining each error.
	hasRefusals bool
}

func newPair(first, second *grammar.Dialect) *pair {
	return &pair{newDialect(first), newDialect(second)}
}

func newDialect(d *grammar.Dialect) dialect {
	compared := dialect{Dialect: d, rules: d.Rules()}
	if program, err := engine.Of(d).Program(); err == nil {
		compared.hasRefusals = len(program.Refusals) > 0
	}
	return compared
}

// literal is Parse without the cost of explaining a refusal.
func (d dialect) literal(text string) (ast.Literal, bool) {
	if !d.Accepts(text) {
		return ast.Literal{}, false
	}
	lit, _ := d.Parse(text) // it was accepted
	return lit, true
}

// gravity is a row's Difference. The gravest is the least.
type gravity int

const (
	anotherValue gravity = iota
	anotherKind
	anotherRange
	anotherSyntax
)

func (g gravity) String() string {
	return [...]string{"value", "kind", "range", "syntax"}[g]
}

// ground is the reason for a disagreement. Texts with one ground share a row.
type ground struct {
	gravity gravity
	trait   string
	// side is the index of the dialect that has the trait, or neitherSide.
	side int
}

const neitherSide = -1

// dispute is a text on which the dialects disagree.
type dispute struct {
	ground
	text string
	// spelling is the suffix, constant or mark at fault, as one ground covers many.
	spelling string
	// message is the reason to give in place of the trait, if it is set.
	message string
	// detours counts the text's other traits, which may distract.
	detours int
}

// compareDisputes orders rows, and the texts that could stand for one.
func compareDisputes(a, b dispute) int {
	order := cmp.Or(cmp.Compare(a.gravity, b.gravity), cmp.Compare(len(a.text), len(b.text)))
	if order != 0 {
		return order
	}
	return cmp.Or(
		cmp.Compare(a.detours, b.detours),
		cmp.Compare(dullness(a.text), dullness(b.text)),
		compareSpellings(a.text, b.text))
}

// dullness counts the zeros before any other digit, as zero shows little.
func dullness(text string) int {
	end := strings.IndexAny(text, "123456789")
	if end < 0 {
		end = len(text)
	}
	return strings.Count(text[:end], "0")
}

// compareSpellings puts the shorter first, and small letters before capitals.
func compareSpellings(a, b string) int {
	swapCase := func(r rune) rune {
		if unicode.IsUpper(r) {
			return unicode.ToLower(r)
		}
		return unicode.ToUpper(r)
	}
	return cmp.Or(
		cmp.Compare(len(a), len(b)),
		cmp.Compare(strings.Map(swapCase, a), strings.Map(swapCase, b)),
		cmp.Compare(a, b))
}

func listSpellings(spellings []string) string {
	const most = 6
	slices.SortFunc(spellings, compareSpellings)
	spellings = slices.Compact(spellings)
	switch {
	case len(spellings) == 0:
		return ""
	case len(spellings) <= most:
		return ": " + strings.Join(spellings, " ")
	}
	return fmt.Sprintf(": %s and %d more", strings.Join(spellings[:most-1], " "), len(spellings)-most+1)
}

var finalNumeral = regexp.MustCompile(`[0-9]+$`)

// mostTelling trades the dull digits of a text that only one dialect reads for
// some that show what its parts mean: the greatest of its base, an exponent that
// is not 0 or 1, a round number in a Custom part, and a digit after a separator.
func (p *pair) mostTelling(d dispute) string {
	if d.gravity != anotherSyntax {
		return d.text
	}
	lit, _ := p[d.side].literal(d.text)
	text := d.text
	switch {
	case lit.Custom != "":
		text = strings.Replace(text, lit.Custom, finalNumeral.ReplaceAllString(lit.Custom, "30"), 1)
	case strings.HasSuffix(text, separatorIn(lit)):
		text += "0"
	case len(lit.Exponent) == 1:
		text = speller.Respell(lit, lit.Digits, lit.Fraction, "3")
	case len(lit.Prefix) > 1 && len(lit.Digits) == 1:
		text = speller.Respell(lit, strconv.FormatInt(int64(lit.Base-1), lit.Base), lit.Fraction, lit.Exponent)
	}
	respelled, disputed := p.judge(text)
	if disputed && respelled.ground == d.ground {
		return text
	}
	return d.text
}
