package compile

import (
	"maps"
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// Participle's lexer cuts out every group of a rule that has an action, and
// panics if one took no part in the match, as that of `0(_)*x` does in "0x". Call
// such a group loose.

// withoutLooseGroups returns rules that match the same texts without that panic.
func withoutLooseGroups(rules lexer.Rules) lexer.Rules {
	mended := map[string]string{} // by pattern, as rules of one name must share theirs
	for _, state := range rules {
		for _, rule := range state {
			if re := parseIfLoose(rule); re != nil {
				mended[rule.Pattern] = ungroup(re).String()
			}
		}
	}
	if len(mended) == 0 {
		return rules
	}
	rules = CloneRules(rules)
	for _, state := range rules {
		for i, rule := range state {
			if pattern, ok := mended[rule.Pattern]; ok {
				state[i].Pattern = pattern
			}
		}
	}
	return rules
}

// parseIfLoose returns the pattern of a rule with an action and a loose group.
func parseIfLoose(rule lexer.Rule) *syntax.Regexp {
	if rule.Action == nil || !strings.Contains(rule.Pattern, "(") {
		return nil
	}
	re, err := syntax.Parse(rule.Pattern, syntax.Perl)
	if err != nil || !hasLooseGroup(re) { // building the lexer reports the error
		return nil
	}
	return re
}

func hasLooseGroup(re *syntax.Regexp) bool {
	switch {
	case re.Op == syntax.OpAlternate, re.Op == syntax.OpStar, re.Op == syntax.OpQuest:
		return re.MaxCap() > 0
	case re.Op == syntax.OpRepeat && re.Min == 0:
		return re.MaxCap() > 0
	}
	return slices.ContainsFunc(re.Sub, hasLooseGroup)
}

func ungroup(re *syntax.Regexp) *syntax.Regexp {
	for i, sub := range re.Sub {
		re.Sub[i] = ungroup(sub)
	}
	if re.Op == syntax.OpCapture {
		return re.Sub[0]
	}
	return re
}

// CloneRules returns a deep copy of a lexer's rules.
func CloneRules(rules lexer.Rules) lexer.Rules {
	clone := maps.Clone(rules)
	for state := range clone {
		clone[state] = slices.Clone(clone[state])
	}
	return clone
}
