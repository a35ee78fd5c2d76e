package grammar_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/python"
)

func ExampleDialect_InExpressions() {
	d := python.New()
	asPython, _, _ := d.ParsePrefix("0..10")
	asRange, _, _ := d.InExpressions().ParsePrefix("0..10")
	fmt.Println(asPython.Text, asRange.Text)
	// Output: 0. 0
}

func ExampleDialect_WithEnds() {
	d := json.New().WithEnds(grammar.End{Next: `(em|px)\b`, Verdict: grammar.EndsHere})
	lit, n, err := d.ParsePrefix("1.5em")
	fmt.Println(lit.Text, n, err)
	// Output: 1.5 3 <nil>
}
