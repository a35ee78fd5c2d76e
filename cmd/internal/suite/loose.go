package suite

// An adapter that evaluates its input answers for the whole language, and not
// for its literals alone. This file finds what it cannot be blamed for.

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

// looseness tells a dialect's malformed numbers from texts that its language
// might take for something else.
type looseness struct {
	dialect   *grammar.Dialect
	signs     string
	operators string // the punctuation that none of the dialect's literals has
}

func newLooseness(d *grammar.Dialect) *looseness {
	l := &looseness{dialect: d, signs: "+-"}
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
func (l *looseness) leavesOut(c conformance.Record) bool {
	return c.Error == "limit" || c.Error == "syntax" && l.couldBeCode(c.Input)
}

// couldBeCode reports whether a text that is no literal starts as an expression,
// a name or a comment does. What follows the first operator cannot tell, as it
// may be a comment.
func (l *looseness) couldBeCode(text string) bool {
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
func (l *looseness) isOperand(text string) bool {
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
func (l *looseness) continues(rest string) bool {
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

// isOtherError reports whether a text was refused, as wanted, but with another
// kind of error.
func isOtherError(f conformance.Failure) bool {
	return f.Want.Error != "" && f.Got.Error != "" && f.Breakdown == nil && !isMisdirected(f)
}

// withAnyError lets any error match any other.
func withAnyError(result conformance.Result) conformance.Result {
	for _, f := range result.Failures {
		if isOtherError(f) {
			result.Passed = append(result.Passed, f.Want)
		}
	}
	result.Failures = slices.DeleteFunc(result.Failures, isOtherError)
	return result
}
