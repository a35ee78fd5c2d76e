package source_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/yaml"
)

func ExampleScanner_ScanForLint() {
	scanner, _ := source.New(yaml.New())
	for item := range scanner.ScanForLint("compose.yaml", "ports: [80, 22:22]") {
		fmt.Println(item.Literal.Text, item.Foreign)
	}
	// Output:
	// 80 false
	// 22:22 true
}

// settingsScanner reads "key = value", and notes that run over deeper lines.
func settingsScanner(change func(*grammar.Source)) (*source.Scanner, error) {
	type literal struct {
		Digits string `parser:"@D"`
	}
	blank := lexer.Rule{Name: "blank", Pattern: `\s+`}
	declared := grammar.Source{
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Number"},
				blank,
				{Name: "Equals", Pattern: `=`},
				{Name: "Note", Pattern: `note\b`, Action: lexer.Push("note")},
				{Name: "Name", Pattern: `\w+`},
			},
			"note": {blank, {Name: "Line", Pattern: `.+`}},
		},
		Layout: grammar.Layout{Keys: []string{"Equals"}, Indented: []string{"note"}},
	}
	change(&declared)
	return source.New(grammar.New[literal](grammar.Spec{
		Name:   "settings",
		Lexer:  lexer.Rules{"Root": {{Name: "D", Pattern: `\d+`}}},
		Types:  eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("byte", 8)}}},
		Source: declared,
	}))
}

func TestLayoutWithoutBareWords(t *testing.T) {
	s, err := settingsScanner(func(*grammar.Source) {})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for item := range s.Scan("", "a = 1\n  2\nb = note 9\n\n  9\n3\nc = note") {
		got = append(got, item.Context.Key+"="+item.Literal.Text)
	}
	if want := "a=1 a=2 =3"; strings.Join(got, " ") != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWrongLayoutsAndReadersAreRefused(t *testing.T) {
	for want, change := range map[string]func(*grammar.Source){
		`"Dash" is no token`:    func(s *grammar.Source) { s.Layout.Bullets = []string{"Dash"} },
		`"Root" is no state`:    func(s *grammar.Source) { s.Layout.Indented = []string{"Root"} },
		`unknown dialect "ini"`: func(s *grammar.Source) { s.Readers = map[string]string{"ini": "INI"} },
		"missing closing )":     func(s *grammar.Source) { s.Lookalikes = []grammar.Lookalike{{Key: `(`}} },
	} {
		if _, err := settingsScanner(change); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAHeldNumberCanBeTheLast(t *testing.T) {
	s := must(source.New(yaml.New()))
	for _, text := range []string{"1", "[1, 2]", "1: 2"} {
		calls := 0
		s.Scan("", text)(func(source.Item) bool {
			calls++
			return false
		})
		if calls != 1 {
			t.Errorf("%q yields %d items, though the first stops it", text, calls)
		}
	}
}
