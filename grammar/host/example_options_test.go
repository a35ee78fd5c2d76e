package host_test

import (
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
)

func ExampleLexer_defaultLexer() {
	type Server struct {
		Port uint16  `parser:"'port' '=' @Int"`
		Load float32 `parser:"'load' '=' @(Float | Int)"`
	}
	parser := participle.MustBuild[Server](host.Lexer(rust.New(), nil))

	fmt.Println(parser.ParseString("", "port = 0_080u16 /* not octal */ load = 0x1F"))
	// Output: &{80 31} <nil>
}

func ExampleOptions_plainFields() {
	numbers := rust.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{host.SimpleRule(numbers)})
	type Count struct {
		Value int `parser:"@Number"`
	}
	trapped := participle.MustBuild[Count](host.Lexer(numbers, rules))
	parser := participle.MustBuild[Count](host.Options{PlainFields: true}.Lexer(numbers, rules))

	fmt.Println(trapped.ParseString("", "010"))
	fmt.Println(parser.ParseString("", "010"))
	// Output:
	// &{8} <nil>
	// &{10} <nil>
}

func ExampleUntyped() {
	numbers := rust.New()
	type Let struct {
		Name  string       `parser:"'let' @Ident ':'"`
		Type  string       `parser:"@Ident '='"`
		Value host.Untyped `parser:"@@"`
	}
	parser := participle.MustBuild[Let](host.Options{DeferTyping: true}.Lexer(numbers, nil))

	for _, text := range []string{"let x: u64 = 3000000000", "let y: i8 = -129", "let z: u64 = 2.5"} {
		let, _ := parser.ParseString("main.rs", text)
		declared, _ := numbers.Type(let.Type)
		value, err := host.As(let.Value, declared)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(let.Name, value.Type(), value)
	}
	// Output:
	// x u64 3000000000
	// main.rs:1:13: overflow: -129 is out of range for i8 (-128 to 127)
	// main.rs:1:14: inexact: 2.5 is not a whole number, so it is no u64
}

func ExamplePreference() {
	numbers := toml.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(numbers),
		{Name: "Date", Pattern: `\d{4}-\d\d-\d\d`},
		{Name: "Key", Pattern: `[\w-]+`},
		{Name: "Mark", Pattern: `=`},
		{Name: "blank", Pattern: `\s+`},
	})
	options := host.Options{Prefer: []host.Preference{
		{Rule: "Key", Before: `\s*=`},
		{Rule: "Date"},
	}}
	type Entry struct {
		Key    string      `parser:"@Key '='"`
		Date   string      `parser:"( @Date"`
		Number host.Number `parser:"| @@ )"`
	}
	parser := participle.MustBuild[Entry](options.Lexer(numbers, rules))

	for _, text := range []string{"inf = inf", "2024 = 2024-12-25"} {
		entry, _ := parser.ParseString("", text)
		fmt.Printf("%+v\n", *entry)
	}
	// Output:
	// {Key:inf Date: Number:inf}
	// {Key:2024 Date:2024-12-25 Number:<nil>}
}

func ExampleLexer_units() {
	numbers := rust.New().WithEnds(grammar.End{Next: `(ms|s|min)\b`})
	type Timeout struct {
		Amount host.Number `parser:"@@"`
		Unit   string      `parser:"@Ident"`
	}
	parser := participle.MustBuild[Timeout](host.Lexer(numbers, nil))

	timeout, _ := parser.ParseString("", "1_500ms")
	fmt.Println(timeout.Amount.Value(), timeout.Unit)
	// Output: 1500 ms
}

func ExampleOptions_keepSpelling() {
	type Mode struct {
		Usual bool        `parser:"  @'0755'"`
		Other lexer.Token `parser:"| @Int"`
	}
	parser := participle.MustBuild[Mode](host.Options{KeepSpelling: true}.Lexer(rust.New(), nil))

	usual, _ := parser.ParseString("", "0755")
	other, _ := parser.ParseString("", "0x1F")
	fmt.Println(usual.Usual, other.Other)
	// Output: true 0x1F
}

func ExampleOptions_joinSigns() {
	type Entry struct {
		Value int `parser:"Ident '=' @Int"`
	}
	parser := participle.MustBuild[Entry](host.Options{JoinSigns: true}.Lexer(toml.New(), nil))

	fmt.Println(parser.ParseString("", "a = -1_6"))
	_, err := parser.ParseString("", "a = -0x10")
	fmt.Println(errors.Is(err, ast.ErrSyntax))
	// Output:
	// &{-16} <nil>
	// true
}

// A parser of one statement at a time goes on after an error.
func ExampleLexer_parseFromLexer() {
	type Statement struct {
		Value host.Number `parser:"Ident '=' @@ ';'"`
	}
	parser := participle.MustBuild[Statement](host.Lexer(rust.New(), nil), participle.UseLookahead(2))
	tokens, _ := parser.Lexer().Lex("", strings.NewReader("a = -1u8; b = 0x1F;"))

	lex, _ := lexer.Upgrade(tokens, parser.Lexer().Symbols()[host.Spelling])
	for !lex.Peek().EOF() {
		before := *lex
		statement, err := parser.ParseFromLexer(lex, participle.AllowTrailing(true))
		if err != nil {
			*lex = before
			skipStatement(lex)
			continue
		}
		fmt.Println(statement.Value)
	}
	// Output: 0x1F
}

func skipStatement(lex *lexer.PeekingLexer) {
	token := lex.Next()
	for !token.EOF() && token.Value != ";" {
		token = lex.Next()
	}
}
