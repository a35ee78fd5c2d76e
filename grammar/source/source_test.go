package source_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/source"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func scanner(dialect string) *source.Scanner { return must(source.New(must(dialects.Lookup(dialect)))) }

var samples = map[string]string{"wolf": "testdata/sample.wf", "rhai": "testdata/sample.rhai", "grimoire": "testdata/sample.gr"}

func TestSamples(t *testing.T) {
	for dialect, file := range samples {
		items := slices.Collect(scanner(dialect).Scan(file, string(must(os.ReadFile(file)))))
		answers := strings.Split(strings.TrimSpace(string(must(os.ReadFile(file+".jsonl")))), "\n")
		if len(items) != len(answers) {
			t.Fatalf("%s has %d items, want %d", file, len(items), len(answers))
		}
		for i, item := range items {
			var want conformance.Record
			err := json.Unmarshal([]byte(answers[i]), &want)
			if got := conformance.NewRecord(item.Literal.Text, item.Value, nil); err != nil || !want.Accepts(got) || got.Input != want.Input || item.Literal.Pos.Line != want.Line {
				t.Errorf("%s: got %+v, want %s", file, item, answers[i])
			}
		}
	}
}

// found lists a text's literals, and each fault with a ! and its position.
func found(s *source.Scanner, text string) string {
	var all []string
	for item := range s.Scan("", text) {
		switch {
		case item.Err == nil:
			all = append(all, item.Literal.Text)
		case strings.HasPrefix(item.Err.Msg, "unclosed"):
			all = append(all, fmt.Sprintf("%s!%s", item.Err.Msg, item.Err.Pos))
		default:
			all = append(all, fmt.Sprintf("%s!%s", item.Literal.Text, item.Err.Pos))
		}
	}
	return strings.Join(all, " ")
}

func TestWhatSurroundsALiteral(t *testing.T) {
	for dialect, cases := range map[string]map[string]string{
		"rhai": {
			"–5 + ５ + a−1":                                        "–5!1:1 ５!1:6 −1!1:11",
			"if a { 1 } // 9\n-2; `${3}//9`\n4":                   "1 2 3 4",
			"x\u00a0-1 * −2.5":                                    "1 −2.5!1:8",
			"a-1 f(x)-2 v[0]-3 4 -5 \"s\"-6 'c'-7 `t`-8":          "1 2 0 3 4 5 6 7 8",
			"-1; x=-2; f(-3,+4); a- -5; - 6; -7..-8":              "-1 -2 -3 +4 -5 6 -7 -8",
			"return -1; x in -2..=-3; returned -4":                "-1 -2 -3 4",
			"a /* c */ -1; (/* c */ -2) // 9\r3":                  "1 -2 3",
			"if a { 1 } else { 2 } -3; if a { 4 }\n-5":            "1 2 3 4 5",
			"#!/bin/rhai 9\n#{a1: 1, é9: 2}":                      "1 2",
			`"9\"9\\" 1 "9""9" '\'' '"' 2`:                        "1 2",
			"\"9\\\r\n9\" 1":                                      "1",
			`##"9 "# 9"## 1 #"9\"# 2`:                             "1 2",
			"`9 \\${9} $9 9``9 \\` 1":                             "1",
			"`${ #{a: -1}.a + `${2}9` /* } */ + \"}\" }9${-3}` 4": "-1 2 -3 4",
			"/*/ 9 /**/ 9 **/ 1":                                  "1",
			"0b12 + 1.2.3 + 123._456 + .456e-1 + _12 + 5":         "0b12!1:4 1.2.3!1:11 123._456!1:20 .456e-1!1:27 _12!1:37 5",
			"\uFEFFé 9223372036854775808\r\n 0x":                  "9223372036854775808!1:3 0x!2:4",
			"\"9\n1 'a\n2":                                        "unclosed string!1:1 1 unclosed character!2:3 2",
			"1 /* /* */ 9":                                        "1 unclosed comment!1:3",
			"1\n  `a\n${2":                                        "1 2 unclosed multi-line string!2:3",
			"##\"9\"#":                                            "unclosed raw string!1:1",
			"\"9\\":                                               "unclosed string!1:1",
		},
		"wolf": {
			"5. −7":       "5 −7!1:4",
			"x =\u00a0-1": "-1",
			"360_degrees 0b12 1.5x x1.5 taut é1 `1 2` `1e5` tau": "tau",
			"a -1 (2) -3\n-4 then -5 -> -inf":                    "1 2 3 -4 -5 -inf",
			"1 --2\n---- 9 --- 9 ---- 3 -- 9":                    "1 3",
			`"" 1 "9\"` + "\n" + `9" 2 """"9"""9"""" -3`:         "1 2 3",
			"1 --- 9 --": "1 unclosed comment!1:3",
			"`9 1":       "unclosed name in backticks!1:1",
		},
		"grimoire": {
			"x as<uint> -1u; x as<list<int>>-2; x bit_and -3; bit_not -4": "1u 2 -3 -4",
			"x +\u00a01 * −2.5f":                                   "1 −2.5f!1:9",
			"i++ -1; c <-2; c <- -3; x? -4; x ?? -5; return -6":    "1 2 -3 4 -5 -6",
			`"9 #9 \#{9} #{ f({1}) + "#{2}9" }9` + "\n9\" 3 # 9\n": "1 2 3",
			`''' 1 '"' 2 '\u{39}' 3 '\'' 4 a'9`:                    "1 2 3 4",
			"/* 9 /* 9 */ 9 */ 0..10 import <9a/9>":                "0 10",
			"1e5 256b 1.; .5":                                      "1e5!1:2 256b!1:5 1.!1:12 .5",
			"\"#{1":                                                "1 unclosed string!1:1",
		},
	} {
		s := scanner(dialect)
		for text, want := range cases {
			if got := found(s, text); got != want {
				t.Errorf("%s: in %q\n got %s\nwant %s", dialect, text, got, want)
			}
		}
	}
}

func TestNestingLimit(t *testing.T) {
	s := scanner("rhai")
	nested := func(depth int) string { return strings.Repeat("/*", depth) + strings.Repeat("*/", depth) + "1" }
	if got := found(s, nested(1000)); got != "1" {
		t.Errorf("at the limit, got %s", got)
	}
	if items := slices.Collect(s.Scan("", nested(1001))); len(items) != 1 || !errors.Is(items[0].Err, ast.ErrLimit) || items[0].Err.Pos.Column != 2001 {
		t.Errorf("past the limit, got %v", items)
	}
}

func TestAUsersDialect(t *testing.T) {
	type literal struct {
		Sign   string `parser:"@'-'?"`
		Digits string `parser:"@Digits"`
	}
	declare := func(s grammar.Source) *grammar.Dialect {
		return grammar.New[literal](grammar.Spec{
			Name:   "toy",
			Lexer:  lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Minus", Pattern: `-`}}},
			Types:  eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("int", 8)}}},
			Source: s,
		})
	}
	rules := lexer.Rules{"Root": {{Name: "Number"}, {Name: "blank", Pattern: `\s+|;.*`}, {Name: "Name", Pattern: `\w+`}}}
	if got := found(must(source.New(declare(grammar.Source{Lexer: rules, Operands: []string{"Name"}}))), "x1 -2 (-128 +3) ; 4"); got != "2 -128 3" {
		t.Errorf("got %s", got)
	}
	for want, s := range map[string]grammar.Source{
		"has no source rules": {},
		"reads no literals":   {Lexer: lexer.Rules{"Root": rules["Root"][1:]}},
		`"Word" is no token`:  {Lexer: rules, Operands: []string{"Word"}},
	} {
		if _, err := source.New(declare(s)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Every item must be the text at its position, unless the file may have escapes.
func FuzzScan(f *testing.F) {
	var scanners []*source.Scanner
	for _, d := range dialects.All() {
		if len(d.Source().Extensions) > 0 {
			scanners = append(scanners, scanner(d.Name()))
		}
	}
	for _, file := range samples {
		f.Add(string(must(os.ReadFile(file))))
	}
	f.Add("a: [1, {b: !!int 2}]\nc: |\n  3\nd:\n- &e 4:5 # 6\n")
	f.Add("#if 0\n1\n#endif\nf(f\"{2:{3}}\", `${4}`, /5/, [=[6]=], r#\"7\"#, t.8.9)")
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(strings.TrimLeft(text, "\uFEFF"), "?")
		for _, s := range scanners {
			for item := range s.Scan("", text) {
				want := lexer.Position{Line: 1, Column: 1}
				if want.Advance(text[:item.Literal.Pos.Offset]); item.Literal.Pos != want || !strings.HasPrefix(text[want.Offset:], item.Literal.Text) && !strings.Contains(text, `\`) {
					t.Fatalf("%+v is not at %#v", item, want)
				}
			}
		}
	})
}
