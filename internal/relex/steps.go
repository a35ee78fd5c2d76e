package relex

import (
	"sync"

	"github.com/numlit/numlit/internal/dfa"
)

// step tries some of a state's rules at the lexer's offset.
type step func(*Lexer) (rule *Rule, length int)

func numberStep(rule *Rule) step {
	return func(l *Lexer) (*Rule, int) {
		if length := l.number(); length > 0 {
			return rule, length
		}
		return nil, 0
	}
}

// plainStep tries rules all at once.
func (r *Rules) plainStep(rules ...*Rule) step {
	var patterns []string
	for _, rule := range rules {
		patterns = append(patterns, rule.Pattern)
	}
	// Most files never enter most states.
	matcher := sync.OnceValue(func() *dfa.Matcher { return must(dfa.NewMatcher(patterns, nil)) })
	memo := r.matchers
	r.matchers++
	return func(l *Lexer) (*Rule, int) {
		if i, length := matcher().Match(0, l.Text[l.Offset:], &l.memos[memo]); i != dfa.NoRule {
			return rules[i], length
		}
		return nil, 0
	}
}

// must is for patterns that participle has compiled, or that have been checked.
func must[T any](compiled T, err error) T {
	if err != nil {
		panic(err)
	}
	return compiled
}
