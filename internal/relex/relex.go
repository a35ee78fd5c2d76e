// Package relex runs participle lexer rules, with one rule answered by a
// function. A number needs that: whether "42." takes its point depends on what
// follows, and package regexp has no lookahead. It is also many times faster
// than participle's lexer, because it tries a state's rules in one pass.
//
// It takes linear time whatever the rules are, because it remembers where they
// read far ahead and failed. Only a rule that has a back-reference and is more
// than a fixed text can take longer: see expandedStep.
package relex

import (
	"regexp"
	"slices"
	"sync"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
)

// Rule is a lexer rule, ready to run.
type Rule struct {
	lexer.Rule
	// Number marks the rule that the function answers, and Dropped one whose
	// name starts in lower case.
	Number, Dropped bool
	pops            bool
	pushes          *State
	plain           bool // a DFA can tell where it matches
	quiet           bool // Skim may pass over its tokens
}

// Pops reports whether the rule's token ends the state that takes it.
func (r *Rule) Pops() bool { return r.pops }

// State is one of the lexer's states.
type State struct {
	Name string
	// HasNumber tells whether numbers are read in it.
	HasNumber bool
	steps     []step
	backrefs  bool
	skimmer   func() *skimmer
}

// Operator stands for the start of the text, and for a character that no rule takes.
var Operator = new(Rule)

// Rules is a compiled lexer. It is safe for concurrent use.
type Rules struct {
	root *State
	// How many of each its steps have, as a Lexer keeps a memo for each.
	matchers, conditions int
}

// Options tell what some rules mean.
type Options struct {
	// IsNumber picks the rule for numbers.
	IsNumber func(lexer.Rule) bool
	// Rivals name rules that are also tried just before that one, where they hold.
	Rivals []Condition
	// Conditions limit where their rules apply.
	Conditions []Condition
	// Notable names the tokens that [Lexer.Skim] must leave to Next.
	Notable []string
}

// Compile compiles a lexer with these options.
func (o Options) Compile(definition *lexer.StatefulDefinition) *Rules {
	compiled := &Rules{}
	states := map[string]*State{}
	state := func(name string) *State {
		if states[name] == nil {
			states[name] = &State{Name: name, skimmer: func() *skimmer { return nil }}
		}
		return states[name]
	}
	for name, declared := range definition.Rules() {
		var rules []*Rule
		for _, r := range declared {
			rule := o.rule(r)
			if push, ok := r.Action.(lexer.ActionPush); ok {
				rule.pushes = state(push.State)
			}
			rules = append(rules, rule)
		}
		compiled.addSteps(state(name), rules, &o)
		state(name).addSkimmer(rules)
	}
	compiled.root = state("Root")
	return compiled
}

// IsDropped reports whether the tokens of a rule with this name are dropped.
func IsDropped(name string) bool { return name != "" && unicode.IsLower(rune(name[0])) }

func (o *Options) rule(r lexer.Rule) *Rule {
	rule := &Rule{Rule: r, Number: o.IsNumber(r), Dropped: IsDropped(r.Name), pops: r.Action == lexer.Pop()}
	conditional := slices.ContainsFunc(o.Conditions, func(c Condition) bool { return c.Rule == r.Name })
	rule.plain = !rule.Number && !conditional && r != lexer.Return() && !dfa.HasBackref(r.Pattern)
	rule.quiet = r.Action == nil && !slices.Contains(o.Notable, r.Name)
	return rule
}

// addSteps gives a state one step for each run of plain rules, and steps of
// their own to the others.
func (r *Rules) addSteps(s *State, rules []*Rule, o *Options) {
	for i, rule := range rules {
		if rule.plain && i > 0 && rules[i-1].plain {
			continue
		}
		var own step
		switch {
		case rule.plain:
			own = r.plainStep(plainRun(rules[i:])...)
		case rule.Number:
			s.HasNumber = true
			r.addRivals(s, rules, o.Rivals)
			own = numberStep(rule)
		case rule.Rule == lexer.Return():
			own = func(*Lexer) (*Rule, int) { return returning, 0 }
		case dfa.HasBackref(rule.Pattern):
			s.backrefs = true
			own = backrefStep(rule)
		default:
			own = r.plainStep(rule)
		}
		for _, c := range o.Conditions {
			if c.Rule == rule.Name {
				own = r.conditional(own, rule, c)
			}
		}
		s.steps = append(s.steps, own)
	}
}

// plainRun returns the rules before the first that is not plain.
func plainRun(rules []*Rule) []*Rule {
	if end := slices.IndexFunc(rules, func(r *Rule) bool { return !r.plain }); end >= 0 {
		return rules[:end]
	}
	return rules
}

func (r *Rules) addRivals(s *State, rules []*Rule, rivals []Condition) {
	for _, rival := range rivals {
		if i := slices.IndexFunc(rules, func(r *Rule) bool { return r.Name == rival.Rule }); i >= 0 {
			s.steps = append(s.steps, r.rivalStep(rules[i], rival))
		}
	}
}

// addSkimmer builds nothing until the state is first skimmed.
func (s *State) addSkimmer(rules []*Rule) {
	skipsOperators := s.HasNumber
	if i := slices.IndexFunc(rules, func(r *Rule) bool { return r.Rule == lexer.Return() }); i >= 0 {
		rules = rules[:i]
		skipsOperators = false
	}
	s.skimmer = sync.OnceValue(func() *skimmer { return newSkimmer(rules, skipsOperators) })
}

// returning is what a step gives for lexer.Return.
var returning = new(Rule)

// Frame is a state that the lexer is in.
type Frame struct {
	*State
	// Opener is the rule of the token that entered it, which Start and End span.
	Opener     *Rule
	Start, End int
	groups     []string
	// What the rules with back-references have made of the groups.
	closers    map[*Rule]*closer
	expansions map[*Rule]*expansion
}

// Lexer reads one text.
type Lexer struct {
	Text   string
	Offset int
	// Extension is that of the text's file, which a condition may ask for.
	Extension string
	// Stack holds the states, the innermost last. Its first is never popped.
	Stack []Frame
	// Previous is the rule of the last token that was not dropped, or Operator, and
	// PreviousEnd is where that ends.
	Previous    *Rule
	PreviousEnd int
	// Brackets holds those that are open in states with numbers, the innermost last.
	Brackets []Bracket

	skimFrom     int // how far Skim has read in vain
	number       func() int
	memos        []dfa.Memo
	surroundings []dfa.Memo

	// Caches for back-references.
	regexps    sync.Map
	expansions map[*regexp.Regexp]*expansion
	splitters  map[string]*regexp.Regexp

	refusedEnd int // of the last token that had the wrong text after it
}

// Lex starts on a text. number returns the length of the number at the lexer's
// offset, or zero.
func (r *Rules) Lex(text string, number func() int) *Lexer {
	l := &Lexer{Text: text, Stack: []Frame{{State: r.root}}, Previous: Operator, number: number}
	l.memos = make([]dfa.Memo, r.matchers)
	l.surroundings = make([]dfa.Memo, r.conditions)
	return l
}

// Top returns the innermost state.
func (l *Lexer) Top() *Frame { return &l.Stack[len(l.Stack)-1] }

// Pop leaves the innermost state, unless it is the first.
func (l *Lexer) Pop() { l.Stack = l.Stack[:max(1, len(l.Stack)-1)] }

// Next takes a token, and returns its rule. If no rule takes a character, it
// returns nil and stays where it is.
func (l *Lexer) Next() *Rule {
	rule, length := l.Find()
	if rule != nil {
		l.Take(rule, length)
	}
	return rule
}

// Find returns the next token, or nil, and leaves the states that return before it.
func (l *Lexer) Find() (rule *Rule, length int) {
	rule, length = l.match()
	for rule == returning && len(l.Stack) > 1 {
		l.Pop()
		rule, length = l.match()
	}
	if length == 0 {
		return nil, 0
	}
	return rule, length
}

// Take takes the token that Find has returned.
func (l *Lexer) Take(rule *Rule, length int) {
	if rule.pops {
		l.Pop()
	} else if rule.pushes != nil {
		frame := Frame{State: rule.pushes, Opener: rule, Start: l.Offset, End: l.Offset + length}
		if frame.backrefs {
			frame.groups = l.groups(rule, length)
		}
		l.Stack = append(l.Stack, frame)
	}
	l.Offset += length
	if rule.Dropped {
		return
	}
	l.Previous, l.PreviousEnd = rule, l.Offset
	if rule.pops || l.Top().HasNumber {
		l.note(l.Offset - 1)
	}
}

// Peek returns the rule of the innermost state that would apply at an offset if
// no number were there, or nil.
func (l *Lexer) Peek(offset int) *Rule {
	ownOffset, ownNumber := l.Offset, l.number
	l.Offset, l.number = offset, func() int { return 0 }
	rule, _ := l.match()
	l.Offset, l.number = ownOffset, ownNumber
	return rule
}

// PopAtEnd leaves the states that the end of the text closes.
func (l *Lexer) PopAtEnd() {
	for len(l.Stack) > 1 {
		rule := l.Peek(l.Offset)
		if rule == nil || !rule.pops {
			return
		}
		l.Pop()
	}
}

func (l *Lexer) match() (*Rule, int) {
	for _, try := range l.Top().steps {
		if rule, length := try(l); rule != nil {
			return rule, length
		}
	}
	return nil, 0
}
