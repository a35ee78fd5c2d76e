package conformance_test

import (
	"cmp"
	"fmt"
	"log"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/yaml"
	"github.com/numlit/numlit/grammar/yaml11"
)

func ExampleDiff() {
	rows, err := conformance.Diff(yaml11.New(), yaml.New())
	if err != nil {
		log.Fatal(err)
	}
	gravest := rows[0]
	first := cmp.Or(gravest.First.Error, gravest.First.Value)
	second := cmp.Or(gravest.Second.Error, gravest.Second.Value)
	fmt.Printf("%s is %s or %s: %s\n", gravest.Input, first, second, gravest.Reason)
	// Output: 010 is 8 or 10: a leading zero changes the base
}
