package languages

import (
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

func newCatalog(t testing.TB, users ...Language) *Catalog {
	t.Helper()
	c, err := NewCatalog(users)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestEachLanguageIsFoundByItsName(t *testing.T) {
	for _, d := range dialects.All() {
		found, err := newCatalog(t).Lookup(d.Name())
		if err != nil || found.Name() != d.Name() {
			t.Errorf("%s: %v", d.Name(), err)
		}
	}
}

func TestALookupMakesNoListOfLanguages(t *testing.T) {
	c := newCatalog(t)
	_, err := c.Lookup("rhai")
	if err != nil || c.all != nil {
		t.Fatalf("%v; %d languages were made", err, len(c.all))
	}
}

func TestVariantsHaveAUsersInPlaceOfOurs(t *testing.T) {
	type literal struct {
		Digits string `parser:"@Digits"`
	}
	mine := func(options ...grammar.Option) *grammar.Dialect {
		return grammar.New[literal](grammar.Spec{
			Name:      "rhai",
			Lexer:     lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}}},
			Types:     eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("int", 32)}}},
			Options:   []grammar.Option{"a", "b"},
			Exclusive: [][2]grammar.Option{{"a", "b"}},
		}, options...)
	}
	var got []string
	for _, d := range newCatalog(t, mine).Variants() {
		if languageOf(d) == "rhai" {
			got = append(got, d.Name())
		}
	}
	want := strings.Fields("rhai rhai+a rhai+b rhai+lenient rhai+a+lenient rhai+b+lenient")
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
