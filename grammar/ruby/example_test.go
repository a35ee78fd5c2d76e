package ruby_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/ruby"
)

func ExampleNew() {
	d := ruby.New()
	for _, text := range []string{"0d19", "017r", "0.1r", "010i"} {
		v, _ := d.Eval(text)
		fmt.Println(v.Type(), v, v.Loss())
	}
	// Output:
	// Integer 19 exact
	// Rational 15 exact
	// Rational 1/10 exact
	// Complex 8.0 exact
}
