package host_test

import (
	"fmt"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rhai"
)

func Example() {
	numbers := rhai.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(numbers), // one line in the lexer
		{Name: "Name", Pattern: `\w+`},
		{Name: "Mark", Pattern: `=`},
		{Name: "blank", Pattern: `\s+`},
	})
	type Setting struct {
		Name   string      `parser:"@Name '='"`
		Number host.Number `parser:"@@"` // one field
	}
	parser := participle.MustBuild[Setting](host.Lexer(numbers, rules)) // one option

	s, _ := parser.ParseString("app.conf", "x1 = -9223372036854775808")
	fmt.Println(s.Name, s.Number.Value(), s.Number.Literal().Pos)
	_, err := parser.ParseString("app.conf", "mask = 0b12")
	fmt.Println(err)
	// Output:
	// x1 -9223372036854775808 app.conf:1:6
	// app.conf:1:11: syntax: "2" is not a binary digit; hint: with 0b the digits are 0 to 1
}
