package conformance

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/trait"
)

// Disagreement is one way in which two dialects differ, shown on one text.
type Disagreement struct {
	Input string `json:"input"`
	// First and Second are what the two dialects make of Input.
	First  Record `json:"first"`
	Second Record `json:"second"`
	// Difference is one of these:
	//   - "value": they read different numbers.
	//   - "kind": they read the same number, and only one as an integer.
	//   - "range": one reads a number, and the other finds it out of range.
	//   - "syntax": one reads a number, and to the other it is no literal.
	Difference string `json:"difference"`
	// Reason tells people what the texts of this row share. Its wording may change.
	Reason string `json:"reason"`
}

// Diff derives from two declarations the ways in which they disagree: one row for
// each reason, with a short text, and the gravest Difference first. Swapping the
// dialects swaps First and Second, and nothing else.
//
// Numbers are compared exactly, so a type's name or width alone is no difference.
// Nor is a text that neither can read. The error is that of a dialect that does
// not build.
func Diff(first, second *grammar.Dialect) ([]Disagreement, error) {
	var p pair
	for i, d := range []*grammar.Dialect{first, second} {
		program, err := compile.Of(d)
		if err != nil {
			return nil, err
		}
		p[i] = side{d, program, d.Rules()}
	}
	var rows []Disagreement
	for g, text := range p.disputes() {
		rows = append(rows, Disagreement{text, read(first, text), read(second, text), g.difference, g.reason})
	}
	gravity := func(row Disagreement) int {
		return slices.Index([]string{"value", "kind", "range", "syntax"}, row.Difference)
	}
	slices.SortFunc(rows, func(a, b Disagreement) int {
		return cmp.Or(gravity(a)-gravity(b), plainestFirst(a.Input, b.Input))
	})
	return rows, nil
}

func plainestFirst(a, b string) int {
	return trait.PlainestFirst(trait.Sample{Text: a}, trait.Sample{Text: b})
}

// pair is the two dialects that are compared.
type pair [2]side

type side struct {
	*grammar.Dialect
	program *compile.Program
	rules   eval.Rules
}

// parses is a text as each side parses it. One that refuses it has the zero Literal.
type parses [2]ast.Literal

func (p *pair) parse(text string) (lits parses) {
	for i, d := range p {
		if d.Accepts(text) { // which spares the cost of explaining why not
			lits[i], _ = d.Parse(text)
		}
	}
	return lits
}

// ground is the reason for a disagreement. Texts with one ground share a row.
type ground struct {
	difference, reason string
	side               int // the index of the dialect that the reason is about, or neitherSide
}

const neitherSide = -1

// disputes returns the plainest text of each ground.
func (p *pair) disputes() map[ground]string {
	plainest := map[ground]string{}
	note := func(g ground, text string) {
		held, known := plainest[g]
		if !known || plainestFirst(text, held) < 0 {
			plainest[g] = text
		}
	}
	var shared, alone [2][]trait.Sample // the literals of each side, by whether the other has them
	p.eachText(func(text string, lits parses) {
		sample := func(i int) trait.Sample {
			return trait.Sample{Text: text, Traits: trait.Of(lits[i], nil, &p[i].rules)}
		}
		if lits[0].Text != "" && lits[1].Text != "" {
			shared[0], shared[1] = append(shared[0], sample(0)), append(shared[1], sample(1))
			note(p.compareMeanings(lits), text)
			return
		}
		reader := sideWhere(lits[0].Text != "")
		if p[reader].meaningOf(lits[reader]).err != nil {
			return // neither reads it
		}
		if why := p[1-reader].declaredRefusal(text); why != "" {
			note(ground{"syntax", why, reader}, text)
			return
		}
		alone[reader] = append(alone[reader], sample(reader))
	})
	delete(plainest, ground{})
	for i := range p {
		for _, refusal := range trait.Refusals(alone[i], shared[i]) {
			note(ground{"syntax", refusal.Reason, i}, p.mostTelling(i, refusal.Text))
		}
	}
	return plainest
}

// declaredRefusal returns the reason that the declaration gives for ruling out a text, or "".
func (d side) declaredRefusal(text string) string {
	if len(d.program.Refusals) == 0 { // which spares the cost of an error
		return ""
	}
	var fault *ast.Error
	if _, err := d.Parse(text); errors.As(err, &fault) && fault.Code == ast.CodeRefused {
		return fault.Msg
	}
	return ""
}

var finalNumeral = regexp.MustCompile(`[0-9]+$`)

// mostTelling trades the dull digits of a text that only the reader reads for
// some that show what its parts mean: the greatest of its base, an exponent that
// is not 0 or 1, a round number in a Custom part, and a digit after a separator.
func (p *pair) mostTelling(reader int, text string) string {
	lit := p.parse(text)[reader]
	telling := text
	switch {
	case lit.Custom != "":
		telling = strings.Replace(text, lit.Custom, finalNumeral.ReplaceAllString(lit.Custom, "30"), 1)
	case strings.HasSuffix(text, trait.Separator(lit)):
		telling += "0"
	case len(lit.Exponent) == 1:
		telling = speller.Respell(lit, lit.Digits, lit.Fraction, "3")
	case len(lit.Prefix) > 1 && len(lit.Digits) == 1:
		telling = speller.Respell(lit, strconv.FormatInt(int64(lit.Base-1), lit.Base), lit.Fraction, lit.Exponent)
	}
	if _, err := p[reader].Eval(telling); err != nil || p[1-reader].Accepts(telling) {
		return text
	}
	return telling
}
