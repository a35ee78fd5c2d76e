package emittest

import (
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/emit/emittest/probe"
	"github.com/numlit/numlit/internal/ends"
	"github.com/numlit/numlit/internal/round"
	"github.com/numlit/numlit/internal/settings"
	"github.com/numlit/numlit/internal/signs"
)

// library finds what a dialect makes of texts, in the form of a reader's answers.
type library struct {
	*Reader
	// explains has every error come from the dialect's methods. Otherwise most come from
	// the program behind those, as finding a hint takes up to a millisecond.
	explains bool
	// sizes has every result of the Custom function so far.
	sizes map[probe.Parts]probe.Size
}

func (l *library) answer(text string) probe.Answer {
	return probe.Answer{Read: l.read(text), Parse: l.parse(text)}
}

func (l *library) read(text string) probe.Result {
	if !l.explains {
		table, _ := l.program.Ends() // the reader was printed from it
		word := text[:table.Extent(text, ends.Reach(l.program.Automaton.Whole.Reach(text)), nil)]
		mayBeName := strings.IndexFunc(signs.With(l.program.Minus).Trim(word), unicode.IsLetter) == 0
		if word != "" && !mayBeName && !l.Dialect.Accepts(word) {
			return l.parse(word)
		}
	}
	v, length, err := l.Dialect.EvalPrefix(text)
	if errors.Is(err, grammar.ErrNoLiteral) {
		return probe.Result{Kind: "syntax", Code: "no-number"}
	}
	return l.result(text[:length], v, err)
}

func (l *library) parse(text string) probe.Result {
	a := l.program.Automaton.Whole
	if reach := a.Reach(text); !l.explains && reach.Longest < len(text) && len(text) <= ast.MaxLength {
		code, _ := l.program.FaultAt(a.Stop(text))
		return probe.Result{Length: len(text), Kind: "syntax", Code: string(code), Offset: reach.Viable}
	}
	v, err := l.Dialect.Eval(text)
	return l.result(text, v, err)
}

func (l *library) result(text string, v eval.Value, err error) probe.Result {
	result := probe.Result{Length: len(text)}
	var lit ast.Literal
	if l.Dialect.Accepts(text) {
		lit, _ = l.Dialect.Parse(text)
		l.noteCustom(lit)
	}
	var fault *ast.Error
	if errors.As(err, &fault) {
		result.Kind, result.Code, result.Offset = fault.Kind.Error(), string(fault.Code), l.offsetOf(text, fault)
		if errors.Is(fault, ast.ErrOverflow) {
			result.Type, _ = withoutWidth(fault.Type, lit)
		}
		return result
	}
	result.Type, result.Bits = withoutWidth(v.Type().Name(), lit)
	if slices.ContainsFunc(l.program.Types.Literals, func(r eval.Rule) bool { return r.OpenSuffix }) {
		result.SuffixLength = len(lit.Suffix)
	}
	result.Value = probe.Show(v.Any())
	result.Typed = typed(v)
	return result
}

// withoutWidth takes a name such as "wire[8]" apart, as a reader does.
func withoutWidth(typeName string, lit ast.Literal) (name string, bits int) {
	name, width, _ := strings.Cut(typeName, "[")
	if lit.Width == "" {
		return typeName, 0
	}
	bits, _ = strconv.Atoi(strings.TrimSuffix(width, "]"))
	return name, bits
}

// offsetOf returns the first byte at which a text stops being a literal. The library
// may point before that, at the start of the faulty part.
func (l *library) offsetOf(text string, fault *ast.Error) int {
	if reach := l.program.Automaton.Whole.Reach(text); l.program.Automaton.Reach(text).Longest < len(text) && fault.Code != ast.CodeTooLong {
		return reach.Viable
	}
	return fault.Pos.Offset
}

func typed(v eval.Value) (shown string) {
	if v.Type().Kind() == eval.IntegerKind {
		whole, _ := v.BigInt()
		if whole.IsInt64() {
			shown += probe.Show(whole.Int64())
		}
		if whole.IsUint64() {
			shown += probe.Show(whole.Uint64())
		}
	}
	if isWordFloat(v.Type()) && v.Type().Kind() == eval.FloatKind {
		shown += probe.Show(v.NearestFloat64())
	}
	return shown
}

// isWordFloat reports whether t is a float type that a float64 holds.
func isWordFloat(t eval.Type) bool {
	format := settings.Of(t).Format
	return format.Precision != 0 && format.Within(round.FormatOf(64))
}

func (l *library) noteCustom(lit ast.Literal) {
	if lit.Custom == "" {
		return
	}
	var size probe.Size
	value, err := l.program.Types.Custom(lit)
	switch {
	case errors.Is(err, ast.ErrLimit):
		size = probe.Size{Kind: "limit", Code: string(ast.CodeTooLarge)}
	case errors.Is(err, ast.ErrOverflow):
		size = probe.Size{Kind: "overflow", Code: string(ast.CodeOutOfRange)}
	case err != nil:
		size = probe.Size{Kind: "syntax"}
	case value != nil:
		size.Value = new(big.Rat).Set(value)
	}
	l.sizes[probe.Parts{Text: lit.Text, Base: lit.Base, Digits: lit.Digits, Fraction: lit.Fraction, Exponent: lit.Exponent, Custom: lit.Custom}] = size
}
