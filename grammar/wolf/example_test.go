package wolf_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/wolf"
)

func ExampleNew() {
	zero, _ := wolf.New().Eval("0.0")
	fmt.Println(zero.Div(zero))
	// Output: nan <nil>
}

func ExampleReserved() {
	for _, name := range []string{"0xF_F", "`tau`", "`1e+999`", "-5", "360_degrees", "`1.23e45`", ""} {
		fmt.Printf("%q %v\n", name, wolf.Reserved(name))
	}
	// Output:
	// "0xF_F" true
	// "`tau`" true
	// "`1e+999`" true
	// "-5" false
	// "360_degrees" false
	// "`1.23e45`" false
	// "" false
}
