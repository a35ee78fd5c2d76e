package grammar_test

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/kubernetes"
	"github.com/numlit/numlit/grammar/rust"
)

// A hand-written lexer gets each number's end and value from one call.
func ExampleDialect_EvalPrefix() {
	numbers := rust.New()
	source := "0..1_000*2.5f32+0b12"
	for offset := 0; offset < len(source); {
		value, n, err := numbers.EvalPrefix(source[offset:])
		switch {
		case errors.Is(err, grammar.ErrNoLiteral):
			n = 1 // your own tokens go here
			fmt.Println("mark", source[offset:offset+n])
		case err != nil:
			fmt.Println("bad number", source[offset:offset+n])
		default:
			fmt.Println(value.Type(), value)
		}
		offset += n
	}
	// Output:
	// i32 0
	// mark .
	// mark .
	// i32 1000
	// mark *
	// f32 2.5
	// mark +
	// bad number 0b12
}

func ExampleAs() {
	numbers := rust.New()
	fmt.Println(grammar.As[uint16](numbers, "8_080"))
	fmt.Println(grammar.As[uint8](numbers, "1e2"))
	fmt.Println(grammar.As[float32](numbers, "0.1"))

	_, err := grammar.As[uint8](numbers, "2.5")
	fmt.Println(errors.Is(err, eval.ErrInexact))
	_, err = grammar.As[uint8](numbers, "256")
	fmt.Println(errors.Is(err, ast.ErrOverflow))
	// Output:
	// 8080 <nil>
	// 100 <nil>
	// 0.1 <nil>
	// true
	// true
}

var quantities = kubernetes.New()

// Size is a number of bytes, written as Kubernetes writes it.
type Size uint64

func (s *Size) UnmarshalText(text []byte) error {
	size, err := grammar.As[Size](quantities, string(text))
	if err != nil {
		return err
	}
	*s = size
	return nil
}

// UnmarshalJSON takes a bare number as well as a string.
func (s *Size) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	text := string(data)
	if data[0] == '"' {
		if err := json.Unmarshal(data, &text); err != nil {
			return err
		}
	}
	return s.UnmarshalText([]byte(text))
}

// A field of a config struct takes a dialect's literals through UnmarshalText.
func ExampleAs_config() {
	var config struct{ Cache, Page Size }
	err := json.Unmarshal([]byte(`{"Cache": "1.5Ki", "Page": 4096}`), &config)
	fmt.Println(config.Cache, config.Page, err)

	err = json.Unmarshal([]byte(`{"Cache": "1500m"}`), &config)
	fmt.Println(errors.Is(err, eval.ErrInexact))
	// Output:
	// 1536 4096 <nil>
	// true
}

// A command-line flag takes a dialect's literals.
func ExampleAs_flag() {
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	var limit uint32
	flags.Func("limit", "the most `bytes` to keep, such as 64Mi", func(text string) (err error) {
		limit, err = grammar.As[uint32](quantities, text)
		return err
	})
	err := flags.Parse([]string{"-limit", "64Mi"})
	fmt.Println(limit, err)
	// Output: 67108864 <nil>
}
