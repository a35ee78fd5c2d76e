package grammar

import (
	"fmt"
	"slices"

	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/reader"
)

// End is a rule for where a number ends in a larger text. It looks at the
// longest literal there, and at what follows it. Of a list, the first End whose
// two patterns match gives the verdict; if none does, the number ends as under
// [Dialect.InExpressions].
//
// The patterns are in the syntax of package regexp, and an empty one always
// matches. Each sees only its own side of the boundary.
type End struct {
	// Literal matches the end of the literal. Start it with ^ to match all of
	// the literal, which includes any sign.
	Literal string
	// Next matches the start of the text after the literal; $ is the end of
	// that text.
	Next    string
	Verdict Verdict
}

// Verdict is what an [End] makes of a literal.
type Verdict int

const (
	// EndsHere takes the literal, as the 5 of "5em". It is the zero Verdict.
	EndsHere Verdict = iota
	// GiveBack takes the literal without the text that Literal matched, as
	// the 1 of "1..10". What is left should be a literal.
	GiveBack
	// Malformed takes the literal, the text that Next matched and the rest of
	// the word as one malformed number.
	Malformed
	// NoLiteral takes nothing, as of a date. It also applies to a text that only
	// starts like a literal, for which the literal is empty.
	NoLiteral
)

// InExpressions returns the same dialect for a host whose expressions have ranges
// and members. It leaves out [Spec.Ends], so "0..10" and "42.abs()" start with an
// integer, whatever the language's own lexer makes of them. It shares what d has
// built, but compiles its ends on first use: make it once and keep it.
func (d *Dialect) InExpressions() *Dialect {
	return d.endingBy(endings{host: d.ends.host})
}

// WithEnds returns the same dialect with rules that come before all its others. It
// shares what d has built, but compiles its ends on first use: make it once and keep
// it. [Dialect.Build] reports a wrong rule.
//
// A rule with only a Next names units, and a literal does not take the start of
// one for its suffix or a member's point for its own: with the unit "in", Go's
// "5in" and "5.in" both start with the integer 5.
func (d *Dialect) WithEnds(first ...End) *Dialect {
	return d.endingBy(endings{host: slices.Concat(first, d.ends.host), own: d.ends.own})
}

// endings is the ends that a dialect reads with: its host's, and then the language's own.
type endings struct{ host, own []End }

func (e endings) rules() (rules []compile.End) {
	for i, end := range slices.Concat(e.host, e.own) {
		rule := end.rule()
		rule.Unit = i < len(e.host) && end.isUnit()
		rules = append(rules, rule)
	}
	return rules
}

// endingBy returns d with other ends.
func (d *Dialect) endingBy(chosen endings) *Dialect {
	return d.builtBy(chosen, func() (*compile.Program, error) {
		p, err := d.program()
		if err != nil {
			return nil, err
		}
		if err = checkEnds(chosen.host); err == nil {
			p, err = p.WithEnds(chosen.rules())
		}
		if err != nil {
			return nil, fmt.Errorf("dialect %s: WithEnds: %w", d.name, err)
		}
		return p, nil
	})
}

func (e End) isUnit() bool { return e.Verdict == EndsHere && e.Literal == "" && e.Next != "" }

func (e End) rule() compile.End {
	return compile.End{End: reader.End{Verdict: reader.Verdict(e.Verdict)}, Literal: e.Literal, Next: e.Next}
}

func checkEnds(list []End) error {
	for i, end := range list {
		err := end.rule().Check()
		if err != nil {
			return fmt.Errorf("end %d: %w", i+1, err)
		}
	}
	return nil
}
