package host_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rhai"
)

type expression struct {
	First *operand     `parser:"@@"`
	Rest  []*operation `parser:"@@*"`
}

type operation struct {
	Call    string   `parser:"  '.' @Name '(' ')'"`
	Op      string   `parser:"| @('-' | '+' | '=' | '.' '.')"`
	Operand *operand `parser:"  @@"`
}

type operand struct {
	Number host.Number   `parser:"  @@"`
	Name   string        `parser:"| @Name"`
	Unary  *operand      `parser:"| ('-' | '+') @@"`
	List   []*expression `parser:"| '[' @@* ']'"`
}

func (e *expression) String() string {
	text := e.First.String()
	for _, op := range e.Rest {
		if op.Call != "" {
			text += " call " + op.Call
		} else {
			text += " " + op.Op + " " + op.Operand.String()
		}
	}
	return text
}

func (o *operand) String() string {
	switch {
	case o.Number != nil:
		return fmt.Sprintf("%s(%s)", o.Number.Value().Type(), o.Number.Value())
	case o.Unary != nil:
		return "unary " + o.Unary.String()
	case o.Name != "":
		return o.Name
	}
	return fmt.Sprint(o.List)
}

// parsers returns the grammar on both kinds of lexer, with each kind of lookahead.
func parsers(t *testing.T, dialect string) (all []*participle.Parser[expression]) {
	d, err := dialects.Lookup(dialect)
	if err != nil {
		t.Fatal(err)
	}
	simple := lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(d),
		{Name: "Name", Pattern: `\w+`},
		{Name: "Mark", Pattern: `[-+=.()\[\]]`},
		{Name: "Space", Pattern: `\s+|#.*`},
	})
	stateful := lexer.MustStateful(lexer.Rules{
		"Root": {{Name: "Open", Pattern: `\[`, Action: lexer.Push("List")}, lexer.Include("Code")},
		"List": {{Name: "Close", Pattern: `\]`, Action: lexer.Pop()}, lexer.Include("Root")},
		"Code": {host.Rule(d), {Name: "Name", Pattern: `\w+`}, {Name: "Mark", Pattern: `[-+=.()]`}, {Name: "Space", Pattern: `#.*`}, {Name: "blank", Pattern: `\s+`}},
	})
	for _, rules := range []*lexer.StatefulDefinition{simple, stateful} {
		for _, lookahead := range []int{1, 3, participle.MaxLookahead} {
			all = append(all, participle.MustBuild[expression](host.Lexer(d, rules), participle.Elide("Space"), participle.UseLookahead(lookahead)))
		}
	}
	return all
}

func TestNumbersInAHost(t *testing.T) {
	for dialect, cases := range map[string]map[string]string{
		"rhai": {
			"a-1":                      "a - i64(1)",
			"2 -1":                     "i64(2) - i64(1)",
			"2--1":                     "i64(2) - i64(-1)",
			"- 1":                      "unary i64(1)",
			"x = -9223372036854775808": "x = i64(-9223372036854775808)",
			"0..10":                    "i64(0) .. i64(10)",
			"42.abs()":                 "i64(42) call abs",
			"42.exp()":                 "i64(42) call exp",
			"1.5.abs()":                "f64(1.5) call abs",
			"42.":                      "f64(42.0)",
			"[42. 0x1e+5]":             "[f64(42.0) i64(30) + i64(5)]",
			"010 # 0b12":               "i64(10)",
			"x1":                       "x1",
		},
		"wolf": {
			"360_degrees + taut - tau": "360_degrees + taut - num(6.283185307179586)",
			"-`1e+2` + 0xA.floor()":    "num(-100.0) + int(10) call floor",
			"0b12":                     "0b12",
		},
		"grimoire": {"0..10": "int(0) .. int(10)", "x -1u": "x - uint(1)", "-.5f": "float(-0.5)"},
		"rust":     {"+1u8": "unary u8(1)", "-128i8": "i8(-128)"},
	} {
		for _, parser := range parsers(t, dialect) {
			for text, want := range cases {
				if got, err := parser.ParseString("", text); err != nil || got.String() != want {
					t.Errorf("%s: %s gives %v, %v; want %s", dialect, text, got, err, want)
				}
			}
		}
	}
}

type list struct {
	Numbers []host.Number `parser:"@@*"`
}

func TestAHostWithOnlyNumbers(t *testing.T) {
	d := rhai.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{host.SimpleRule(d), {Name: "blank", Pattern: `\s+`}})
	parser := participle.MustBuild[list](host.Lexer(d, rules))
	got, err := parser.Parse("f", strings.NewReader("1.\n -0x10"))
	if err != nil || fmt.Sprint(got.Numbers) != "[1. -0x10]" || got.Numbers[1].Literal().Pos != (lexer.Position{Filename: "f", Offset: 4, Line: 2, Column: 2}) {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := parser.ParseString("f", "1 \x1b"); err == nil || err.Error() != `f:1:3: lexer: invalid input text "\x1b"` {
		t.Errorf("got %v", err)
	}
}

func TestAWrongSetUpIsRefused(t *testing.T) {
	for want, d := range map[string]*grammar.Dialect{"add host.SimpleRule": rhai.New(), "choose one": rhai.New(rhai.NoFloat, rhai.F32Float)} {
		rules := lexer.MustSimple([]lexer.SimpleRule{{Name: "Number", Pattern: `\d+`}})
		if _, err := participle.Build[list](host.Lexer(d, rules)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

type byName struct {
	Value int `parser:"@Number"`
}

type byIntName struct {
	Value int `parser:"@('-'? Int)"`
}

type byFloatName struct {
	Value float64 `parser:"@Float"`
}

type byConstraint struct {
	Value int `parser:"@'010':Int"`
}

func buildError[G any](option participle.Option) error {
	_, err := participle.Build[G](option)
	return err
}

func TestNoTagNamesTheToken(t *testing.T) {
	d := rhai.New()
	stateful := lexer.MustStateful(lexer.Rules{"Root": {host.Rule(d)}})
	for name, option := range map[string]participle.Option{
		"own rules":            host.Lexer(d, commonRules(d)),
		"the default lexer":    host.Lexer(d, nil),
		"a preference for Int": host.Options{Prefer: []host.Preference{{Rule: "Int"}}}.Lexer(d, nil),
		"no host.Lexer":        participle.Lexer(commonRules(d)),
		"no host.Lexer, Rule":  participle.Lexer(stateful),
	} {
		for want, err := range map[string]error{
			`Value: unknown token type "Number"`:                         buildError[byName](option),
			`Value: unknown token type "Int"`:                            buildError[byIntName](option),
			`Value: unknown token type "Float"`:                          buildError[byFloatName](option),
			`Value: unknown token type "Int" in literal type constraint`: buildError[byConstraint](option),
		} {
			if err == nil || err.Error() != want {
				t.Errorf("%s: got %v, want %s", name, err, want)
			}
		}
	}
}
