package eval_test

import (
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// The evaluator needs no parser.
func ExampleRules_Eval() {
	rules := eval.Rules{Literals: []eval.Rule{
		{Form: ast.Integer, Type: eval.Signed("short", 16)},
		{Form: ast.Float, Type: eval.Float("single", 32)},
	}}
	fmt.Println(rules.Eval(ast.Literal{Sign: "-", Base: 16, Digits: "8000"}))
	v, _ := rules.Eval(ast.Literal{Digits: "0", Fraction: "1"})
	fmt.Println(v.Type(), v, v.Loss())
	// Output:
	// -32768 <nil>
	// single 0.1 rounded
}

func ExampleValue_Add() {
	_, err := eval.Of(int8(100)).Add(eval.Of(int8(28)))
	fmt.Println(err)
	// Output: overflow: 100 + 28 is out of range for i8 (-128 to 127)
}

func ExampleValue_Convert() {
	v, _ := eval.Of(16777217).Convert(eval.Float("f32", 32))
	fmt.Println(v, v.Loss())
	// Output: 16777216.0 rounded
}
