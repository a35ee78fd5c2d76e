// Package automaton compiles a dialect's declaration, its lexer and its grammar
// together, into one deterministic automaton over characters.
//
// Each phase is a function in a file of its own, and the tests print its result.
// docs/architecture.md follows one declaration through them all.
//
//	compileLexer  the lexer's rules            → tokenizer
//	buildGraph    the grammar                  → graph of all its paths
//	settle        that graph                   → graph of the paths that participle takes
//	explore       tokenizer and graph          → product, which guesses where tokens end
//	determinize   product                      → Recognizer, which needs no guesses
//	Watch         Recognizer and patterns      → Recognizer, which knows the refused literals
package automaton

import (
	"cmp"
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/tags"
)

// Declaration is what the compiler needs of a dialect.
type Declaration struct {
	Lexer   *lexer.StatefulDefinition
	Grammar *tags.Grammar
	Vocabulary
	// Ask has participle parse a sequence of tokens.
	Ask func([]lexer.Token) (tags.Texts, bool)
	// Accepts has participle lex and parse a text.
	Accepts func(string) bool
}

// Automaton reads every text as participle does, parts and all.
type Automaton struct {
	// Recognizer takes just the literals.
	*Recognizer
	// Whole takes the refused ones too, so that a refusal never splits a number. Its
	// states have the same numbers as the Recognizer's, and so have its first shapes.
	Whole *Recognizer
}

// firstFault is the first that a phase has found in a declaration.
type firstFault struct{ err error }

func (f *firstFault) refuse(format string, args ...any) {
	if f.err == nil {
		f.err = fmt.Errorf(format, args...)
	}
}

// Compile runs the phases. An error is a fault in the declaration.
func Compile(d Declaration) (*Automaton, error) {
	tokens, err := compileLexer(d.Lexer.Rules(), d.Grammar, &d.Vocabulary)
	if err != nil {
		return nil, err
	}
	paths, hidden, err := settle(buildGraph(d.Grammar, tokens.kinds), &d)
	if err != nil {
		return nil, err
	}
	guesses, err := explore(tokens, paths, &d.Vocabulary)
	if err != nil {
		return nil, err
	}
	recognizer, err := determinize(guesses, d.Grammar)
	if err != nil {
		return nil, err
	}
	recognizer.explore = func() *product {
		again, _ := explore(tokens, paths, &d.Vocabulary)
		return again
	}
	err = cmp.Or(checkUse(d.Grammar, guesses), checkHidden(tokens, hidden, &d))
	return &Automaton{recognizer, recognizer}, err
}
