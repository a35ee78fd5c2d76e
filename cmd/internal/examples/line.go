package examples

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/eval"
)

// mostShown is how much of a literal or a value a message repeats.
const mostShown = 48

// line is one example: LITERAL TYPE [NAME] [= VALUE], or LITERAL error.
type line struct {
	number  int
	literal string
	isError bool
	kind    string // one of typeNames
	typ     eval.Type

	hasValue bool
	// size is the value. If the line gives none, it is that of the reading. It is nil for
	// an infinity or a NaN.
	size *big.Rat
	// float is the value that the line gives, and has the sign of a zero too.
	float float64

	reading       // once it is settled
	fault   error // the first that is found
}

func (l *line) String() string { return console.Abridge(l.literal, mostShown) }

// blame notes a fault of the line.
func (l *line) blame(format string, arguments ...any) {
	l.fault = cmp.Or(l.fault, fmt.Errorf(format, arguments...))
}

func parseLines(text string) (lines []*line) {
	for i, text := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		if words := wordsOf(text); len(words) > 0 {
			l := &line{number: i + 1, literal: words[0]}
			l.fault = l.parse(words[1:])
			lines = append(lines, l)
		}
	}
	return lines
}

// wordsOf returns a line's words without its comment. An equals sign is a word.
func wordsOf(text string) []string {
	fields := strings.Fields(text)
	if len(fields) == 0 {
		return nil
	}
	rest, _, _ := strings.Cut(strings.Join(fields[1:], " "), "#")
	words := append(fields[:1], strings.Fields(strings.Replace(rest, "=", " = ", 1))...)
	// A colour starts as a comment does, so what follows it tells: #FF int32 = 255.
	isExample := len(words) > 1 && (slices.Contains(typeNames, words[1]) || len(words) == 2 && words[1] == "error") ||
		len(words) == 4 && words[2] == "=" && plainValue.MatchString(words[3])
	if words[0][0] == '#' && (!isExample || strings.Trim(words[0], "#") == "") {
		return nil
	}
	return words
}

var (
	plainValue = regexp.MustCompile(`^[-+]?(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)([eE][-+]?\d{1,4})?$`)
	ownName    = regexp.MustCompile(`^[\pL_][\pL\pN\pP\pS]*$`)
)

// parse takes the words after the literal.
func (l *line) parse(words []string) error {
	if !utf8.ValidString(l.literal + strings.Join(words, "")) {
		return errors.New("this line is not UTF-8; save the file as UTF-8")
	}
	if len(l.literal) > ast.MaxLength {
		return fmt.Errorf("a literal has at most %d bytes", ast.MaxLength)
	}
	if len(words) == 0 || words[0] == "=" {
		return fmt.Errorf(`add the type of %s, as in "%[1]s int64", or the word error`, l)
	}
	if slices.Contains(words, "error") {
		if l.isError = true; len(words) > 1 {
			return fmt.Errorf(`write "%s error" with nothing else, or else a type; start a comment with #`, l)
		}
		return nil
	}
	if !slices.Contains(typeNames, words[0]) {
		return fmt.Errorf(`%q is no type: write one of %s, and then any name of yours, as in "int64 duration"; if a literal has a blank, %s`,
			console.Abridge(words[0], mostShown), strings.Join(typeNames, ", "), beyondExamples)
	}
	l.kind, words = words[0], words[1:]
	l.typ = newType(l.kind, l.kind)
	if len(words) > 0 && ownName.MatchString(words[0]) {
		l.typ, words = newType(l.kind, words[0]), words[1:]
	}
	switch {
	case len(words) == 0:
		return nil
	case len(words) != 2 || words[0] != "=":
		return errors.New(`after the type, write at most a name of one word, and then = and one value, as in "10ms int64 duration = 10000000"`)
	}
	return l.parseValue(words[1])
}

func (l *line) parseValue(text string) (err error) {
	l.hasValue = true
	digits := strings.ReplaceAll(text, "_", "")
	l.float, err = strconv.ParseFloat(digits, 64)
	switch {
	case plainValue.MatchString(text) && len(text) <= ast.MaxLength:
		l.size, _ = new(big.Rat).SetString(digits)
	case err != nil || !math.IsInf(l.float, 0) && !math.IsNaN(l.float):
		return fmt.Errorf("%q is no value: write it in decimal, as in 255, -1.5e9, inf or nan", console.Abridge(text, mostShown))
	}
	return nil
}
