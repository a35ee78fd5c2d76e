// Package explain words a syntax error, whose code and offset have been decided. Each
// code has one function, which looks at the text to choose its words and its hint.
// All that it knows of a dialect comes from the automaton and the examples.
//
//	explain.go     from a code to its function
//	parts.go       the words for signs, prefixes, digits, points and exponents
//	suffix.go      those for suffixes
//	characters.go  those for separators, names and stray characters
//	hint.go        the spelling that a hint offers
package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/speller"
)

// Dialect is what explanations are derived from.
type Dialect struct {
	*speller.Speller
	Automaton               *automaton.Recognizer
	Separator, Minus, Point rune
	// Nearest returns the shortest literal that starts with a text. Its digits are not checked.
	Nearest func(start string) ast.Literal
}

// Explainer is a dialect, and what its examples show of it as a whole. It is immutable.
type Explainer struct {
	Dialect
	signs automaton.Signs
	// opening and closing are the punctuation, if any, that can stand around a literal.
	opening, closing string
	// pointed and raised have the bases in which a literal can have a point, and an exponent.
	pointed, raised     map[int]bool
	prefixes            map[string]int // that start a literal, in lower case
	suffixes, constants []string       // sorted
	suffixNote          string

	hasSeparators, hasOpenSuffix bool
	// spare is the separator, unless to drop it might change the number that was meant.
	spare string
}

// New studies a dialect.
func New(d Dialect) *Explainer {
	x := &Explainer{Dialect: d, signs: automaton.SignsWith(d.Minus), pointed: map[int]bool{}, raised: map[int]bool{}, prefixes: map[string]int{}}
	for _, e := range d.Examples {
		x.learn(e)
	}
	x.suffixes = slices.Compact(slices.Sorted(slices.Values(x.suffixes)))
	x.constants = slices.Compact(slices.Sorted(slices.Values(x.constants)))
	x.suffixNote = x.listSuffixes()

	// It may have been meant for the point, or for the start of a suffix such as _8.
	separator := string(d.Separator)
	isNumbered := func(suffix string) bool {
		return strings.HasPrefix(suffix, separator) && startsWithDigit(suffix[len(separator):], 10)
	}
	if separator != "." && separator != "," && !slices.ContainsFunc(x.suffixes, isNumbered) {
		x.spare = separator
	}
	return x
}

func (x *Explainer) learn(e ast.Literal) {
	if e.Point {
		x.pointed[e.Base] = true
	}
	if e.Exponent != "" {
		x.raised[e.Base] = true
	}
	if e.Prefix != "" && strings.HasPrefix(e.Text, e.Prefix) && !isNumeral(e.Prefix) {
		x.prefixes[strings.ToLower(e.Prefix)] = e.Base
	}
	if !x.hasSeparators && e.Digits != "" {
		grouped := speller.Respell(e, "1"+string(x.Separator)+"000", e.Fraction, e.Exponent)
		x.hasSeparators = x.hasSuffix(grouped, e.Suffix+e.Scale)
	}
	opening, closing, _ := strings.Cut(e.Text, e.Digits)
	if x.opening == "" && opening != "" && closing != "" && e.Sign+e.Suffix+e.Scale == "" && e.Form() == ast.PlainInteger {
		x.opening, x.closing = opening, closing
	}
	switch {
	case x.Rules.Unit(e) != "":
		x.hasOpenSuffix = true
	case e.Suffix != "" && strings.HasSuffix(e.Text, e.Suffix+e.Scale):
		x.suffixes = append(x.suffixes, e.Suffix)
	}
	if e.Scale != "" {
		x.suffixes = append(x.suffixes, e.Scale)
	}
	if e.Constant != "" {
		x.constants = append(x.constants, e.Constant)
	}
}

// fault is a text, split where it stops being a literal.
type fault struct {
	*Explainer
	text string
	// from and to span what the error points at. The words may move only to.
	from, to int

	before, rest string
	char, last   rune   // the first of rest and the last of before, or zero
	after        string // rest without char

	nearest ast.Literal // a literal that starts with before
	base    int
	prefix  string // all that stands between the sign and the digits, if it gives the base: 0x, 16#, 8'sh
	body    string // before, from its digits on
}

func (x *Explainer) split(text string, from, stop int, nearest ast.Literal) *fault {
	f := &fault{Explainer: x, text: text, from: from, before: text[:stop], rest: text[stop:], nearest: nearest, base: 10}
	if char, size := utf8.DecodeRuneInString(f.rest); size > 0 {
		f.char, f.after = char, f.rest[size:]
	}
	if stop > 0 {
		f.last, _ = utf8.DecodeLastRuneInString(f.before)
	}
	_, size := utf8.DecodeRuneInString(text[from:])
	f.to = from + size

	f.body = strings.TrimPrefix(x.signs.Trim(f.before), x.opening)
	const digits = "\x00"
	head, _, _ := strings.Cut(speller.Respell(nearest, digits, digits, ""), digits)
	head = strings.TrimSuffix(head, string(x.Point))
	// A leading zero is no prefix to whoever wrote it.
	if body, found := strings.CutPrefix(f.before, head); found && nearest.Prefix != "" && nearest.Prefix != "0" {
		f.base, f.body = cmp.Or(nearest.Base, 10), body
		f.prefix = strings.TrimPrefix(strings.Trim(head, string(x.signs)), x.opening)
	}
	return f
}

// Explain returns the error for a text at which the automaton stops.
func (x *Explainer) Explain(text string, code ast.Code, offset int) *ast.Error {
	stop := x.Automaton.Viable(text)
	start := text[:stop]
	if code == ast.CodeBadDigit {
		start += "1" // the 0b of 0b2 may also be a zero with a suffix
	}
	f := x.split(text, offset, stop, x.Nearest(start))
	msg, hint := f.wrongCase()
	if msg == "" {
		msg, hint = words[code](f)
	}
	if oddity := f.oddity(); oddity != "" && code != ast.CodeBadCharacter {
		msg += ": " + oddity
	} else if f.base == 16 && !x.raised[16] && f.startsExponent() {
		msg += ", and a hexadecimal literal cannot have an exponent"
	}
	return f.report(code, msg, hint)
}

var words = map[ast.Code]func(*fault) (msg, hint string){
	ast.CodeMissingDigits: (*fault).missingDigits,
	ast.CodeBadDigit:      (*fault).badDigit,
	ast.CodeBadSeparator:  (*fault).badSeparator,
	ast.CodeLeadingZero:   (*fault).leadingZero,
	ast.CodeBadSign:       (*fault).badSign,
	ast.CodeBadPrefix:     (*fault).badPrefix,
	ast.CodeBadPoint:      (*fault).badPoint,
	ast.CodeBadExponent:   (*fault).badExponent,
	ast.CodeBadSuffix:     (*fault).badSuffix,
	ast.CodeBadCharacter:  (*fault).badCharacter,
	ast.CodeUnfinished:    (*fault).unfinished,
	ast.CodeRefused:       func(*fault) (msg, hint string) { return "the grammar's own code refuses this literal", "" },
}

// Refusal returns the error for a text that a refusal takes away. read is the dialect's
// Read without its refusals.
func (x *Explainer) Refusal(text, why string, offset int, read func(string) (ast.Literal, eval.Value, bool)) *ast.Error {
	f := x.split(text, offset, offset, ast.Literal{})
	return f.report(ast.CodeRefused, why, write(f.sameValue(read)))
}

// BadDigit returns the error for a literal that the automaton accepts, but that has a
// digit beyond its base at an offset.
func (x *Explainer) BadDigit(lit ast.Literal, offset int) *ast.Error {
	f := x.split(lit.Text, offset, offset, lit)
	msg, hint := f.badDigit()
	return f.report(ast.CodeBadDigit, msg, hint)
}

// BadBase returns the error for a literal that the automaton accepts, but whose
// prefix or numeral gives no base.
func (x *Explainer) BadBase(lit ast.Literal, greatest int) *ast.Error {
	from := max(0, strings.Index(lit.Text, lit.Prefix))
	f := fault{text: lit.Text, from: from, to: min(len(lit.Text), from+len(lit.Prefix))}
	msg := quote(lit.Prefix) + " gives no base"
	if isNumeral(strings.ReplaceAll(lit.Prefix, string(x.Separator), "")) {
		msg = fmt.Sprintf("the base %s is not between 2 and %d", quote(lit.Prefix), greatest)
	}
	return f.report(ast.CodeBadBase, msg, "")
}

func (f *fault) report(code ast.Code, msg, hint string) *ast.Error {
	err := &ast.Error{Kind: ast.ErrSyntax, Code: code, Msg: msg, Hint: hint, Pos: lexer.Position{Line: 1, Column: 1}}
	err.Pos.Advance(f.text[:f.from])
	err.End = err.Pos
	err.End.Advance(f.text[f.from:f.to])
	return err
}

// takes reports whether a literal could go on with a text where this one stops.
func (f *fault) takes(text string) bool { return f.Automaton.Begins(f.before + text) }

// missing is what the nearest literal has after the stop.
func (f *fault) missing() string { return strings.TrimPrefix(f.nearest.Text, f.before) }

func isDigit(char rune, base int) bool {
	value := automaton.DigitValue(char)
	return 0 <= value && value < base
}

func startsWithDigit(text string, base int) bool { return text != "" && isDigit(rune(text[0]), base) }

func cutDigits(text string, base int) (digits, rest string) {
	rest = strings.TrimLeftFunc(text, func(char rune) bool { return isDigit(char, base) })
	return text[:len(text)-len(rest)], rest
}

func isNumeral(text string) bool { return strings.Trim(text, "0123456789") == "" }

var baseNames = map[int]string{2: "binary", 8: "octal", 10: "decimal", 16: "hexadecimal"}

func baseName(base int) string { return cmp.Or(baseNames[base], "base-"+strconv.Itoa(base)) }

// aBase is baseName with its article.
func aBase(base int) string {
	if base == 8 {
		return "an " + baseName(base)
	}
	return "a " + baseName(base)
}

// quote shows the start of a user's text, with control characters escaped.
func quote(text string) string {
	const most = 24
	if utf8.RuneCountInString(text) > most {
		return fmt.Sprintf("%.*q…", most, text)
	}
	return strconv.Quote(text)
}

func list(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + conjunction + " " + items[len(items)-1]
}
