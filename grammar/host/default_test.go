package host_test

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"
	"text/scanner"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/javascript"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
	"github.com/numlit/numlit/grammar/wolf"
)

func TestTheDefaultLexerIsParticiples(t *testing.T) {
	pieces := []string{
		"a", "n", "é", "_", "x1", "٣", " 12 ", " 1.5 ", " ", "\n", "\r", "\t", "\f", "+", "-", "=", "€", "/", "*",
		"//", "/*", "*/", `"`, `"`, `'`, "`", `\`, `"s"`, `'c'`, `'\''`, `"\x41\u00e9\101"`, `\x4`, "\uFEFF", "\uFFFD", "\x00", "\xff",
	}
	ours := participle.MustBuild[list](host.Lexer(rust.New(), nil))
	random := rand.New(rand.NewSource(1))
	for range 4_000 {
		var text string
		for range 1 + random.Intn(6) {
			text += pieces[random.Intn(len(pieces))]
		}
		want, wantErr := lexer.ConsumeAll(lexer.LexString("f", text))
		got, err := ours.Lex("f", strings.NewReader(text))
		for i := range want {
			if want[i].Type == scanner.Float {
				want[i].Type = scanner.Int // the one type of a number
			}
		}
		if (err == nil) != (wantErr == nil) || err == nil && !slices.Equal(got, want) {
			t.Fatalf("%q gives %#v, %v; want %#v, %v", text, got, err, want, wantErr)
		}
	}
}

func TestNumbersInTheDefaultLexer(t *testing.T) {
	for _, c := range []struct {
		dialect    *grammar.Dialect
		prefer     []host.Preference
		text, want string
	}{
		{rust.New(), nil, "0..10 1.5 42.abs", "Number:0 . . Number:10 Number:1.5 Number:42 . Ident:abs"},
		{rust.New(), nil, "1f32 0x1F -1_0 0b12 256u8", "Number:1f32 Number:0x1F - Number:1_0 Number:0b12 Number:256u8"},
		{javascript.New(), nil, "1 .5", "Number:1 Number:.5"},
		{wolf.New(), nil, "360_degrees", "Ident:360_degrees"},
		{rust.New(), []host.Preference{{Rule: "Int", After: `[^.]\.`}}, "t.0.1.2", "Ident:t . Number:0 . Number:1 . Number:2"},
		{toml.New(), []host.Preference{{Rule: "Ident", Before: `\s*=`}}, "inf = inf", "Ident:inf = Number:inf"},
		{rust.New(), nil, "a\n /* 1", `2:2: lexer: invalid input text "/* 1"`},
	} {
		option := host.Options{Prefer: c.prefer}.Lexer(c.dialect, nil)
		if got := tokensOf(t, option, c.text); got != c.want {
			t.Errorf("%s: %s gives %s, want %s", c.dialect.Name(), c.text, got, c.want)
		}
	}
}

func TestATokenKeepsItsSpelling(t *testing.T) {
	type line struct {
		Usual bool          `parser:"  @'0755' ';'"`
		Text  string        `parser:"| @~';'+ ';'"`
		Taken []lexer.Token `parser:"| ';' @(~';'+)"`
	}
	for _, d := range []*grammar.Dialect{golang.New(), rust.New(), toml.New()} {
		parser := participle.MustBuild[line](host.Lexer(d, nil), participle.UseLookahead(2))
		for text, want := range map[string]string{
			"0755;":       "{true  []}",
			"0644;":       "{false 0644 []}",
			"2024-01-05;": "{false 2024-01-05 []}",
			"; 0x1F 1e3":  "{false  [0x1F 1e3]}",
		} {
			got, err := parser.ParseString("", text)
			if err != nil || fmt.Sprint(*got) != want {
				t.Errorf("%s: %s gives %v, %v; want %s", d.Name(), text, got, err, want)
			}
		}
	}
}
