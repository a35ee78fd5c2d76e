package luajit_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/luajit"
)

func ExampleNew() {
	d := luajit.New()
	for _, text := range []string{"7ULL", "-1ULL", "0b101", "12.5i"} {
		v, _ := d.Eval(text)
		fmt.Println(text, v.Type(), v)
	}
	// Output:
	// 7ULL uint64_t 7
	// -1ULL uint64_t 18446744073709551615
	// 0b101 number 5.0
	// 12.5i imaginary 12.5
}
