package relex

import (
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/dfa"
)

// groupMark plus n stands for \n while a pattern is parsed.
const groupMark = '\U000F0000'

// backrefStep seeks a closer such as `"\1` as a plain text. Compiling a regexp for
// each opener would cost time and memory that the input decides.
func backrefStep(rule *Rule) step {
	marked := dfa.ReplaceBackrefs(rule.Pattern, func(n int) string { return string(groupMark + rune(n)) })
	re, err := syntax.Parse(marked, syntax.Perl)
	if err != nil || re.Op != syntax.OpLiteral || re.Flags&syntax.FoldCase != 0 {
		return expandedStep(rule)
	}
	return func(l *Lexer) (*Rule, int) {
		frame := l.Top()
		c := cached(&frame.closers, rule, func() *closer { return frame.closer(re.Rune) })
		if c.isAt(l.Text, l.Offset) {
			return rule, len(c.text)
		}
		return nil, 0
	}
}

// closer spells out a marked pattern.
func (f *Frame) closer(marked []rune) *closer {
	var text strings.Builder
	for _, r := range marked {
		if n := int(r - groupMark); 0 <= n && n < len(f.groups) {
			text.WriteString(f.groups[n])
		} else {
			text.WriteRune(r)
		}
	}
	return &closer{text: text.String()}
}

// closer is a text that may be long. One search settles as many offsets as it is
// long, where comparing would read it again at each.
type closer struct {
	text     string
	from, to int // it starts nowhere between these offsets, but may at to
}

func (c *closer) isAt(text string, offset int) bool {
	if c.from <= offset && offset < c.to {
		return false
	}
	window := text[offset:min(len(text), offset+2*len(c.text))]
	distance := strings.Index(window, c.text)
	if distance < 0 {
		distance = len(c.text)
	}
	c.from, c.to = offset, offset+distance
	return distance == 0
}

// expansion is a rule with an opener's groups in place of its back-references.
type expansion struct {
	pattern string
	matcher *dfa.Matcher
	memo    dfa.Memo
}

// expandedStep runs a rule's expansion. That is linear, but the input chooses
// the pattern: each different opener has failures of its own to find, and a
// long one can cost its length at each token.
func expandedStep(rule *Rule) step {
	return func(l *Lexer) (*Rule, int) {
		expanded := l.expand(rule)
		if expanded == nil {
			return nil, 0
		}
		if i, length := expanded.matcher.Match(0, l.Text[l.Offset:], &expanded.memo); i != dfa.NoRule {
			return rule, length
		}
		return nil, 0
	}
}

// expand returns nil for a rule that refers to a group that is not there.
func (l *Lexer) expand(rule *Rule) *expansion {
	frame := l.Top()
	return cached(&frame.expansions, rule, func() *expansion {
		re, err := lexer.BackrefRegex(&l.regexps, rule.Pattern, frame.groups)
		if err != nil {
			return nil
		}
		return cached(&l.expansions, re, func() *expansion {
			return &expansion{pattern: re.String(), matcher: must(dfa.NewSlowMatcher(re.String()))}
		})
	})
}

// groups returns the submatches of the token of the given length.
func (l *Lexer) groups(rule *Rule, length int) []string {
	text := l.Text[l.Offset:]
	if rule.Number || !strings.Contains(rule.Pattern, "(") {
		return []string{text[:length]}
	}
	pattern := rule.Pattern
	if dfa.HasBackref(pattern) {
		expanded := l.expand(rule)
		if expanded == nil {
			return nil
		}
		pattern = expanded.pattern
	}
	// The token is matched with just the next character, which assertions see.
	_, size := utf8.DecodeRuneInString(text[length:])
	pattern = "^(?:" + pattern + ")"
	if size > 0 {
		pattern += `(?s:.)\z`
	}
	re := cached(&l.splitters, pattern, func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	groups := re.FindStringSubmatch(text[:length+size])
	if groups != nil {
		groups[0] = text[:length]
	}
	return groups
}

// cached returns a key's value, which it builds on first use, as it does the map.
func cached[K comparable, V any](cache *map[K]V, key K, build func() V) V {
	value, ok := (*cache)[key]
	if ok {
		return value
	}
	if *cache == nil {
		*cache = map[K]V{}
	}
	value = build()
	(*cache)[key] = value
	return value
}
