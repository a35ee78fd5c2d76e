package automaton

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// tokenizer is the lexer as a DFA that reads one token.
type tokenizer struct {
	*dfa.DFA
	modes []mode // in the order of the DFA's Starts
	rules []lexer.Rule
	// reachable holds, by DFA state, the rules that can still match.
	reachable []ruleMask
	// quoted lists the texts that the grammar's tags quote.
	quoted []string
	// kinds lists every kind of token that the lexer may give.
	kinds []kind
}

// mode is one of the lexer's states; the word state is kept for automata.
type mode struct {
	name    string
	rules   []int // indexes of the tokenizer's rules
	returns bool  // it ends with lexer.Return
}

// kind is all that the grammar can see of a token: its type, and its text if
// the grammar quotes that.
type kind struct{ token, text string }

func (k kind) matches(terminal *tags.Expr) bool {
	return (terminal.Token == "" || terminal.Token == k.token) && (terminal.Text == "" || terminal.Text == k.text)
}

// ruleMask is a set of rules that may err toward more.
type ruleMask uint64

func maskOf(rule int) ruleMask { return 1 << (rule % 64) }

// compileLexer builds the DFA, over an alphabet that is fine enough for the later
// phases to see every character that the grammar or the vocabulary names.
func compileLexer(declared lexer.Rules, grammar *tags.Grammar, vocabulary *Vocabulary) (*tokenizer, error) {
	t := &tokenizer{quoted: quotedTexts(grammar)}
	if err := t.listModes(declared); err != nil {
		return nil, err
	}
	patterns, err := patternsOf(t.rules)
	if err != nil {
		return nil, err
	}
	lists := make([][]int, len(t.modes))
	for i, m := range t.modes {
		lists[i] = m.rules
	}
	t.DFA, err = dfa.Compile(patterns, lists, vocabulary.charSets(t.quoted))
	if errors.Is(err, dfa.ErrTooLarge) {
		return nil, errors.New(t.whyTooLarge(patterns))
	}
	if err != nil {
		return nil, err
	}
	t.reachable = reachableRules(t.DFA)
	t.kinds = t.listKinds()
	return t, checkRules(t)
}

// whyTooLarge names the rule that is too much for a DFA even alone, if one is.
func (t *tokenizer) whyTooLarge(patterns []string) string {
	const advice = ": a large count such as {1,900} multiplies them, and so does a repetition that overlaps what follows it; write + for the count"
	for i, pattern := range patterns {
		if _, err := dfa.Compile([]string{pattern}, [][]int{{0}}, nil); err != nil {
			return fmt.Sprintf("the lexer rule %s needs too many states%s", t.rules[i].Name, advice)
		}
	}
	return "the lexer's patterns together need too many states" + advice
}

func quotedTexts(grammar *tags.Grammar) (texts []string) {
	for _, e := range grammar.Root.All() {
		if e.Text != "" && !slices.Contains(texts, e.Text) {
			texts = append(texts, e.Text)
		}
	}
	return texts
}

func (t *tokenizer) listModes(declared lexer.Rules) error {
	if len(declared["Root"]) == 0 {
		return errors.New(`the lexer has no rules in the state "Root", where it starts: add them`)
	}
	for _, name := range slices.Sorted(maps.Keys(declared)) {
		m := mode{name: name}
		for _, rule := range declared[name] {
			if err := checkAction(rule, name, declared); err != nil {
				return err
			}
			if rule == lexer.Return() {
				m.returns = true
				break
			}
			m.rules = append(m.rules, len(t.rules))
			t.rules = append(t.rules, rule)
		}
		t.modes = append(t.modes, m)
	}
	return nil
}

func checkAction(rule lexer.Rule, mode string, declared lexer.Rules) error {
	if mode == "Root" && (rule == lexer.Return() || rule.Action == lexer.Pop()) {
		return errors.New(`the lexer's state "Root" pops or returns, but has nowhere to go: remove that`)
	}
	if push, ok := rule.Action.(lexer.ActionPush); ok && len(declared[push.State]) == 0 {
		return fmt.Errorf("the lexer rule %s pushes the state %q, which has no rules: add them", rule.Name, push.State)
	}
	return nil
}

func (t *tokenizer) modeNamed(name string) uint16 {
	return uint16(slices.IndexFunc(t.modes, func(m mode) bool { return m.name == name }))
}

// patternsOf refuses a rule that a DFA cannot take, or whose token the grammar never sees.
func patternsOf(rules []lexer.Rule) (patterns []string, err error) {
	for _, rule := range rules {
		switch {
		case dfa.HasBackref(rule.Pattern):
			return nil, fmt.Errorf("the lexer rule %s has a back-reference: write a rule, or a branch of the grammar, for each text that it may repeat", rule.Name)
		case rule.Name != "" && unicode.IsLower(rune(rule.Name[0])):
			return nil, fmt.Errorf("the lexer drops the token %s, because its name starts in lower case: start it with a capital, and write it in the grammar's tags", rule.Name)
		case rule.Name == "EOF":
			return nil, errors.New("a lexer rule is named EOF, as the end of the text is: give it another name")
		}
		patterns = append(patterns, rule.Pattern)
	}
	return patterns, nil
}

func reachableRules(machine *dfa.DFA) []ruleMask {
	reachable := make([]ruleMask, machine.States())
	for changed := true; changed; {
		changed = false
		for state := len(reachable) - 1; state > dfa.Dead; state-- {
			mask := reachable[state]
			for class := range machine.End() + 1 {
				step := machine.Step(uint16(state), class)
				mask |= reachable[step.Next]
				if step.Match != dfa.NoRule {
					mask |= maskOf(int(step.Match))
				}
			}
			changed = changed || mask != reachable[state]
			reachable[state] = mask
		}
	}
	return reachable
}

func (t *tokenizer) listKinds() (kinds []kind) {
	add := func(k kind) {
		if !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	for _, rule := range t.rules {
		add(kind{token: rule.Name})
	}
	for _, text := range t.quoted {
		for _, first := range t.Starts {
			for _, rule := range t.matchesIn(t.stateAfter(first, text)) {
				add(kind{t.rules[rule].Name, text})
			}
		}
	}
	return kinds
}

func (t *tokenizer) stateAfter(state uint16, text string) uint16 {
	for i := 0; i < len(text); {
		class, size := t.Class(text, i)
		state = t.Step(state, class).Next
		i += size
	}
	return state
}

// matchesIn returns the rules whose tokens may end in a state. With an assertion
// such as \b, which one does depends on the next character.
func (t *tokenizer) matchesIn(state uint16) (rules []int16) {
	for class := range t.End() + 1 {
		match := t.Step(state, class).Match
		if match != dfa.NoRule && !slices.Contains(rules, match) {
			rules = append(rules, match)
		}
	}
	return rules
}
