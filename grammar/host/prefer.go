package host

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/relex"
)

// Preference has a rule of the host's lexer tried just before the number's, in
// each state that has both, wherever the text around its token fits.
type Preference struct {
	// Rule is the rule's name. The default lexer has Ident, and Int, which makes
	// a number of a run of decimal digits alone.
	Rule string
	// After is a regular expression for what the token comes after. It must
	// match up to the token, and sees 64 bytes. Empty means anything.
	After string
	// Before is a regular expression for what the token comes before. It must
	// match from the token's end. Empty means anything.
	Before string
}

func rivalsOf(preferences []Preference, declared map[string]lexer.Rule) ([]relex.Condition, error) {
	var rivals []relex.Condition
	for _, preference := range preferences {
		rule, ok := declared[preference.Rule]
		if !ok || rule.Name == tokenName {
			return nil, fmt.Errorf("cannot prefer %q to a number: name another rule of the lexer", preference.Rule)
		}
		if dfa.HasBackref(rule.Pattern) {
			return nil, fmt.Errorf("cannot prefer %q to a number: %q has a back-reference", rule.Name, rule.Pattern)
		}
		rival := relex.Condition{Rule: rule.Name, Behind: preference.After, Ahead: preference.Before}
		if err := rival.Check(); err != nil {
			return nil, fmt.Errorf("cannot prefer %q to a number: %w", preference.Rule, err)
		}
		rivals = append(rivals, rival)
	}
	return rivals, nil
}
