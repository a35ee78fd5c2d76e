package compare

// This file audits a regular expression. Walking its automaton with that of the literals
// gives a text through each move that leads to a disagreement.

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/engine"
	"github.com/numlit/numlit/internal/pattern"
	"github.com/numlit/numlit/internal/signs"
)

// The sides of an audit.
const dialectSide, patternSide = 0, 1

// Pattern returns a row for each reason that a regular expression misses literals of d,
// and then one for each reason that texts which it takes are none. It is matched whole,
// against texts with no sign. If there is no row and sure is set, the two agree.
func Pattern(d *grammar.Dialect, expression string) (rows []Row, sure bool, err error) {
	p, err := engine.Of(d).Program()
	if err != nil {
		return nil, false, err
	}
	matched, err := pattern.Matched(expression, signs.With(p.Minus))
	if err != nil {
		return nil, false, explainRefusedPattern(err)
	}
	a := audit{newDialect(d), matched}
	texts, sure, err := a.texts(p)
	if err != nil {
		return nil, false, err
	}
	var missed, taken []dispute
	explained := map[slip]int{}
	for _, text := range texts {
		if signs.With(p.Minus).Length(text) > 0 {
			continue
		}
		switch lit, isLiteral := a.literal(text); {
		case isLiteral == matched.Accepts(text):
		case isLiteral:
			missed = append(missed, a.whyMissed(lit))
		default:
			s := slipOf(p, text)
			if explained[s] < explainedPerSlip {
				explained[s]++
				taken = append(taken, a.whyNoLiteral(text))
			}
		}
	}
	for _, found := range slices.Concat(bestOfEachGround(missed), bestOfEachGround(taken)) {
		row := found.row(found.text)
		if !slices.ContainsFunc(rows, func(earlier Row) bool { return earlier.Reason == row.Reason }) {
			rows = append(rows, row)
		}
	}
	return rows, sure, nil
}

func explainRefusedPattern(err error) error {
	var fault *syntax.Error
	if !errors.As(err, &fault) || fault.Code == syntax.ErrLarge || fault.Code == syntax.ErrNestingDepth {
		return fmt.Errorf("%w to compare: count less far, or give it in pieces", pattern.ErrTooLarge)
	}
	advice := ""
	for _, mark := range []string{"(?=", "(?!", "(?<=", "(?<!"} {
		if strings.HasPrefix(fault.Expr, mark) || fault.Expr == "(?<" {
			advice = "; leave out any lookahead or lookbehind"
		}
	}
	return fmt.Errorf("the pattern is not one that Go's regexp can read: %s: %.40q%s", fault.Code, fault.Expr, advice)
}

type audit struct {
	dialect
	matched *dfa.Texts
}

// texts returns those to judge, the plainest first, and whether they show every disagreement.
func (a audit) texts(p *compile.Program) (texts []string, sure bool, err error) {
	if literals := pattern.Literals(p); literals != nil {
		texts, sure = dfa.Probes(literals, a.matched)
		if !sure {
			return nil, false, explainRefusedPattern(pattern.ErrTooLarge)
		}
	} else {
		texts, _ = dfa.Probes(p.Automaton.Table, a.matched)
	}
	more := a.samples()
	for _, example := range a.Examples() {
		more = append(more, withOtherDigits(example)...)
	}
	texts = slices.Concat(texts, more, []string{""})
	slices.SortFunc(texts, func(a, b string) int { return compareDisputes(dispute{text: a}, dispute{text: b}) })
	return slices.Compact(texts), sure, nil
}

func (a audit) whyMissed(lit ast.Literal) dispute {
	d := ablation{reader: a.dialect, refuser: a.matched}.blame(lit)
	d.trait = strings.Replace(d.trait, "the other", "the pattern", 1)
	d.text = lit.Text
	d.gravity = anotherSyntax
	d.side = dialectSide
	return d
}

// slip is how a text goes wrong, as far as that can be told without an error.
type slip struct {
	code          ast.Code
	refusal, base int
	// The kinds of character on either side of the fault.
	last, next rune
}

// explainedPerSlip spares most texts their error, whose hint may take a millisecond.
const explainedPerSlip = 4

func slipOf(p *compile.Program, text string) slip {
	kindOf := func(char rune, _ int) rune {
		switch {
		case unicode.IsLetter(char):
			return 'a'
		case unicode.IsDigit(char):
			return '1'
		}
		return char
	}
	state, class := p.Automaton.Stop(text)
	code, _ := p.FaultAt(state, class)
	at := p.Automaton.Reach(text).Viable
	return slip{
		code:    code,
		refusal: p.Automaton.Refusal(state, class),
		base:    p.Example(text).Base,
		last:    kindOf(utf8.DecodeLastRuneInString(text[:at])),
		next:    kindOf(utf8.DecodeRuneInString(text[at:])),
	}
}

// whyNoLiteral takes the error's message for the ground. One that quotes a piece of the
// text would have a row for each piece, so there the code stands in for it.
func (a audit) whyNoLiteral(text string) dispute {
	d := dispute{ground: ground{anotherSyntax, "no literal", patternSide}, text: text}
	_, err := a.Parse(text)
	var fault *ast.Error
	if !errors.As(err, &fault) {
		return d
	}
	d.trait = fault.Msg
	if fault.Code != ast.CodeRefused && strings.ContainsAny(fault.Msg, `"0123456789`) {
		d.trait = string(fault.Code)
		d.message = fault.Msg
	}
	return d
}
