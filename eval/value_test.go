package eval_test

import (
	"errors"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

var (
	i64     = eval.Signed("i64", 64)
	f32     = eval.Float("f32", 32)
	f64     = eval.Float("f64", 64)
	decimal = eval.Decimal("decimal")
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func failure[T any](_ T, err error) error { return err }

func dec(text string) eval.Value {
	whole, fraction, _ := strings.Cut(text, ".")
	return must(decimal.Eval(ast.Literal{Digits: whole, Fraction: fraction}))
}

func TestSpelling(t *testing.T) {
	for want, v := range map[string]eval.Value{
		"i8 -128":                  eval.Of(int8(-128)),
		"u16 65535":                eval.Of(uint16(65535)),
		"i32 7":                    eval.Of(int32(7)),
		"i64 -9223372036854775808": eval.Of(int64(math.MinInt64)),
		"u64 18446744073709551615": eval.Of(uint64(math.MaxUint64)),
		"i64 1":                    eval.Of(1),
		"f32 0.0001":               eval.Of(float32(1e-4)),
		"f64 1e-05":                eval.Of(1e-5),
		"f64 1e+16":                eval.Of(1e16),
		"f64 1000000000000000.0":   eval.Of(1e15),
		"f64 -0.0":                 eval.Of(math.Copysign(0, -1)),
		"f64 -inf":                 eval.Of(math.Inf(-1)),
		"f64 nan":                  eval.Of(math.NaN()),
		"f32 1024.0":               must(eval.OfBigInt(big.NewInt(1024), f32)),
		"decimal 0.010":            dec("0.010"),
		"decimal 3.30":             must(dec("1.10").Add(dec("2.2"))),
		"decimal -1.10":            must(dec("1.10").Sub(dec("2.2"))),
		"decimal 2.420":            must(dec("1.10").Mul(dec("2.2"))),
		"decimal 0.25":             must(dec("1").Div(dec("4"))),
		"decimal 0.1":              must(eval.Of(0.1).Convert(decimal)),
		" <invalid>":               {},

		"decimal 0.6666666666666666666666666667": must(dec("2").Div(dec("3"))),
	} {
		if got := v.Type().Name() + " " + v.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFailures(t *testing.T) {
	imaginary := must(eval.Imaginary("imaginary").Eval(ast.Literal{Digits: "2"}))
	for name, c := range map[string]struct{ got, want error }{
		"Int64 of 2^63":       {failure(eval.Of(uint64(1 << 63)).Int64()), ast.ErrOverflow},
		"Int64 of 1.5":        {failure(eval.Of(1.5).Int64()), eval.ErrInexact},
		"Int64 of NaN":        {failure(eval.Of(math.NaN()).Int64()), ast.ErrOverflow},
		"Uint64 of -1":        {failure(eval.Of(-1).Uint64()), ast.ErrOverflow},
		"Float64 of 2^53+1":   {failure(eval.Of(int64(1<<53 + 1)).Float64()), eval.ErrInexact},
		"BigInt of 0.5":       {failure(dec("0.5").BigInt()), eval.ErrInexact},
		"Int64 of 2i":         {failure(imaginary.Int64()), eval.ErrType},
		"2i * 2i":             {failure(imaginary.Mul(imaginary)), eval.ErrType},
		"i64 + f64":           {failure(eval.Of(1).Add(eval.Of(1.0))), eval.ErrType},
		"zero Value":          {failure(eval.Value{}.Neg()), eval.ErrType},
		"zero Value's digits": {failure(eval.Value{}.Decimal()), eval.ErrType},
		"0-bit type":          {failure(eval.Of(1).Convert(eval.Signed("i0", 0))), eval.ErrType},
		"nil big.Int":         {failure(eval.OfBigInt(nil, i64)), eval.ErrType},
		"prefix without base": {failure(i64.Eval(ast.Literal{Prefix: "0x", Digits: "10"})), ast.ErrSyntax},
		"constant's sign":     {failure(eval.Rules{Literals: []eval.Rule{{Type: f64}}, Constants: map[string]float64{"one": 1}}.Eval(ast.Literal{Sign: "−", Constant: "one"})), ast.ErrSyntax},
		"no digits":           {failure(i64.Eval(ast.Literal{Digits: "_"})), ast.ErrSyntax},
		"point among digits":  {failure(f64.Eval(ast.Literal{Digits: "1.5"})), ast.ErrSyntax},
		"digit beyond base":   {failure(i64.Eval(ast.Literal{Base: 8, Digits: "8"})), ast.ErrSyntax},
		"base 1":              {failure(i64.Eval(ast.Literal{Base: 1, Digits: "0"})), ast.ErrSyntax},
		"two signs":           {failure(i64.Eval(ast.Literal{Sign: "--", Digits: "1"})), ast.ErrSyntax},
		"empty exponent":      {failure(f64.Eval(ast.Literal{Digits: "1", Exponent: "-"})), ast.ErrSyntax},
		"no rule":             {failure(eval.Rules{}.Eval(ast.Literal{Digits: "1"})), ast.ErrSyntax},
		"too many digits":     {failure(f64.Eval(ast.Literal{Digits: strings.Repeat("0", ast.MaxLength+1)})), ast.ErrLimit},
		"endless integer":     {failure(eval.Unbounded("int").Eval(ast.Literal{Digits: "1", Exponent: "99999999999"})), ast.ErrLimit},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}

func TestAccessors(t *testing.T) {
	if got := must(eval.Of(int64(math.MinInt64)).Int64()); got != math.MinInt64 {
		t.Errorf("Int64 = %d", got)
	}
	if got := must(eval.Of(42.0).Uint64()); got != 42 {
		t.Errorf("Uint64 = %d", got)
	}
	if got := must(dec("0.25").Float64()); got != 0.25 {
		t.Errorf("Float64 = %v", got)
	}
	if got := must(eval.Of(-0x1p70).BigInt()).String(); got != "-1180591620717411303424" {
		t.Errorf("BigInt = %s", got)
	}
	if got := must(dec("1.10").Decimal()).String(); got != "1.10" {
		t.Errorf("Decimal = %s", got)
	}
}

func TestEqual(t *testing.T) {
	nan := eval.Of(math.NaN())
	if !dec("1.10").Equal(dec("1.1")) || !eval.Of(0.0).Equal(must(eval.Of(0.0).Neg())) || !eval.Of(1).Equal(eval.Of(int64(1))) {
		t.Error("equal numbers of one type differ")
	}
	if nan.Equal(nan) || eval.Of(1).Equal(eval.Of(1.0)) || eval.Of(1).Equal(eval.Of(-1)) {
		t.Error("different values are equal")
	}
}
