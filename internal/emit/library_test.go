package emit_test

import (
	"errors"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// holdTo compares a built reader with a dialect, and returns how many of the texts start
// with a value.
func (g *generated) holdTo(t *testing.T, d *grammar.Dialect, texts []string) (values int) {
	t.Helper()
	l := library{d, g.program.HasOpenSuffixes(), map[Parts]Size{}}
	wanted := make([]Answer, len(texts))
	for i, text := range texts {
		wanted[i] = l.answer(text)
	}
	const mostReports = 3
	wrong := 0
	for i, got := range g.ask(t, Request{Texts: texts, Sizes: l.sizes}) {
		want := wanted[i]
		if want.Read.Kind == "" {
			values++
		}
		if got.Read == want.Read && got.Parse == want.Parse {
			continue
		}
		if wrong++; wrong <= mostReports {
			t.Errorf("%.200q, of %d bytes\nReadNumber  %+v\nwant        %+v\nParseNumber %+v\nwant        %+v",
				texts[i], len(texts[i]), abridged(got.Read), abridged(want.Read), abridged(got.Parse), abridged(want.Parse))
		}
	}
	if wrong > mostReports {
		t.Errorf("in all, %d of %d texts differ", wrong, len(texts))
	}
	return values
}

func abridged(r Result) Result {
	r.Any = r.Any[:min(len(r.Any), 100)]
	return r
}

// library finds what a dialect makes of texts, in the form of a reader's answers.
type library struct {
	*grammar.Dialect
	hasOpenSuffixes bool
	sizes           map[Parts]Size // every result of the Custom function so far
}

func (l library) answer(text string) (a Answer) {
	v, length, err := l.EvalPrefix(text)
	a.Read = Result{Kind: "syntax", Code: "no-number"}
	if !errors.Is(err, grammar.ErrNoLiteral) {
		a.Read = l.result(text[:length], v, err)
	}
	a.Parse = a.Read
	if length != len(text) || length == 0 { // an error takes long to explain
		v, err = l.Eval(text)
		a.Parse = l.result(text, v, err)
	}
	return a
}

func (l library) result(text string, v eval.Value, err error) Result {
	var lit ast.Literal
	if l.Accepts(text) {
		lit = must(l.Parse(text))
		l.noteCustom(lit)
	}
	var fault *ast.Error
	if errors.As(err, &fault) {
		result := Result{Length: len(text), Kind: fault.Kind.Error(), Code: string(fault.Code), Offset: fault.Pos.Offset}
		if errors.Is(fault, ast.ErrOverflow) {
			result.Type, _ = withoutWidth(fault.Type, lit)
		}
		return result
	}
	result := Result{Length: len(text), Any: Show(v.Any()), Typed: typedOf(v), Nearest: Show(v.NearestFloat64()), Base: lit.Base}
	result.Type, result.Bits = withoutWidth(v.Type().Name(), lit)
	if l.hasOpenSuffixes {
		result.SuffixLength = len(lit.Suffix)
	}
	return result
}

// withoutWidth takes a name such as "wire[8]" apart, as a reader does.
func withoutWidth(typeName string, lit ast.Literal) (name string, bits int) {
	if lit.Width == "" {
		return typeName, 0
	}
	name, width, _ := strings.Cut(typeName, "[")
	bits, _ = strconv.Atoi(strings.TrimSuffix(width, "]"))
	return name, bits
}

func typedOf(v eval.Value) string {
	switch {
	case v.Type().Kind() == eval.FloatKind && fitsFloat64(v.Type()):
		return Show(v.NearestFloat64())
	case v.Type().Kind() != eval.IntegerKind:
		return ""
	}
	whole, shown := must(v.BigInt()), ""
	if whole.IsInt64() {
		shown += Show(whole.Int64())
	}
	if whole.IsUint64() {
		shown += Show(whole.Uint64())
	}
	return shown
}

func fitsFloat64(t eval.Type) bool {
	precision, maxExponent := t.FloatParameters()
	return 0 < precision && precision <= 53 && maxExponent <= 1023
}

func (l library) noteCustom(lit ast.Literal) {
	if lit.Custom == "" {
		return
	}
	var size Size
	value, err := l.Rules().Custom(lit)
	switch {
	case errors.Is(err, ast.ErrLimit):
		size = Size{Kind: "limit", Code: string(ast.CodeTooLarge)}
	case errors.Is(err, ast.ErrOverflow):
		size = Size{Kind: "overflow", Code: string(ast.CodeOutOfRange)}
	case err != nil:
		size = Size{Kind: "syntax"}
	case value != nil:
		size.Value = new(big.Rat).Set(value)
	}
	l.sizes[Parts{lit.Text, lit.Base, lit.Digits, lit.Fraction, lit.Exponent, lit.Custom}] = size
}
