package host_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/javascript"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
)

func commonRules(d *grammar.Dialect) *lexer.StatefulDefinition {
	return lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(d),
		{Name: "Name", Pattern: `[a-zA-Z_]\w*`},
		{Name: "Date", Pattern: `\d{4}-\d\d-\d\d`},
		{Name: "Index", Pattern: `\d+`},
		{Name: "Mark", Pattern: `[-+=.,:]`},
		{Name: "blank", Pattern: `\s+`},
	})
}

var numberRule = host.Rule(rust.New()).Name

// tokensOf lists the tokens of a text, each after the name of its type.
func tokensOf(t *testing.T, option participle.Option, text string) string {
	t.Helper()
	parser := participle.MustBuild[list](option)
	tokens, err := parser.Lex("", strings.NewReader(text))
	if err != nil {
		return err.Error()
	}
	names := lexer.SymbolsByRune(parser.Lexer())
	names[parser.Lexer().Symbols()[numberRule]] = "Number"
	var shown []string
	for _, token := range tokens[:len(tokens)-1] {
		name := strings.TrimPrefix(names[token.Type]+":", "Mark")
		shown = append(shown, strings.TrimPrefix(name, ":")+token.Value)
	}
	return strings.Join(shown, " ")
}

func TestAHostsRuleWins(t *testing.T) {
	date := host.Preference{Rule: "Date"}
	key := host.Preference{Rule: "Name", Before: `\s*=`}
	index := host.Preference{Rule: "Index", After: `[^.]\.\s*`}
	dot := host.Preference{Rule: "Mark", After: `\w`, Before: `\d`}
	for _, c := range []struct {
		dialect    *grammar.Dialect
		prefer     []host.Preference
		text, want string
	}{
		{toml.New(), nil, "2024-12-25", "Date:2024-12-25"},
		{toml.New().InExpressions(), nil, "2024-12-25", "Number:2024 - Number:12 - Number:25"},
		{toml.New(), []host.Preference{date}, "2024-01-05 2024-12", "Date:2024-01-05 Number:2024 - Number:12"},
		{toml.New(), nil, "inf = 1", "Number:inf = Number:1"},
		{toml.New(), []host.Preference{date, key}, "inf = inf nan=nan", "Name:inf = Number:inf Name:nan = Number:nan"},
		{rust.New(), []host.Preference{index}, "t.0.1.2", "Name:t . Index:0 . Index:1 . Index:2"},
		{rust.New(), []host.Preference{index}, "t.0.1+0.1", "Name:t . Index:0 . Index:1 + Number:0.1"},
		{rust.New(), []host.Preference{index}, "t. 0..1.5", "Name:t . Index:0 . . Number:1.5"},
		{javascript.New(), []host.Preference{dot, index}, "t.0.1 .5", "Name:t . Index:0 . Index:1 Number:.5"},
	} {
		option := host.Options{Prefer: c.prefer}.Lexer(c.dialect, commonRules(c.dialect))
		if got := tokensOf(t, option, c.text); got != c.want {
			t.Errorf("%s: %s gives %s, want %s", c.dialect.Name(), c.text, got, c.want)
		}
	}
}

func TestAPreferredRuleChangesState(t *testing.T) {
	d := toml.New()
	rules := lexer.MustStateful(lexer.Rules{
		"Root":  {host.Rule(d), {Name: "Key", Pattern: `\w+`, Action: lexer.Push("Value")}},
		"Value": {host.Rule(d), {Name: "Mark", Pattern: `=`}, {Name: "end", Pattern: `;`, Action: lexer.Pop()}},
	})
	option := host.Options{Prefer: []host.Preference{{Rule: "Key"}}}.Lexer(d, rules)
	if got := tokensOf(t, option, "1=2;inf=inf"); got != "Key:1 = Number:2 Key:inf = Number:inf" {
		t.Errorf("got %s", got)
	}
}

func TestAWrongPreferenceIsRefused(t *testing.T) {
	d := rust.New()
	for preference, want := range map[host.Preference]string{
		{Rule: "Time"}:                "name another rule",
		{Rule: numberRule}:            "name another rule",
		{Rule: "Name", After: `(`}:    "missing closing )",
		{Rule: "Name", Before: `a)(`}: "unexpected )",
	} {
		options := host.Options{Prefer: []host.Preference{preference}}
		_, err := participle.Build[list](options.Lexer(d, commonRules(d)))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", preference, err, want)
		}
	}
}

func TestASignThatTheDialectLacksIsTheHosts(t *testing.T) {
	type argument struct {
		Number host.Number `parser:"@@"`
	}
	type command struct {
		Callee   string    `parser:"  @Name"`
		Argument *argument `parser:"  @@"`
		Left     string    `parser:"| @Name @('+' | '-')"`
		Right    *argument `parser:"  @@"`
	}
	for _, c := range []struct {
		dialect    *grammar.Dialect
		text, want string
	}{
		{rust.New(), "a + 1", "a+ 1"},
		{rust.New(), "a+1", "a+ 1"},
		{rust.New(), "a +1", "a+ 1"},
		{json.New(), "a+1", "a+ 1"},
	} {
		for _, lookahead := range []int{1, 2, participle.MaxLookahead, -1} {
			option := host.Lexer(c.dialect, commonRules(c.dialect))
			parser := participle.MustBuild[command](option, participle.UseLookahead(lookahead))
			got, err := parser.ParseString("", c.text)
			if err != nil || got.Callee != "" || fmt.Sprint(got.Left, " ", got.Right.Number) != c.want {
				t.Errorf("%s with lookahead %d gives %+v, %v", c.text, lookahead, got, err)
			}
		}
	}
}

func TestParticiplesOptionsStillApply(t *testing.T) {
	type property struct {
		Key    string       `parser:"@Ident '='"`
		Text   string       `parser:"( @String"`
		Size   host.Of[int] `parser:"| 'size' @@"`
		Number host.Number  `parser:"| @@ )"`
	}
	type section struct {
		Name       string     `parser:"'[' @Ident ']'"`
		Properties []property `parser:"@@*"`
	}
	parser := participle.MustBuild[section](
		participle.Unquote(), host.Lexer(rust.New(), nil), participle.Upper("Ident"), participle.CaseInsensitive("Ident"))
	got, err := parser.ParseString("f", "[s] a = \"0x1\" b = size 010 // 0b12\nc = -0x80i8")
	if err != nil {
		t.Fatal(err)
	}
	if a, b := got.Properties[0], got.Properties[1]; a != (property{Key: "A", Text: "0x1"}) || b.Key != "B" || b.Size.Value() != 10 {
		t.Errorf("got %+v", got.Properties)
	}
	number := got.Properties[2].Number
	if fmt.Sprint(number.Literal().Pos, " ", number, " ", number.Value()) != "f:2:5 -0x80i8 -128" {
		t.Errorf("got %+v", number.Literal())
	}
}
