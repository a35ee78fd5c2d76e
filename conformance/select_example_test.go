package conformance_test

import (
	"fmt"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/json"
)

func ExampleSelect() {
	cases := []conformance.Record{
		{Input: "1e999", Error: "overflow", IfOptions: "-lenient"},
		{Input: "1e999", Type: "float", Value: "inf", IfOptions: "+lenient"},
	}
	for _, c := range conformance.Select(json.New(grammar.Lenient), cases) {
		fmt.Println(c.Input, c.Value)
	}
	// Output: 1e999 inf
}
