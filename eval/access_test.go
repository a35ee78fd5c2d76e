package eval_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

func TestAnyChoosesAGoType(t *testing.T) {
	integer := eval.Unbounded("int")
	for _, c := range []struct {
		typ        eval.Type
		text, want string
	}{
		{eval.Signed("i8", 8), "-128", "int64 -128"},
		{eval.Unsigned("u8", 8), "5", "uint64 5"},
		{eval.Unsigned("u64", 64), "18446744073709551615", "uint64 18446744073709551615"},
		{eval.Unsigned("u128", 128), "5", "int64 5"},
		{integer, "1e3", "int64 1000"},
		{integer, "-9223372036854775808", "int64 -9223372036854775808"},
		{integer, "-9223372036854775809", "*big.Int -9223372036854775809"},
		{f32, "-0", "float64 -0"},
		{bfloat16, "3.14", "float64 3.140625"},
		{e11m20, "1.5", "float64 1.5"},
		{eval.Imaginary("imaginary"), "2", "complex128 (0+2i)"},
		{f80, "1.5", "*big.Rat 3/2"},
		{decimal, "1.50", "*big.Rat 3/2"},
		{rational, "4", "*big.Rat 4/1"},
	} {
		if got := fmt.Sprintf("%T %[1]v", must(c.typ.Eval(literal(c.text))).Any()); got != c.want {
			t.Errorf("%s as %s is %s, want %s", c.text, c.typ, got, c.want)
		}
	}
	if got := must(eval.Of(math.Inf(-1)).Convert(f128)).Any(); got != math.Inf(-1) {
		t.Errorf("a wide infinity is %v", got)
	}
	if got := (eval.Value{}).Any(); got != nil {
		t.Errorf("the zero Value is %v", got)
	}
}

func TestNearestFloat64KeepsTheSignBeyondItsRange(t *testing.T) {
	for _, typ := range []eval.Type{f128, bigDecimal, rational} {
		for text, want := range map[string]string{"1e999": "+Inf", "-1e999": "-Inf", "-1e-999": "-0"} {
			if got := fmt.Sprint(must(typ.Eval(literal(text))).NearestFloat64()); got != want {
				t.Errorf("%s as %s is %s, want %s", text, typ, got, want)
			}
		}
	}
	if got := (eval.Value{}).NearestFloat64(); !math.IsNaN(got) {
		t.Errorf("the zero Value is %v", got)
	}
}

func TestAnErrorNamesTheTypeThatFailed(t *testing.T) {
	small := eval.Signed("i8", 8)
	under := func(rule eval.Rule, lit ast.Literal) error {
		tooLarge := func(ast.Literal) (*big.Rat, error) { return nil, ast.ErrOverflow }
		_, err := eval.Rules{Literals: []eval.Rule{rule}, Custom: tooLarge}.Eval(lit)
		return err
	}
	_, ofSum := eval.Of(int8(100)).Add(eval.Of(int8(28)))
	_, ofAccessor := eval.Of(-1).Uint64()
	for i, c := range []struct {
		err  error
		want string
	}{
		{under(eval.Rule{Type: small}, literal("128")), "i8"},
		{under(eval.Rule{Type: small, Wider: []eval.Type{i64}}, literal("1e19")), "i64"},
		{under(eval.Rule{Type: small, Overflow: eval.Promote(f32)}, literal("1e39")), "f32"},
		{under(eval.Rule{Type: small, Limit: big.NewInt(5)}, literal("6")), "i8"},
		{under(eval.Rule{Type: f32, NoUnderflow: true}, literal("1e-99")), "f32"},
		{under(eval.Rule{Type: rational}, literal("1e999999")), "rational"},
		{under(eval.Rule{Type: small}, ast.Literal{Custom: "1:2"}), "i8"},
		{under(eval.Rule{Type: small}, literal("x")), ""},
		{ofSum, "i8"},
		{ofAccessor, "uint64"},
	} {
		var fault *ast.Error
		if !errors.As(c.err, &fault) || fault.Type != c.want {
			t.Errorf("error %d is %#v, want the type %q", i, c.err, c.want)
		}
	}
}
