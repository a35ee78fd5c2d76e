package relex

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/internal/dfa"
)

// reachBack bounds the time that a condition takes to look back from each token.
const reachBack = 300

// Condition is what must surround the token of a rule.
type Condition struct {
	Rule string
	// After, if there are any, and NotAfter name the token before.
	After, NotAfter []string
	// Extensions, if there are any, are those of the only files in which it holds.
	Extensions []string
	// Behind matches up to the token's start, and sees reachBack bytes. Ahead
	// matches from its end.
	Behind, Ahead string
}

// Check reports a wrong pattern.
func (c *Condition) Check() error {
	// Each goes alone first, for an error in its own words.
	for _, pattern := range []string{c.Ahead, c.Behind, group(c.Ahead)} {
		if _, err := regexp.Compile(pattern); err != nil {
			return err
		}
	}
	return nil
}

func group(pattern string) string { return "(?:" + pattern + ")" }

func (c *Condition) allows(l *Lexer) bool {
	isOfFile := func(extension string) bool { return strings.EqualFold(extension, l.Extension) }
	return (len(c.After) == 0 || slices.Contains(c.After, l.Previous.Name)) &&
		!slices.Contains(c.NotAfter, l.Previous.Name) &&
		(len(c.Extensions) == 0 || slices.ContainsFunc(c.Extensions, isOfFile))
}

// conditional returns a step that is try where the condition holds.
func (r *Rules) conditional(try step, rule *Rule, c Condition) step {
	behind := lazily(dfa.NewBackwardMatcher, c.Behind)
	ahead := lazily(dfa.NewMatcher, c.Ahead)
	// Inside a token that had the wrong text after it, the two are first sought as one.
	// That is remembered, so a long token is not read again at each offset. To do so
	// everywhere makes C's faults ten times as slow, as their pattern has no DFA.
	// They are also sought before any look back, which few tokens are worth.
	canJoin := c.Behind+c.Ahead != "" && !rule.Number && !dfa.HasBackref(rule.Pattern)
	joined := lazily(dfa.NewMatcher, group(rule.Pattern)+group(c.Ahead))
	index := r.conditions
	r.conditions += 2
	return func(l *Lexer) (*Rule, int) {
		memo, joinedMemo := &l.surroundings[index], &l.surroundings[index+1]
		from := max(0, l.Offset-reachBack)
		if !c.allows(l) ||
			canJoin && (l.Offset < l.refusedEnd || c.Behind != "") && !joined().Matches(0, l.Text[l.Offset:], joinedMemo) ||
			c.Behind != "" && !behind().MatchesEnd(l.Text[from:l.Offset]) {
			return nil, 0
		}
		found, length := try(l)
		if found == nil {
			return nil, 0
		}
		if !ahead().Matches(0, l.Text[l.Offset+length:], memo) {
			l.refusedEnd = max(l.refusedEnd, l.Offset+length)
			return nil, 0
		}
		return found, length
	}
}

// lazily compiles a pattern when it is first needed. Most files never need the largest.
func lazily(compile func([]string, [][]int) (*dfa.Matcher, error), pattern string) func() *dfa.Matcher {
	return sync.OnceValue(func() *dfa.Matcher { return must(compile([]string{pattern}, nil)) })
}

// rivalStep tries a rule out of its turn, so an empty token does not count.
func (r *Rules) rivalStep(rule *Rule, c Condition) step {
	try := r.conditional(r.plainStep(rule), rule, c)
	return func(l *Lexer) (*Rule, int) {
		if _, length := try(l); length > 0 {
			return rule, length
		}
		return nil, 0
	}
}
