package grammar_test

import (
	"errors"
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/rhai"
)

func ExampleDialect_Eval() {
	d := rhai.New()
	v, _ := d.Eval("-9_223_372_036_854_775_808")
	fmt.Println(v.Type(), v)
	_, err := d.Eval("123._456")
	fmt.Println(err)
	// Output:
	// i64 -9223372036854775808
	// 1:5: syntax: a separator cannot follow the decimal point; hint: write 123.456
}

func ExampleDialect_Parse() {
	d := rhai.New()
	lit, _ := d.Parse("0xff_ff")
	fmt.Println(lit.Prefix, lit.Base, lit.Digits)
	fmt.Println(d.EvalLiteral(lit))
	// Output:
	// 0x 16 ff_ff
	// 65535 <nil>
}

func ExampleDialect_EvalAs() {
	d := rhai.New()
	u8, _ := d.Type("u8")
	v, _ := d.EvalAs("200", u8)
	fmt.Println(v.Uint64())
	_, err := d.EvalAs("300", u8)
	fmt.Println(errors.Is(err, ast.ErrOverflow), err)
	// Output:
	// 200 <nil>
	// true 1:1: overflow: 300 is out of range for u8 (0 to 255)
}

func ExampleDialect_ParsePrefix() {
	d := rhai.New()
	for _, text := range []string{"0..10", "42.abs()", "42. + 1", "0b12;", "x1"} {
		_, n, err := d.ParsePrefix(text)
		fmt.Printf("%q %v\n", text[:n], err)
	}
	// Output:
	// "0" <nil>
	// "42" <nil>
	// "42." <nil>
	// "0b12" 1:4: syntax: "2" is not a binary digit; hint: with 0b the digits are 0 to 1
	// "" syntax: the text does not start with a number
}
