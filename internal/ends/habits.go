package ends

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/signs"
)

// Words is what the common ends need to know of a dialect.
type Words struct {
	Separator  rune
	Minus      rune // another minus sign than '-', or zero
	DigitNames bool
	// Stems returns the rising lengths at which a literal is still one, without
	// some or all of its suffix. Only a rule for units asks.
	Stems func(literal string) []int
}

// wordChar is isWordChar as a pattern.
const wordChar = `[_\pL\p{Nd}]`

// defaults returns the rules that follow every declared list. They suit a host
// that has ranges and members, whatever the dialect.
func (w Words) defaults() []Rule {
	rules := []Rule{
		{Literal: `\.`, Next: `\.|` + wordChar, Verdict: runsOn}, // 0..10 and 42.abs()
		{Literal: wordChar, Next: wordChar, Verdict: runsOn},     // 0b12
	}
	if w.Separator != '.' {
		group := regexp.QuoteMeta(string(w.Separator)) + `[0-9]`
		rules = append(rules, Rule{Literal: wordChar, Next: group, Verdict: runsOn})
	}
	if w.DigitNames {
		// The name 1.5x does not start with the literal 1.
		return append(rules, Rule{Literal: wordChar, Next: `\.[0-9]`, Verdict: runsOn, Unpointed: true})
	}
	return append(rules, Rule{Literal: wordChar, Next: w.noMember(), Verdict: runsOn})
}

// noMember is the pattern of a point that goes on with a number, as in 1.2.3, 1._5
// and 1.e-5.
func (w Words) noMember() string {
	minus := `-`
	if w.Minus != 0 {
		minus = `(?:-|` + regexp.QuoteMeta(string(w.Minus)) + `)`
	}
	return `\.([eE]` + minus + `?\+?)?_*[0-9]`
}

// unfinished reports whether digits behind a mark, as in 16#FG#, were meant for
// the same number as the literal text[:end]. A word behind a blank was not, though
// the "else" of "1 else" starts as the unit of "1 ether" does.
func (w Words) unfinished(text string, end, viable int) bool {
	if w.DigitNames || end >= viable || text[end] == '.' || text[end] <= ' ' {
		return false
	}
	return strings.ContainsFunc(text[end:viable], isWordChar)
}

// wordExtent returns the length of a word that is no literal if it looks like a
// number, and zero if it is a name.
func (t *Table) wordExtent(text string, reach Reach, memo *dfa.SidesMemo) int {
	marks := signs.With(t.Words.Minus)
	sign := marks.Length(text)
	unsigned := text[sign:]
	if t.Words.DigitNames || marks.Length(unsigned) > 0 || reach.Viable <= sign {
		return 0
	}
	first, _ := utf8.DecodeRuneInString(unsigned)
	marked := reach.Longest > 0 && !isWordChar(first) // as in $FG
	if !marked && !startsWithDigit(strings.TrimPrefix(unsigned, ".")) {
		return 0
	}
	return t.malformedEnd(text, sign, reach.Viable, memo)
}

// malformedEnd finds where a malformed number that includes text[:end] ends.
// The automaton could follow it as far as viable.
func (t *Table) malformedEnd(text string, end, viable int, memo *dfa.SidesMemo) int {
	w, noMember := &t.Words, len(t.Rules)
	for end < len(text) {
		r, size := utf8.DecodeRuneInString(text[end:])
		after := text[end+size:]
		var joins bool
		switch {
		case r == '.':
			joins = t.Sides.Ahead(noMember, text[end:], memo) || end < viable && !strings.HasPrefix(after, ".")
		case r == '+' || r == '-' || r == w.Minus && r != 0:
			joins = end < viable || startsWithDigit(after) && endsInExponentMark(text[:end])
		default:
			joins = isWordChar(r) || end < viable || r == w.Separator && startsWithDigit(after)
		}
		if !joins {
			break
		}
		end += size
	}
	return end
}

func endsInExponentMark(text string) bool {
	last := len(text) - 1
	return last > 0 && (text[last] == 'e' || text[last] == 'E') && !unicode.IsLetter(rune(text[last-1]))
}

func isWordChar(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }
