package suite

// This file is --loose. It finds what an adapter that evaluates its input cannot be
// blamed for, as it answers for the whole language and not for its literals alone.

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

// punctuation may be an operator, a bracket, or the start of a comment.
const punctuation = "!#$%&()*,/:;<=>?@[\\]^`{|}~"

var (
	nameStart = regexp.MustCompile(`^[\pL_]`)
	digitWord = regexp.MustCompile(`^\d\w*$`)
)

// looseFilter tells a dialect's malformed numbers from texts that its language
// might take for something else.
type looseFilter struct {
	dialect   *grammar.Dialect
	signs     string // each character that is a sign
	operators string // the punctuation that none of the dialect's literals has
}

func newLooseFilter(d *grammar.Dialect) *looseFilter {
	l := &looseFilter{dialect: d, signs: "+-"}
	var used strings.Builder
	for _, example := range d.Examples() {
		used.WriteString(example.Text)
		used.WriteRune(example.Separator)
		if example.Minus != 0 {
			used.WriteRune(example.Minus)
			l.signs = "+-" + string(example.Minus)
		}
	}
	for _, char := range punctuation {
		if !strings.ContainsRune(used.String(), char) {
			l.operators += string(char)
		}
	}
	return l
}

// leavesOut reports whether --loose does not run a case.
func (l *looseFilter) leavesOut(c conformance.Record) bool {
	return c.Error == "limit" || c.Error == "syntax" && l.couldBeCode(c.Input)
}

// couldBeCode reports whether a text that is no literal starts as an expression,
// a name or a comment does. What follows the first operator cannot tell, as it
// may be a comment.
func (l *looseFilter) couldBeCode(text string) bool {
	if l.dialect.Accepts(text) {
		return false
	}
	operand := strings.TrimLeft(text, l.signs+" \t")
	unary := strings.TrimSuffix(text, operand)
	switch {
	case strings.Contains(unary, "--"), nameStart.MatchString(operand):
		return true
	case startsWithAny(operand, l.operators+`"`), strings.HasPrefix(operand, ".."):
		return true
	case l.isOperand(operand):
		return true
	}
	// Few of a literal's own characters look like operators, so this bound
	// only keeps a very long text from taking quadratic time.
	tries := 16
	for end := 1; end < len(operand) && tries > 0; end++ {
		if !l.continues(operand[end:]) {
			continue
		}
		if l.isOperand(operand[:end]) {
			return true
		}
		tries--
	}
	return false
}

// isOperand reports whether a text is a literal, or a name that starts with a
// digit in a language that has those.
func (l *looseFilter) isOperand(text string) bool {
	if l.dialect.Accepts(text) {
		return true
	}
	if !digitWord.MatchString(text) {
		return false
	}
	_, _, err := l.dialect.ParsePrefix(text)
	return errors.Is(err, grammar.ErrNoLiteral)
}

// continues reports whether an expression could go on with rest after an operand.
func (l *looseFilter) continues(rest string) bool {
	afterPoint, hasPoint := strings.CutPrefix(rest, ".")
	switch {
	case hasPoint: // a range or a member
		return strings.HasPrefix(afterPoint, ".") || nameStart.MatchString(afterPoint)
	case startsWithAny(rest, l.signs):
		return utf8.RuneCountInString(rest) > 1
	}
	return startsWithAny(rest, l.operators+" \t")
}

func startsWithAny(text, chars string) bool {
	first, size := utf8.DecodeRuneInString(text)
	return size > 0 && strings.ContainsRune(chars, first)
}

// sparing returns an implementation that is never asked what --loose leaves out. Such a
// text gets the right reply, so that no failure is shrunk to it.
func (l *looseFilter) sparing(read conformance.Implementation) conformance.Implementation {
	return func(inputs []string) (replies []conformance.Record, _ error) {
		asked := slices.DeleteFunc(slices.Clone(inputs), l.couldBeCode)
		answers, err := read(asked)
		for _, input := range inputs {
			switch {
			case len(asked) == 0 || input != asked[0]:
				replies = append(replies, conformance.Record{Error: "syntax"})
			case len(answers) == 0:
				return replies, err
			default:
				replies, answers, asked = append(replies, answers[0]), answers[1:], asked[1:]
			}
		}
		return replies, err
	}
}

// withAnyError lets any error match any other.
func withAnyError(result conformance.Result) conformance.Result {
	loosened := conformance.Result{Passed: result.Passed}
	for _, f := range result.Failures {
		if isOtherError(f) {
			loosened.Passed = append(loosened.Passed, f.Want)
		} else {
			loosened.Failures = append(loosened.Failures, f)
		}
	}
	return loosened
}
