package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
)

// Spec is all of a dialect's declaration but its grammar struct. The dialect
// keeps it, so do not change its maps and slices afterwards.
type Spec struct {
	// Name is the language's name, in lower case.
	Name string
	// Lexer splits one literal into tokens, starting in the state "Root". The
	// first rule that matches wins, not the longest.
	Lexer lexer.Rules
	// Types gives the literals their types and values. Leave its Lenient to the option.
	Types eval.Rules

	// Bases gives the base, 2 to 36, of each prefix. A prefix is looked up in
	// lower case and without separators, and may also follow the digits, as
	// in 0FFh. Nil means 0b, 0o and 0x.
	//
	// The prefix "0" need not be captured. A zero that more digits follow is then
	// a prefix wherever a type rule takes the literal as an ast.PrefixedInteger.
	Bases map[string]int
	// Separator may stand among digits, where the lexer allows; zero means '_'.
	Separator rune
	// IgnoredMarks has the characters that no field captures because they change nothing,
	// as Wolf's backticks do. An exponent's marker, the marks around a base, a plus and a
	// blank need not be listed.
	IgnoredMarks string
	// DigitNames says that names may start with a digit. In a larger text, a
	// word that is no literal is then a name, not a malformed number.
	DigitNames bool
	// Ends says where the language's own lexer ends a number, wherever
	// that differs from [Dialect.InExpressions]. It is optional.
	Ends []End

	// Source tells what surrounds literals in source files. It is optional.
	Source Source
	// Differences lists the valid literals that the language's implementation
	// rejects, with the chosen options. It is optional.
	Differences []Difference

	// Options lists the dialect's options besides Lenient. The function that
	// makes the Spec puts the chosen ones into effect.
	Options []Option
	// Exclusive lists pairs of options that cannot be chosen together.
	Exclusive [][2]Option

	// GreatestBase bounds a base that is written in the literal and captured as
	// Base, as in 16#FF#. The least is 2, and zero means 36.
	GreatestBase int
	// ExponentBase returns what an exponent is a power of, 2 to 36, for digits in
	// the given base. Nil means 10 in base 10, and 2 in any other.
	ExponentBase func(base int) int
	// Minus is a character that is a minus sign too, in a Sign and in an
	// Exponent, as '~' is in Standard ML.
	Minus rune

	// Refusals take literals away from those that the grammar accepts. A type rule,
	// a prefix or a difference that they leave unused is no fault.
	Refusals []Refusal
}

// Refusal makes a syntax error of each literal in which a pattern is found. It is
// how a dialect that is made by [Dialect.Derive] comes to accept less.
type Refusal struct {
	// Pattern is a regular expression, in the syntax of package regexp. It is sought
	// in the whole literal, both with its sign and without.
	Pattern string
	// Why is the message for users: "digits take no separator".
	Why string
}

// Option is a named variation of a dialect.
type Option string

// Lenient is an option of every dialect. It gives an out-of-range literal the
// value that the language's implementation gives it, if any, and never
// changes the syntax.
const Lenient Option = "lenient"

func (s *Spec) checkOptions(chosen []Option) error {
	for _, option := range chosen {
		if slices.Contains(s.Options, option) {
			continue
		}
		var names []string
		for _, known := range s.Options {
			names = append(names, string(known))
		}
		return fmt.Errorf("%s has no option %q; its options are %s", s.Name, option, strings.Join(names, ", "))
	}
	if s.Types.Lenient && !slices.Contains(chosen, Lenient) {
		return fmt.Errorf("%s sets Types.Lenient, which only the option does: pass grammar.Lenient, or use a rule's Overflow for what always holds", s.Name)
	}
	for _, pair := range s.Exclusive {
		if !slices.Contains(s.Options, pair[0]) || !slices.Contains(s.Options, pair[1]) {
			return fmt.Errorf("%s has %s and %s in Spec.Exclusive, but not both in Spec.Options: mend the name", s.Name, pair[0], pair[1])
		}
		if slices.Contains(chosen, pair[0]) && slices.Contains(chosen, pair[1]) {
			return fmt.Errorf("%s cannot have both %s and %s; choose one", s.Name, pair[0], pair[1])
		}
	}
	return nil
}

// declaration returns what the compiler needs of s.
func (s *Spec) declaration(title string, g grammarStruct) *compile.Declaration {
	d := &compile.Declaration{
		Title:           title,
		Root:            g.root,
		RootEBNF:        g.ebnf,
		Name:            s.Name,
		Lexer:           s.Lexer,
		Types:           s.Types,
		Bases:           s.Bases,
		Separator:       cmp.Or(s.Separator, '_'),
		Minus:           s.Minus,
		HasOwnSeparator: s.Separator != 0,
		IgnoredMarks:    s.IgnoredMarks,
		DigitNames:      s.DigitNames,
		GreatestBase:    s.GreatestBase,
		ExponentBase:    s.ExponentBase,
	}
	for _, difference := range s.Differences {
		d.Differences = append(d.Differences, compile.Difference(difference))
	}
	for _, refusal := range s.Refusals {
		d.Refusals = append(d.Refusals, compile.Refusal(refusal))
	}
	return d
}
