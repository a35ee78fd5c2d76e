package conformance_test

import (
	"fmt"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/toml"
)

// Generated cases find where an implementation strays, here in its overflows.
func ExampleGenerate() {
	d := toml.New()
	implementation := conformance.Of(toml.New(grammar.Lenient))
	cases, _ := conformance.Generate(d, 300, 1)
	failures := conformance.Run(implementation, cases).Failures
	shortened := conformance.Shrink(implementation, d, failures[:1])[0]
	fmt.Println("want", shortened.Want.Error, "but got a", shortened.Got.Type)
	// Output: want overflow but got a float
}
