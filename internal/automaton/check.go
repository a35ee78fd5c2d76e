package automaton

import (
	"fmt"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// The functions in this file read a phase's result for faults in the declaration.

// checkRules refuses a lexer rule that matches the empty text, or nothing.
func checkRules(t *tokenizer) error {
	for m, first := range t.Starts {
		for class := range t.End() + 1 {
			if match := t.Step(first, class).Match; match != dfa.NoRule {
				return fmt.Errorf("the lexer rule %s matches the empty text: make its pattern take a character, with + for *, and put ? in the grammar's tag", t.rules[match].Name)
			}
		}
		for _, r := range t.modes[m].rules {
			if t.reachable[first]&maskOf(r) == 0 {
				return fmt.Errorf("the lexer rule %s matches nothing in the state %q, where the first rule that matches wins: move it up, mend its pattern or remove it", t.rules[r].Name, t.modes[m].name)
			}
		}
	}
	return nil
}

// checkHidden refuses a text that only the order of the branches keeps from being a
// literal. hidden has the paths that participle never takes for that reason.
func checkHidden(tokens *tokenizer, hidden *graph, d *Declaration) error {
	if hidden == nil {
		return nil
	}
	guesses, _ := explore(tokens, hidden, &d.Vocabulary) // the lexer may give no such tokens
	texts, _ := determinize(guesses, d.Grammar)
	for _, shape := range texts.Shapes {
		if !d.Accepts(shape.Example) {
			return fmt.Errorf("a branch of the grammar spells %q, but participle never tries it, as an earlier branch matches the start of that text: put the longer branch first, or make the earlier one need a token that this text lacks", shape.Example)
		}
	}
	return nil
}

// checkUse refuses a grammar with a terminal that no literal goes through.
func checkUse(grammar *tags.Grammar, p *product) error {
	// A struct that stands in two places need not be of full use in both, so
	// terminals are told apart only by where they are written.
	used := map[string]bool{}
	for terminal := range p.usedTerminals() {
		used[terminal.Describe()] = true
	}
	for _, terminal := range grammar.Root.Consuming() {
		if !used[terminal.Describe()] {
			return fmt.Errorf("%s is part of no literal: either the lexer never gives that token there, or an earlier branch always wins; mend the lexer's rules, or put the longer branch first", terminal.Describe())
		}
	}
	return nil
}
