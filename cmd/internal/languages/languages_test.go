package languages

import (
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/conformance"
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

func TestAnAlphabetLacksNothingThatItsDialectReads(t *testing.T) {
	for _, d := range dialects.All() {
		cases, err := conformance.Generate(d, 150, 1)
		if err != nil {
			t.Fatal(err)
		}
		letters := alphabetOf(d.Lexer())
		for _, r := range cases {
			if r.Error == "" && !letters.spells(r.Input) {
				t.Errorf("%s reads %q, which its alphabet does not spell", d.Name(), r.Input)
			}
		}
	}
}

func TestAlphabets(t *testing.T) {
	for _, c := range []struct {
		pattern, text string
		want          bool
	}{
		{`[0-9]+`, "12", true},
		{`[0-9]+`, "1n", false},
		{`[0-9]+`, "−1", false},
		{`−?1`, "−1", true},
		{`(?i)k`, "kK\u212A", true},
		{`[^0]`, "\xff", true},
		{`\1`, "anything", true},
	} {
		letters := alphabetOf(lexer.Rules{"Root": {{Name: "Token", Pattern: c.pattern}}})
		if letters.spells(c.text) != c.want {
			t.Errorf("%s, %q: want %t", c.pattern, c.text, c.want)
		}
	}
}

func TestALookupMakesNoListOfLanguages(t *testing.T) {
	c := newCatalog(t)
	d, err := c.Lookup("rhai")
	if err != nil || c.all != nil {
		t.Fatalf("%v; %d languages were made", err, len(c.all))
	}
	if !slices.Contains(c.All(), d) {
		t.Error("rhai would be built again")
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

// BenchmarkFirstNote sets the first note of a run against building every language.
func BenchmarkFirstNote(b *testing.B) {
	d, err := dialects.Lookup("json")
	if err != nil {
		b.Fatal(err)
	}
	for _, text := range []string{"1,5", "1u8", "0o17", "1__0"} {
		b.Run(text, func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				newCatalog(b).Readers(d, text)
			}
		})
	}
	b.Run("all built", func(b *testing.B) {
		b.ReportAllocs()
		for range b.N {
			Build(newCatalog(b).All())
		}
	})
}
