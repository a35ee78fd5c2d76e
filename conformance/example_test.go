package conformance_test

import (
	"fmt"
	"strconv"

	"github.com/numlit/numlit/conformance"
)

// An implementation in Go is a function. This one lets strconv choose the base.
func ExampleRun() {
	naive := func(inputs []string) (replies []conformance.Record, _ error) {
		for _, input := range inputs {
			reply := conformance.Record{Error: "syntax"}
			if n, err := strconv.ParseInt(input, 0, 64); err == nil {
				reply = conformance.Record{Type: "i64", Value: fmt.Sprint(n)}
			}
			replies = append(replies, reply)
		}
		return replies, nil
	}
	result := conformance.Run(naive, []conformance.Record{
		{Input: "0x10", Type: "i64", Value: "16"},
		{Input: "010", Type: "i64", Value: "10", Note: "leading zero"},
	})
	fmt.Println(len(result.Passed), "passed")
	fmt.Println(result.Failures[0])
	// Output:
	// 1 passed
	// 010: leading zero
	//   want: i64 10
	//   got:  i64 8
}
