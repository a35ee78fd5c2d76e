// Package host puts a dialect's numbers into a participle grammar of your own.
//
// It takes three lines: [SimpleRule] or [Rule] in the lexer, [Lexer] among the
// parser's options, and a field of type [Number] with the tag "@@".
//
// A sign joins a number only where your grammar asks for a Number and the sign
// touches it. So "a-1" and "2 -1" stay subtractions. If the grammar has a unary
// minus too, put the Number before it among the alternatives, or the most
// negative integer will overflow.
package host

import (
	"errors"
	"fmt"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/relex"
)

// tokenName is the type of a number's token in the host's lexer.
const tokenName = "Number"

// Number is a literal in a host's file. It is an interface because participle
// lets only those have a parser of their own; it is nil where none was parsed.
type Number interface {
	// Literal returns the spelling, and the position in the host's file.
	Literal() ast.Literal
	// Value returns the typed value.
	Value() eval.Value
}

type number struct {
	literal ast.Literal
	value   eval.Value
}

func (n *number) Literal() ast.Literal { return n.literal }
func (n *number) Value() eval.Value    { return n.value }
func (n *number) String() string       { return n.literal.Text }

// SimpleRule returns the rule, named Number, for [lexer.MustSimple]. Put it
// before the rules for names and punctuation: it takes no part of a name.
func SimpleRule(d *grammar.Dialect) lexer.SimpleRule {
	return lexer.SimpleRule{Name: tokenName, Pattern: d.Pattern()}
}

// Rule is [SimpleRule] for a state of [lexer.MustStateful].
func Rule(d *grammar.Dialect) lexer.Rule {
	return lexer.Rule{Name: tokenName, Pattern: d.Pattern()}
}

// Lexer is the parser option to use in place of participle.Lexer(rules). It has
// d decide where each number ends, and teaches the parser the type [Number].
//
// A bad literal ends the parse with its [*ast.Error], placed in the host's
// file, whatever other branches the grammar has. Only a lookahead group can hide
// the overflow of a signed number.
func Lexer(d *grammar.Dialect, rules *lexer.StatefulDefinition) participle.Option {
	if err := d.Build(); err != nil {
		return all(err, participle.Lexer(rules))
	}
	own := Rule(d)
	found := false
	compiled := relex.Compile(rules, func(r lexer.Rule) bool {
		isOwn := r.Name == own.Name && r.Pattern == own.Pattern
		found = found || isOwn
		return isOwn
	})
	if !found {
		return all(fmt.Errorf("the lexer has no rule for the numbers of %s: add host.SimpleRule or host.Rule to it", d.Name()), participle.Lexer(rules))
	}
	h := &definition{d, compiled, rules.Symbols()}
	return all(nil, participle.Lexer(h), participle.ParseTypeWith(h.parse))
}

// all makes one option of several, which fails with err if there is one. It is
// generic because participle does not export an option's parameter type.
func all[P any](err error, options ...func(P) error) func(P) error {
	return func(p P) error {
		errs := []error{err}
		for _, option := range options {
			errs = append(errs, option(p))
		}
		return errors.Join(errs...)
	}
}
