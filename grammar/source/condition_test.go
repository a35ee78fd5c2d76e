package source_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/source"
)

func toyScanner(conditions ...grammar.Condition) (*source.Scanner, error) {
	type literal struct {
		Digits string `parser:"@D"`
	}
	return source.New(grammar.New[literal](grammar.Spec{
		Name:  "toy",
		Lexer: lexer.Rules{"Root": {{Name: "D", Pattern: `0|[1-9]\d*`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("byte", 8)}}},
		Source: grammar.Source{
			Lexer: lexer.Rules{
				"Root": {
					{Name: "Label", Pattern: `\w+`},
					{Name: "Number"},
					{Name: "blank", Pattern: `\s+|#.*`},
					{Name: "openComment", Pattern: `\(\*`, Action: lexer.Push("comment")},
					{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
					{Name: "Regexp", Pattern: `/[^/\n]*/`},
					{Name: "Dot", Pattern: `\.`},
					{Name: "Name", Pattern: `\w+`},
				},
				"comment": {{Name: "closeComment", Pattern: `\*\)`, Action: lexer.Pop()}, {Name: "commentText", Pattern: `[^*]+|\*`}},
				"string":  {{Name: "Quote", Pattern: `"`, Action: lexer.Pop()}, {Name: "text", Pattern: `[^"]+`}},
			},
			Conditions: conditions,
			Inferred:   []eval.Type{eval.Float("float", 64), eval.Unsigned("word", 16)},
			Tolerated:  golang.New(),
		},
	}))
}

var toyConditions = []grammar.Condition{
	{Rule: "Label", Before: `\s*:`},
	{Rule: "Regexp", NotAfter: []string{"Name", "Number"}},
	{Rule: "Number", NotAfter: []string{"Dot"}},
}

func TestConditionsAndOtherReadings(t *testing.T) {
	s, err := toyScanner(toyConditions...)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"/1/ 2 /3/ a # /\n /4/ = /5/": "byte 2, byte 3, byte 4",
		"1 : 2 3:":                    "byte 2",
		"a. 1 2":                      "byte 2",
		"256 65536":                   "word 256, overflow",
		"017 09":                      "int 15 tolerated, syntax",
	} {
		var got []string
		for item := range s.Scan("", text) {
			switch {
			case item.Err != nil:
				got = append(got, item.Err.Kind.Error())
			case item.Tolerated:
				got = append(got, fmt.Sprint(item.Value.Type(), " ", item.Value, " tolerated"))
			default:
				got = append(got, fmt.Sprint(item.Value.Type(), " ", item.Value))
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q gives %q, want %s", text, got, want)
		}
	}
}

func TestWrongConditionsAreRefused(t *testing.T) {
	for want, c := range map[string]grammar.Condition{
		`"Slash" is no token`:  {Rule: "Slash"},
		`"Comma" is no token`:  {Rule: "Regexp", After: []string{"Comma"}},
		"starts in lower case": {Rule: "Regexp", NotAfter: []string{"blank"}},
		"missing closing )":    {Rule: "Regexp", Before: `(`},
	} {
		if _, err := toyScanner(c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAConditionMayAskForAnExtension(t *testing.T) {
	s, err := toyScanner(toyConditions[0], grammar.Condition{Rule: "Regexp", Extensions: []string{".re"}})
	if err != nil {
		t.Fatal(err)
	}
	const text = "/1#/"
	for filename, want := range map[string]int{"a.re": 0, "A.RE": 0, "a.toy": 1, "a.re/b": 1, "": 1} {
		literals := len(slices.Collect(s.Scan(filename, text)))
		comments := len(maps.Collect(s.Comments(filename, text)))
		if literals != want || comments != want {
			t.Errorf("%q has %d literals and %d comments, want %d of each", filename, literals, comments, want)
		}
	}
}

func TestComments(t *testing.T) {
	s, err := toyScanner(toyConditions...)
	if err != nil {
		t.Fatal(err)
	}
	const text = "1 # a\n\"# b\"(* c *\r d *)x"
	var got []string
	for at, comment := range s.Comments("", text) {
		got = append(got, fmt.Sprintf("%s %q", at, comment))
	}
	if want := `1:2 " # a", 2:6 "(* c *", 3:1 " d *)"`; strings.Join(got, ", ") != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
