package relex

import (
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/lexdfa"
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

// plainSteps tries rules all at once or, if their automaton is too large, in turn.
func plainSteps(rules []*Rule) (steps []step) {
	if len(rules) == 0 {
		return nil
	}
	var patterns []string
	var order []int
	for i, rule := range rules {
		patterns, order = append(patterns, rule.Pattern), append(order, i)
	}
	dfa, err := lexdfa.Compile(patterns, [][]int{order}, nil)
	if err != nil {
		for _, rule := range rules {
			steps = append(steps, regexpStep(rule))
		}
		return steps
	}
	return []step{func(l *Lexer) (*Rule, int) {
		if i, length := dfa.Match(0, l.Text[l.Offset:]); i != lexdfa.NoRule {
			return rules[i], length
		}
		return nil, 0
	}}
}

func regexpStep(rule *Rule) step {
	return func(l *Lexer) (*Rule, int) {
		if re := l.regexp(rule); re != nil {
			if span := re.FindStringIndex(l.Text[l.Offset:]); span != nil {
				return rule, span[1]
			}
		}
		return nil, 0
	}
}

// regexp returns nil for a rule that refers to a group that is not there.
func (l *Lexer) regexp(rule *Rule) *regexp.Regexp {
	groups := l.Top().groups
	if lexdfa.Widen(rule.Pattern) == rule.Pattern {
		re, ok := l.regexps.Load(rule)
		if !ok {
			re = regexp.MustCompile("^(?:" + rule.Pattern + ")") // participle has compiled the same
			l.regexps.Store(rule, re)
		}
		return re.(*regexp.Regexp)
	}
	re, _ := lexer.BackrefRegex(&l.regexps, rule.Pattern, groups)
	return re
}

// groupMark plus n stands for \n while a pattern is parsed.
const groupMark = '\U000F0000'

// backrefStep compares a closer such as `"\1` directly. Compiling a regexp for
// each opener would cost time and memory that the input decides.
func backrefStep(rule *Rule) step {
	marked := lexdfa.ReplaceBackrefs(rule.Pattern, func(n int) string { return string(groupMark + rune(n)) })
	re, err := syntax.Parse(marked, syntax.Perl)
	if err != nil || re.Op != syntax.OpLiteral || re.Flags&syntax.FoldCase != 0 {
		return regexpStep(rule)
	}
	return func(l *Lexer) (*Rule, int) {
		end, groups := l.Offset, l.Top().groups
		for _, r := range re.Rune {
			piece := string(r)
			if n := int(r - groupMark); 0 <= n && n < len(groups) {
				piece = groups[n]
			}
			// A mismatch must cost no more than the text that matched.
			for i := 0; i < len(piece); i, end = i+1, end+1 {
				if end == len(l.Text) || l.Text[end] != piece[i] {
					return nil, 0
				}
			}
		}
		return rule, end - l.Offset
	}
}

// groups returns the submatches of the token of the given length.
func (l *Lexer) groups(rule *Rule, length int) []string {
	text := l.Text[l.Offset:]
	if rule.Number || !strings.Contains(rule.Pattern, "(") {
		return []string{text[:length]}
	}
	// A short text is matched faster, and assertions see one character ahead.
	re := l.regexp(rule)
	if re == nil {
		return nil
	}
	if groups := re.FindStringSubmatch(text[:min(len(text), length+utf8.UTFMax)]); groups != nil && len(groups[0]) == length {
		return groups
	}
	return re.FindStringSubmatch(text)
}
