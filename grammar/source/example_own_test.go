package source_test

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/source"
)

// A language of your own declares what surrounds its literals.
func ExampleNew_ownLanguage() {
	type literal struct {
		Sign   string `parser:"@'-'?"`
		Digits string `parser:"@Digits"`
	}
	surroundings := grammar.Source{
		Extensions: []string{".asm"},
		Lexer: lexer.Rules{"Root": {
			{Name: "Number"}, // the dialect's literals
			{Name: "blank", Pattern: `\s+|;.*`},
			{Name: "String", Pattern: `"[^"]*"`},
			{Name: "Name", Pattern: `\w+`},
			{Name: "Close", Pattern: `\)`},
		}},
		Operands: []string{"Name", "String", "Close"},
	}
	d := grammar.New[literal](grammar.Spec{
		Name: "asm",
		Lexer: lexer.Rules{"Root": {
			{Name: "Minus", Pattern: `-`},
			{Name: "Digits", Pattern: `[0-9]+`},
		}},
		Types:  eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("word", 16)}}},
		Source: surroundings,
	})
	scanner, err := source.New(d)
	if err != nil {
		fmt.Println(err)
		return
	}
	for item := range scanner.Scan("a.asm", `put "1", (r2)-3, -4 ; 5`) {
		fmt.Println(item.Literal.Pos, item.Value)
	}
	// Output:
	// a.asm:1:15 3
	// a.asm:1:18 -4
}

func ExampleScanner_Comments() {
	scanner, _ := source.New(golang.New())
	for at, comment := range scanner.Comments("a.go", `print("// no") // yes`) {
		fmt.Printf("%s %q\n", at, comment)
	}
	// Output: a.go:1:15 " // yes"
}
