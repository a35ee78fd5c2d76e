package source_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
)

// macroScanner reads a language in which "#" starts a macro that ends with its line.
func macroScanner(negation, excuse string) (*source.Scanner, error) {
	type literal struct {
		Sign   string `parser:"@Sign?"`
		Digits string `parser:"@D"`
	}
	return source.New(grammar.New[literal](grammar.Spec{
		Name:  "toy",
		Lexer: lexer.Rules{"Root": {{Name: "Sign", Pattern: `-`}, {Name: "D", Pattern: `\d+`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("byte", 8)}}},
		Source: grammar.Source{
			Lexer: lexer.Rules{
				"Root": {
					{Name: "Number"},
					{Name: "blank", Pattern: `\s`},
					{Name: "Minus", Pattern: `-`},
					{Name: "Hash", Pattern: `#`, Action: lexer.Push("macro")},
				},
				"macro": {
					{Name: "Number"},
					{Name: "Word", Pattern: `\w+`},
					{Name: "End", Pattern: `\n|\z`, Action: lexer.Pop()},
				},
			},
			Negations: []string{negation},
			Excuses:   []string{excuse},
		},
	}))
}

func TestNegationsAndExcuses(t *testing.T) {
	s, err := macroScanner("Minus", "Word")
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"- 128, - 127":         "128 is -128, 127 is 127",
		"128, - 129, - -129":   "128: overflow, 129: overflow, -129: overflow",
		"# 1x -2x 3 128\n4x #": "3 is 3, 128: overflow, 4x: syntax",
	} {
		var got []string
		for item := range s.Scan("", text) {
			if item.Err != nil {
				got = append(got, fmt.Sprint(item.Literal.Text, ": ", item.Err.Kind))
			} else {
				got = append(got, fmt.Sprint(item.Literal.Text, " is ", item.Value))
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q gives %q, want %s", text, got, want)
		}
	}
}

func TestUnknownNegationsAndExcusesAreRefused(t *testing.T) {
	for _, names := range [][2]string{{"Typo", "Word"}, {"Minus", "Typo"}} {
		_, err := macroScanner(names[0], names[1])
		if err == nil || !strings.Contains(err.Error(), `"Typo" is no token`) {
			t.Errorf("%q gives %v", names, err)
		}
	}
}
