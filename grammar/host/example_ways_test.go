package host_test

import (
	"fmt"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
)

func ExampleOf() {
	type Server struct {
		Port host.Of[uint16]  `parser:"'port' '=' @@"`
		Load host.Of[float32] `parser:"'load' '=' @@"`
	}
	parser := participle.MustBuild[Server](host.Lexer(rust.New(), nil))

	s, _ := parser.ParseString("app.conf", "port = 0_080 load = 0x1F")
	fmt.Println(s.Port.Value(), s.Load.Value())
	_, err := parser.ParseString("app.conf", "port = -80 load = 1")
	fmt.Println(err)
	// Output:
	// 80 31
	// app.conf:1:8: overflow: -80 is out of range for uint16 (0 to 65535)
}

func ExampleLexer_noTagNamesANumber() {
	type Server struct {
		Port uint16 `parser:"'port' '=' @Int"`
	}
	_, err := participle.Build[Server](host.Lexer(rust.New(), nil))
	fmt.Println(err)
	// Output:
	// Port: unknown token type "Int"
}

func ExampleUntyped() {
	numbers := rust.New()
	type Let struct {
		Name  string       `parser:"'let' @Ident ':'"`
		Type  string       `parser:"@Ident '='"`
		Value host.Untyped `parser:"@@"`
	}
	parser := participle.MustBuild[Let](host.Lexer(numbers, nil))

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

// A parser of one statement at a time goes on after an error.
func ExampleLexer_parseFromLexer() {
	type Statement struct {
		Value host.Number `parser:"Ident '=' @@ ';'"`
	}
	parser := participle.MustBuild[Statement](host.Lexer(rust.New(), nil))
	tokens, _ := parser.Lexer().Lex("", strings.NewReader("a = -1u8; b = 0b12; c = 0x1F;"))

	lex, _ := lexer.Upgrade(tokens)
	for !lex.Peek().EOF() {
		before := *lex
		statement, err := parser.ParseFromLexer(lex, participle.AllowTrailing(true))
		if err != nil {
			fmt.Println(err)
			*lex = before
			skipStatement(lex)
			continue
		}
		fmt.Println(statement.Value)
	}
	// Output:
	// 1:5: overflow: -1u8 is out of range for u8 (0 to 255); hint: u8 is unsigned, so it takes no minus sign
	// 1:18: syntax: "2" is not a binary digit; hint: with 0b the digits are 0 to 1
	// 0x1F
}

func skipStatement(lex *lexer.PeekingLexer) {
	token := lex.Next()
	for !token.EOF() && token.Value != ";" {
		token = lex.Next()
	}
}
