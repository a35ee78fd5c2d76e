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
	"github.com/numlit/numlit/internal/engine"
)

func newCatalog(t testing.TB, users ...Language) *Catalog {
	t.Helper()
	c, err := NewCatalog(users)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestATrialReadsWhatItsDialectReads(t *testing.T) {
	for _, d := range dialects.All() {
		embedded, err := conformance.Cases(d)
		if err != nil {
			t.Fatal(err)
		}
		generated, err := conformance.Generate(d, 150, 1)
		if err != nil {
			t.Fatal(err)
		}
		trial, err := engine.Of(d).Trial()
		if err != nil {
			t.Fatal(err)
		}
		rules := d.Rules()
		for _, r := range append(embedded, generated...) {
			const longest = 200 // participle is slow
			lit, _ := d.Parse(r.Input)
			want := r.Error == "" && rules.Unit(lit) == ""
			if len(r.Input) <= longest && (trial.Lexes(r.Input) && trial.Reads(r.Input)) != want {
				t.Errorf("%s: the trial is wrong about %q, whose error is %q", d.Name(), r.Input, r.Error)
			}
		}
	}
}

func TestNotesKeepToALineInARunOfAnyLength(t *testing.T) {
	c := newCatalog(t)
	d, err := c.Lookup("json")
	if err != nil {
		t.Fatal(err)
	}
	for c.notes < 2*notesByTrial {
		for text, want := range map[string]string{
			"0o17":  "valid in rhai, grimoire, go, toml and perhaps more",
			"1:30":  "valid in yaml11",
			"2#1#":  "valid in ada",
			"1.2.3": "",
		} {
			if got := c.Note(d, text); got != want {
				t.Fatalf("note %d, on %s: got %q, want %q", c.notes, text, got, want)
			}
		}
	}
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
				newCatalog(b).Note(d, text)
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
