package grammar_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/python"
)

func ExampleDialect_Native() {
	d := python.New()
	byDefault, _, _ := d.ParsePrefix("1.if x else 2")
	asPython, _, _ := d.Native().ParsePrefix("1.if x else 2")
	fmt.Println(byDefault.Text, asPython.Text)
	// Output: 1 1.
}

func ExampleDialect_WithEnds() {
	d := json.New().WithEnds(grammar.End{Next: `(em|px)\b`, Verdict: grammar.EndsHere})
	lit, n, err := d.ParsePrefix("1.5em")
	fmt.Println(lit.Text, n, err)
	// Output: 1.5 3 <nil>
}
