package source_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/grammar/source"
)

func ExampleScanner_Scan() {
	scanner, _ := source.New(rhai.New())
	for item := range scanner.Scan("a.rhai", "let x1 = n-1; // 2\nprint(`3 ${-4.5}`);") {
		fmt.Println(item.Literal.Pos, item.Value.Type(), item.Value)
	}
	// Output:
	// a.rhai:1:12 i64 1
	// a.rhai:2:12 f64 -4.5
}
