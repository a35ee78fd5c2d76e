package literals

// This file compares a dialect with a regular expression. Walking the two automata
// together gives a text through each move that leads to a disagreement.

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/pattern"
	"github.com/numlit/numlit/internal/trait"
)

// audit returns a row for each reason that a regular expression misses literals of d, and
// then one for each reason that texts which it takes are none. It is matched whole,
// against texts with no sign.
func audit(c *console.Console, d *grammar.Dialect, expression string) (rows []conformance.Disagreement, _ error) {
	p, err := compile.Of(d)
	if err != nil {
		return nil, err
	}
	matched, err := pattern.Matched(expression, p.Signs())
	if err != nil {
		return nil, explainRefusedPattern(err)
	}
	texts, err := textsToAudit(c, d, p, matched)
	if err != nil {
		return nil, err
	}
	rules := d.Rules()
	var missed, shared, taken []trait.Sample
	for _, text := range texts {
		switch sample := (trait.Sample{Text: text}); {
		case d.Accepts(text):
			lit, _ := d.Parse(text)
			sample.Traits = trait.Of(lit, nil, &rules)
			if matched.Accepts(text) {
				shared = append(shared, sample)
			} else {
				missed = append(missed, sample)
			}
		case matched.Accepts(text):
			taken = append(taken, sample)
		}
	}
	for _, r := range slices.Concat(trait.Refusals(missed, shared), whyNoLiterals(d, taken)) {
		v, err := d.Eval(r.Text)
		row := conformance.Disagreement{Input: r.Text, First: conformance.NewRecord(r.Text, v, err), Difference: "syntax", Reason: r.Reason}
		row.Second.Input = r.Text
		if !matched.Accepts(r.Text) {
			row.Second.Error = "syntax"
		}
		rows = append(rows, row)
	}
	return rows, nil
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

// textsToAudit returns texts with no sign that show every disagreement, or else says
// that they may not.
func textsToAudit(c *console.Console, d *grammar.Dialect, p *compile.Program, matched *dfa.Texts) (texts []string, _ error) {
	if literals := pattern.Literals(p); literals != nil {
		var complete bool
		texts, complete = probes(literals, matched)
		if !complete {
			return nil, explainRefusedPattern(pattern.ErrTooLarge)
		}
	} else {
		c.Tell("numlit: " + console.Printable(d.Name()) + " has no exact automaton, so some differences may not be found\n")
		texts, _ = probes(p.Automaton.Table, matched)
	}
	for _, example := range d.Examples() {
		texts = append(append(texts, example.Text), trait.WithOtherDigits(example)...)
	}
	leading := p.Signs()
	return slices.DeleteFunc(append(texts, ""), func(text string) bool { return leading.Length(text) > 0 }), nil
}

// probes returns a shortest text through each move of the literals' automaton, for each way
// in which the text can end and the two can judge it. Unlike dfa.Probes it does not
// repeat a move for each state of the pattern, as a count makes those many and long.
func probes[Label, Effect comparable](literals *dfa.Table[Label, Effect], matched *dfa.Texts) (texts []string, complete bool) {
	const maxPairs = 1 << 14
	both, complete := dfa.Product(literals, matched, maxPairs, nil)
	examples := both.Examples()
	for _, wanted := range [][2]bool{{true, false}, {false, true}, {true, true}} {
		endings := both.Endings(func(state int) bool {
			at := both.Labels[state]
			return wanted == [2]bool{literals.IsFinal(int(at.First)), matched.IsFinal(int(at.Second))}
		})
		met := map[[4]int]bool{}
		for state, example := range examples {
			for class, to := range both.Moves(state) {
				ending := endings[to]
				next, _ := utf8.DecodeRuneInString(ending.Text)
				move := [4]int{int(both.Labels[state].First), class, int(next), int(both.Labels[ending.Goal].First)}
				if ending.Goal != dfa.Dead && !met[move] {
					met[move] = true
					texts = append(texts, example+string(both.Samples[class])+ending.Text)
				}
			}
		}
	}
	return texts, complete
}

// whyNoLiterals gives the message of the plainest text with each code.
func whyNoLiterals(d *grammar.Dialect, texts []trait.Sample) (found []trait.Refusal) {
	told := map[trait.Trait]bool{}
	slices.SortFunc(texts, trait.PlainestFirst)
	for _, sample := range texts {
		var fault *ast.Error
		if _, err := d.Parse(sample.Text); !errors.As(err, &fault) || told[trait.OfFault(fault)] {
			continue
		}
		told[trait.OfFault(fault)] = true
		if !slices.ContainsFunc(found, func(r trait.Refusal) bool { return r.Reason == fault.Msg }) {
			found = append(found, trait.Refusal{Text: sample.Text, Reason: fault.Msg})
		}
	}
	return found
}
