package eval_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

func ExampleValue_Format() {
	third, _ := eval.Of(1).Convert(eval.Rational("rational"))
	three, _ := eval.Of(3).Convert(third.Type())
	third, _ = third.Div(three)
	fmt.Printf("%v %.20f %.2e %d\n", third, third, third, third)
	fmt.Printf("%#x %+06d %.1f\n", eval.Of(255), eval.Of(255), eval.Of(uint64(math.MaxUint64)))
	// Output:
	// 1/3 0.33333333333333333333 3.33e-01 %!d(eval.Value=1/3)
	// 0xff +00255 18446744073709551615.0
}

func ExampleValue_MarshalJSON() {
	price, _ := eval.Decimal("money").Eval(ast.Literal{Digits: "19", Fraction: "90"})
	text, _ := json.Marshal(struct {
		Price, Unset eval.Value
		Type         eval.Type
	}{Price: price, Type: price.Type()})
	fmt.Println(string(text))

	_, err := eval.Of(math.Inf(1)).MarshalJSON()
	fmt.Println(err)
	// Output:
	// {"Price":19.90,"Unset":null,"Type":"money"}
	// wrong type: JSON has no number for inf
}

func ExampleValue_MarshalText() {
	v, _ := eval.Imaginary("complex").Eval(ast.Literal{Digits: "2"})
	text, _ := v.MarshalText()
	fmt.Println(string(text))
	// Output: 2.0i
}

// directives returns each verb with many flags, widths and precisions.
func directives(verbs string, precisions ...string) (all []string) {
	for _, verb := range verbs {
		for _, flags := range []string{"", "+", " ", "#", "12", "-12", "012", "+012", "-012", "#012", "# 3"} {
			for _, precision := range precisions {
				all = append(all, "%"+flags+precision+string(verb))
			}
		}
	}
	return all
}

func checkPrintsAs(t *testing.T, directives []string, v eval.Value, like any) {
	t.Helper()
	for _, directive := range directives {
		got := fmt.Sprintf(directive, v)
		want := fmt.Sprintf(directive, like)
		if got != want {
			t.Fatalf("%s of %s %v = %q, want %q", directive, v.Type(), v, got, want)
		}
	}
}

func quotient(x, y int) eval.Value {
	return must(must(eval.Of(x).Convert(rational)).Div(must(eval.Of(y).Convert(rational))))
}

func TestVerbsAsForGoNumbers(t *testing.T) {
	for _, n := range []int64{0, 1, -1, 8, 255, -4096, math.MaxInt64, math.MinInt64} {
		for _, typ := range []eval.Type{i64, decimal, rational} {
			checkPrintsAs(t, directives("dboOxX", "", ".0", ".7"), must(eval.Of(n).Convert(typ)), n)
		}
	}
	for _, f := range []float64{0, 0.5, -1.5, 2.5, 0.125, 9.96875, 100, 123456, 999999.5, 1e6, -1e15, 0x1p-10, 0x1p-14} {
		for _, typ := range []eval.Type{f64, f80, f128, decimal, bigDecimal, rational} {
			checkPrintsAs(t, directives("eEfFgG", "", ".0", ".1", ".2", ".30"), must(eval.Of(f).Convert(typ)), f)
		}
	}
	for _, f := range []float64{0.1, -1e300, 5e-324, math.Copysign(0, -1), math.Inf(-1), math.NaN()} {
		checkPrintsAs(t, directives("bxXeEfFgG", "", ".3"), eval.Of(f), f)
		checkPrintsAs(t, []string{"%x", "%30.3X", "%.40e", "%f", "%+.9g"}, must(eval.Of(f).Convert(f128)), f)
	}
	checkPrintsAs(t, directives("bxefg", "", ".12"), eval.Of(float32(0.1)), float32(0.1))
	for _, v := range []eval.Value{{}, eval.Of(-7), eval.Of(1e21), dec("1.10"), quotient(1, 3)} {
		checkPrintsAs(t, directives("sq", "", ".2"), v, v.String())
		checkPrintsAs(t, []string{"%v", "%+v", "%8v", "%-8v", "%08v", "%.2v"}, v, v.String())
	}
}

func TestVerbsBeyondGoNumbers(t *testing.T) {
	huge := must(eval.Unbounded("int").Eval(ast.Literal{Digits: "1180591620717411303425"})) // 2^70 + 1
	tenth := must(eval.Of(0.1).Convert(f16))                                                // 1638 × 2^-14
	for _, test := range []struct {
		directive string
		v         eval.Value
		want      string
	}{
		{"%#x", huge, "0x400000000000000001"},
		{"%g", huge, "1.180591620717411303425e+21"},
		{"%.2f", dec("2.675"), "2.68"},
		{"%.2f", dec("2.665"), "2.66"},
		{"%d", dec("3.00"), "3"},
		{"%g", quotient(2, 3), "0." + strings.Repeat("6", 33) + "7"},
		{"%g", tenth, "0.1"},
		{"%.13f", tenth, "0.0999755859375"},
		{"%b", tenth, "1638p-14"},
		{"%d", dec("2.5"), "%!d(eval.Value=2.5)"},
		{"%d", eval.Of(2.0), "%!d(eval.Value=2.0)"},
		{"%t", eval.Of(1), "%!t(eval.Value=1)"},
		{"%f", eval.Value{}, "%!f(eval.Value=<invalid>)"},
	} {
		if got := fmt.Sprintf(test.directive, test.v); got != test.want {
			t.Errorf("%s of %v = %q, want %q", test.directive, test.v, got, test.want)
		}
	}
	if got := fmt.Sprintf("%#v", eval.Of(1)); got != "eval.Value(i64 1)" {
		t.Errorf("%%#v gives %s", got)
	}
}

func TestMarshalling(t *testing.T) {
	for _, test := range []struct {
		v          eval.Value
		json, text string
		fault      error // of JSON
	}{
		{eval.Of(uint64(math.MaxUint64)), "18446744073709551615", "18446744073709551615", nil},
		{eval.Of(float32(0.1)), "0.1", "0.1", nil},
		{eval.Of(math.Copysign(0, -1)), "-0.0", "-0.0", nil},
		{eval.Of(1e-7), "1e-07", "1e-07", nil},
		{must(f128.Eval(literal("1e4000"))), "1e+4000", "1e+4000", nil},
		{dec("1.10"), "1.10", "1.10", nil},
		{quotient(-3, 2), "-1.5", "-3/2", nil},
		{quotient(1, 3), "", "1/3", eval.ErrInexact},
		{eval.Of(math.Inf(-1)), "", "-inf", eval.ErrType},
		{eval.Of(math.NaN()), "", "nan", eval.ErrType},
		{must(eval.Imaginary("i").Eval(ast.Literal{Digits: "2"})), "", "2.0i", eval.ErrType},
	} {
		got, err := json.Marshal(test.v)
		if string(got) != test.json || !errors.Is(err, test.fault) {
			t.Errorf("JSON of %v = %s, %v; want %s, %v", test.v, got, err, test.json, test.fault)
		}
		if text := string(must(test.v.MarshalText())); text != test.text {
			t.Errorf("text of %v = %s, want %s", test.v, text, test.text)
		}
	}
	if _, err := (eval.Value{}).MarshalText(); !errors.Is(err, eval.ErrType) {
		t.Errorf("text of the zero Value: %v", err)
	}
}

func TestUnmarshallingFailsClearly(t *testing.T) {
	v := eval.Of(1)
	for _, text := range []string{`2`, `"2"`, `{}`, `[]`, `true`} {
		if err := json.Unmarshal([]byte(text), &v); !errors.Is(err, eval.ErrType) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if err := v.UnmarshalText([]byte("2")); !errors.Is(err, eval.ErrType) {
		t.Errorf("as text: %v", err)
	}
	if err := json.Unmarshal([]byte("null"), &v); err != nil || v != (eval.Value{}) {
		t.Errorf("null gives %v, %v", v, err)
	}
	var holder struct{ Type eval.Type }
	if err := json.Unmarshal([]byte(`{"Type":"i64"}`), &holder); err == nil {
		t.Error("a name was read as a Type")
	}
}
