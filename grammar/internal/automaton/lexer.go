package automaton

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/tags"
)

const digitChars = "0123456789abcdefghijklmnopqrstuvwxyz"

// lexing is the lexer, compiled. A mode is one of its states; the word state is
// kept for automata.
type lexing struct {
	dfa     *lexdfa.DFA
	modes   []string
	returns []bool // by mode: whether it ends with lexer.Return
	rules   []rule
	// reachable holds, by DFA state, the rules that can still match.
	reachable []ruleMask
	// literals are the texts that the grammar's tags quote.
	literals []string
}

type rule struct {
	lexer.Rule
	mode string
}

// ruleMask is a set of rules that may err toward more.
type ruleMask uint64

func maskOf(rule int) ruleMask { return 1 << (rule % 64) }

func (c *compiler) compileLexer() error {
	declared := c.Lexer.Rules()
	c.modes = slices.Sorted(maps.Keys(declared))
	if !slices.Contains(c.modes, "Root") {
		return errors.New(`the lexer has no rules in the state "Root", where it starts: add them`)
	}
	c.returns = make([]bool, len(c.modes))
	lists := make([][]int, len(c.modes))
	var patterns []string
	for m, mode := range c.modes {
		for _, r := range declared[mode] {
			if mode == "Root" && (r == lexer.Return() || r.Action == lexer.Pop()) {
				return errors.New(`the lexer's state "Root" pops or returns, but has nowhere to go: remove that`)
			} else if r == lexer.Return() {
				c.returns[m] = true
				break
			}
			if push, ok := r.Action.(lexer.ActionPush); ok && len(declared[push.State]) == 0 {
				return fmt.Errorf("the lexer rule %s pushes the state %q, which has no rules: add them", r.Name, push.State)
			}
			pattern := lexdfa.Widen(r.Pattern)
			if pattern != r.Pattern {
				c.giveUp(fmt.Sprintf("the lexer rule %s has a back-reference", r.Name))
			}
			if r.Name != "" && unicode.IsLower(rune(r.Name[0])) {
				c.giveUp(fmt.Sprintf("the lexer drops the token %s, because its name starts in lower case", r.Name))
			}
			lists[m] = append(lists[m], len(c.rules))
			c.rules, patterns = append(c.rules, rule{r, mode}), append(patterns, pattern)
		}
	}
	for _, root := range c.expressions() {
		root.Walk(func(e *tags.Expr) {
			if e.Text != "" && !slices.Contains(c.literals, e.Text) {
				c.literals = append(c.literals, e.Text)
			}
		})
	}

	var err error
	if c.dfa, err = lexdfa.Compile(patterns, lists, c.charSets()); errors.Is(err, lexdfa.ErrTooLarge) {
		c.giveUp(err.Error())
		c.opaque = true
		for i := range patterns {
			patterns[i] = `[\w.]+`
		}
		c.dfa, err = lexdfa.Compile(patterns, lists, c.charSets())
	}
	if err != nil {
		return err
	}
	c.result.alphabet = c.dfa.Alphabet
	c.findReachable()
	return c.checkRules()
}

// expressions returns everything in the grammar that looks at tokens.
func (c *compiler) expressions() []*tags.Expr {
	return append([]*tags.Expr{c.Grammar.Root}, c.Grammar.Conditions...)
}

// charSets lists the characters that the later phases must tell from all others.
func (c *compiler) charSets() []string {
	sets := []string{digitChars[:10], digitChars + strings.ToUpper(digitChars)}
	singles := "0+-." + string(c.Separator) + strings.Join(c.literals, "") + strings.Join(c.Names, "")
	for _, prefix := range slices.Sorted(maps.Keys(c.Bases)) {
		digits := digitChars[:c.Bases[prefix]]
		sets = append(sets, digits+strings.ToUpper(digits))
		for _, r := range prefix {
			sets = append(sets, string(r)+string(unicode.ToUpper(r)))
		}
	}
	for _, r := range singles {
		sets = append(sets, string(r))
	}
	slices.Sort(sets)
	return slices.Compact(sets)
}

func (c *compiler) findReachable() {
	c.reachable = make([]ruleMask, c.dfa.States())
	for changed := true; changed; {
		changed = false
		for state := len(c.reachable) - 1; state > lexdfa.Dead; state-- {
			mask := c.reachable[state]
			for class := range c.dfa.End() + 1 {
				step := c.dfa.Step(uint16(state), class)
				if mask |= c.reachable[step.Next]; step.Match != lexdfa.NoRule {
					mask |= maskOf(int(step.Match))
				}
			}
			changed = changed || mask != c.reachable[state]
			c.reachable[state] = mask
		}
	}
}

func (c *compiler) checkRules() error {
	if c.result.Inexact != "" {
		return nil // the automaton is only an outline
	}
	for m, first := range c.dfa.Starts {
		for class := range c.dfa.End() + 1 {
			if match := c.dfa.Step(first, class).Match; match != lexdfa.NoRule {
				return fmt.Errorf("the lexer rule %s matches the empty text: make its pattern take a character, with + for *, and put ? in the grammar's tag", c.rules[match].Name)
			}
		}
		for i, r := range c.rules {
			if r.mode == c.modes[m] && c.reachable[first]&maskOf(i) == 0 {
				return fmt.Errorf("the lexer rule %s matches nothing in the state %q, where the first rule that matches wins: move it up, mend its pattern or remove it", r.Name, r.mode)
			}
		}
	}
	return nil
}

// kind is all that the grammar can see of a token: its type, and its text if
// the grammar quotes that.
type kind struct{ token, text string }

// kinds lists every kind of token that the lexer may give.
func (c *compiler) kinds() []kind {
	var kinds []kind
	add := func(k kind) {
		if !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	for _, r := range c.rules {
		add(kind{token: r.Name})
	}
	for _, text := range c.literals {
		for _, state := range c.dfa.Starts {
			for i := 0; i < len(text); {
				class, size := c.dfa.Class(text, i)
				state, i = c.dfa.Step(state, class).Next, i+size
			}
			for class := range c.dfa.End() + 1 {
				if match := c.dfa.Step(state, class).Match; match != lexdfa.NoRule {
					add(kind{c.rules[match].Name, text})
				}
			}
		}
	}
	return kinds
}
