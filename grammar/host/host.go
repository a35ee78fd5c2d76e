// Package host puts a dialect's numbers into a participle grammar of your own.
//
// It takes three lines: [SimpleRule] or [Rule] in the lexer, [Lexer] among the
// parser's options, and a field of type [Number], [Of] or [Untyped] with the tag
// "@@". A grammar on participle's default lexer needs no rule.
//
// No tag can name a number's token, so "@Number", "@Int" and "@Float" do not build.
// Participle would read the token as Go does, in which 010 is 8.
//
// A sign joins a number only where your grammar asks for a number and the sign
// touches it. So "a-1" and "2 -1" stay subtractions. If the grammar has a unary
// minus too, put the number before it among the alternatives, or the most
// negative integer will overflow. A minus that a dialect has instead of "-", as
// Standard ML has "~", is always part of the number's token.
package host

import (
	"errors"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
)

// tokenName is the name of the number's rule. Its blank keeps a tag from naming it.
const tokenName = "Numeric literal"

// SimpleRule returns the number's rule for [lexer.MustSimple]. Put it before the
// rules for names and punctuation: it takes no part of a name. Its pattern only
// marks the place, as [Lexer] has d read each number.
func SimpleRule(d *grammar.Dialect) lexer.SimpleRule {
	return lexer.SimpleRule{Name: tokenName, Pattern: Rule(d).Pattern}
}

// Rule is [SimpleRule] for a state of [lexer.MustStateful].
func Rule(d *grammar.Dialect) lexer.Rule {
	rule := lexer.Rule{Name: tokenName}
	if program, err := compile.Of(d); err == nil { // Lexer reports the fault
		rule.Pattern = program.RoughPattern()
	}
	return rule
}

// Lexer is the parser option to use in place of participle.Lexer(rules). It has d
// decide where each number ends, and teaches the parser the types [Number], [Of]
// and [Untyped]. Nil rules stand for participle's default lexer, with d's numbers
// in place of Int and Float.
//
// A bad number is a token like any other. It fails in its field, with an
// ast.Error that is placed in the host's file, and no other field then takes it.
func Lexer(d *grammar.Dialect, rules *lexer.StatefulDefinition) participle.Option {
	return Options{}.Lexer(d, rules)
}

// Options are a host's choices about its numbers. What may follow a number, such
// as a unit, is chosen on the dialect: see [grammar.Dialect.WithEnds].
type Options struct {
	// Prefer lists the host's rules that win over a number. The first that
	// applies takes the text.
	Prefer []Preference
}

// Lexer is the function [Lexer] with these options.
func (o Options) Lexer(d *grammar.Dialect, rules *lexer.StatefulDefinition) participle.Option {
	h, err := define(d, rules, o.Prefer)
	if err != nil {
		return all[participle.Option](err)
	}
	return all(nil, append(h.fields(), participle.Lexer(h))...)
}

// all makes one option of several, which fails with err if there is one. It is
// generic because participle does not export an option's parameter type.
func all[Option ~func(P) error, P any](err error, options ...Option) Option {
	return func(p P) error {
		errs := []error{err}
		for _, option := range options {
			errs = append(errs, option(p))
		}
		return errors.Join(errs...)
	}
}
