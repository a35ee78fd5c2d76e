package compile

import (
	"cmp"
	"maps"
	"regexp/syntax"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
)

// withoutGroups returns rules that match the same texts, and capture nothing where they have
// an action. Participle's lexer cuts out every group of such a rule, and panics if one took no
// part in the match, as that of `0(_)*x` does in "0x".
func withoutGroups(rules lexer.Rules) lexer.Rules {
	mended := map[string]string{} // by pattern, as rules of one name must share theirs
	for _, rule := range slices.Concat(slices.Collect(maps.Values(rules))...) {
		if rule.Action == nil || dfa.HasBackref(rule.Pattern) {
			continue
		}
		// Building the lexer reports a wrong pattern.
		if re, err := syntax.Parse(rule.Pattern, syntax.Perl); err == nil && re.MaxCap() > 0 {
			mended[rule.Pattern] = ungroup(re).String()
		}
	}
	rules = CloneRules(rules)
	for _, state := range rules {
		for i, rule := range state {
			state[i].Pattern = cmp.Or(mended[rule.Pattern], rule.Pattern)
		}
	}
	return rules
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
