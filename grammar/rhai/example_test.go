package rhai_test

import (
	"fmt"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/rhai"
)

// Rhai converts nothing implicitly: a host's value equals a literal only if it
// has the literal's type.
func Example_hostValues() {
	d := rhai.New()
	integer, _ := d.Eval("42")
	float, _ := d.Eval("42.0")
	fmt.Println("42 is", integer.Type())
	for _, host := range []eval.Value{eval.Of(int32(42)), eval.Of(uint8(42)), eval.Of(float32(42)), eval.Of(int64(42))} {
		fmt.Println(host.Type(), host.Equal(integer), host.Equal(float))
	}
	// Output:
	// 42 is i64
	// i32 false false
	// u8 false false
	// f32 false false
	// i64 true false
}

func Example_decimal() {
	d := rhai.New(rhai.NoFloat, rhai.Decimal)
	a, _ := d.Eval("0.1")
	b, _ := d.Eval("0.2")
	c, _ := d.Eval("0.3")
	sum, _ := a.Add(b)
	fmt.Println(sum.Type(), sum, sum.Equal(c))
	// Output: decimal 0.3 true
}

// Beside floats, EvalAs reads a literal as a decimal, and Convert makes one of a float.
func Example_decimalBesideFloat() {
	d := rhai.New(rhai.Decimal)
	decimal, _ := d.Type("decimal")
	float, _ := d.Eval("1.10")
	parsed, _ := d.EvalAs("1.10", decimal)
	converted, _ := float.Convert(decimal)
	fmt.Println(float.Type(), parsed, converted)
	// Output: f64 1.10 1.1
}
