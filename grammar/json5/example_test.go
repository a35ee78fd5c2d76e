package json5_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/json5"
)

func ExampleNew() {
	d := json5.New()
	for _, text := range []string{"-0xFF", "+.5", "5.", "-Infinity"} {
		v, err := d.Eval(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(v.Type(), v)
	}
	// Output:
	// int -255
	// float 0.5
	// float 5.0
	// float -inf
}
