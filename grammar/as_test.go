package grammar_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

func as[T int64 | uint64 | float32 | float64](d *grammar.Dialect, text string) string {
	n, err := grammar.As[T](d, text)
	var fault *ast.Error
	if errors.As(err, &fault) {
		return string(fault.Code)
	}
	return fmt.Sprint(n)
}

func TestAsGivesWhatTheLanguageMeans(t *testing.T) {
	for _, c := range []struct {
		read                func(*grammar.Dialect, string) string
		dialect, text, want string
	}{
		{as[int64], "css", "12px", "bad-suffix"},
		{as[int64], "css", "0x10", "bad-suffix"},
		{as[float64], "cpp", "2.5s", "bad-suffix"},
		{as[int64], "java", "0xFFFFFFFF", "-1"},
		{as[float64], "java", "0xFFFFFFFF", "-1"},
		{as[uint64], "java", "0xFFFFFFFF", "out-of-range"},
		{as[int64], "java", "0x1FFFFFFFF", "8589934591"},
		{as[float64], "java", "1e-400", "underflow"},
		{as[int64], "c", "-1u", "4294967295"},
		{as[int64], "c", "-0x80000000", "2147483648"},
		{as[int64], "julia", "-0x1", "255"},
		{as[int64], "lua", "0xffffffffffffffff", "-1"},
		{as[int64], "rust", "256u8", "out-of-range"},
		{as[int64], "rust+lenient", "256u8", "out-of-range"},
		{as[int64], "rust", "3000000000", "3000000000"},
		{as[int64], "rust", "2.7", "inexact"},
		{as[int64], "rust", "2.00000001f32", "inexact"},
		{as[int64], "wolf", "tau", "inexact"},
		{as[int64], "javascript", "9007199254740993", "9007199254740993"},
		{as[float64], "rust", "0.1f32", "0.10000000149011612"},
		{as[float64], "rust", "1e39f32", "out-of-range"},
		{as[float64], "rhai+f32_float", "0.1", "0.1"},
		// Just above halfway between two float32s, and halfway once it is a float64.
		{as[float32], "rust", "1.00000005960464477539062501", "1.0000001"},
		{as[float32], "rust", "1.00000005960464477539062501f64", "1.0000001"},
		{as[float64], "go", "-0.0", "0"},
		{as[float64], "python", "2j", "out-of-range"},
		{as[uint64], "kubernetes", "64Mi", "67108864"},
		{as[uint64], "kubernetes", "8Ei", "out-of-range"},
		{as[float64], "kubernetes", "1e-12", "1e-09"},
	} {
		d := lookup(t, c.dialect)
		for _, d := range []*grammar.Dialect{d, d.Interpreted()} {
			if got := c.read(d, c.text); got != c.want {
				t.Errorf("%s's %s is %s, want %s", c.dialect, c.text, got, c.want)
			}
		}
	}
}

func TestEvalAsRoundsNoFractionIntoAnInteger(t *testing.T) {
	if v, err := lookup(t, "rhai").EvalAs("2.7", i8); !errors.Is(err, eval.ErrInexact) {
		t.Errorf("2.7 is %v, %v", v, err)
	}
}

func TestAnAccessorGivesNoOtherNumber(t *testing.T) {
	imaginary, _ := lookup(t, "python").Eval("2j")
	_, floatErr := imaginary.Float64()
	_, ratErr := imaginary.Rat()
	if !errors.Is(floatErr, eval.ErrType) || !errors.Is(ratErr, eval.ErrType) {
		t.Errorf("Float64 of 2j fails with %v, and Rat with %v", floatErr, ratErr)
	}
	if got := fmt.Sprint(imaginary.Any(), imaginary.NearestFloat64(), imaginary.Coefficient().Any()); got != "(0+2i) NaN 2" {
		t.Errorf("Any, NearestFloat64 and Coefficient of 2j are %s", got)
	}
	for text, fits := range map[string]bool{"1e100000": true, "10e100000": false, "1e131071": false} {
		v, _ := lookup(t, "postgresql").Eval(text)
		if _, err := v.Decimal(); errors.Is(err, ast.ErrOverflow) == fits {
			t.Errorf("Decimal of %s fails with %v", text, err)
		}
	}
}
