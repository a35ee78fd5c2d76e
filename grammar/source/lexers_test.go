package source_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/lint"
)

// The expected values in this file follow src/tokenizer.rs of Rhai f1f06ab and
// compiler/lexer.d of Grimoire 05b757a.

func TestWhereRhaiJoinsAMinus(t *testing.T) {
	const joining = `; : , ?? .. ..= { ( [ ?[ + += - -= * *= / /= % %= ** **= << <<= >> >>=
		= == != < > ! <= >= | & && &= || |= ^ ^= if while until in !in return throw`
	const others = `=> break continue switch else do loop for let const fn try catch import export as
		true this x iffy in_ } ) ] () #{ :: ?. ? @ $ ~ # ++ -- -> <- <| |> := ... (* *) "s" 'c' #"r"#`
	s := scanner("rhai")
	for want, tokens := range map[string]string{"-1": joining, "1": others} {
		for _, token := range strings.Fields(tokens) {
			for _, gap := range []string{" ", "\n", " /* c */ ", " // c\r"} {
				text := "x " + token + gap + "-1"
				if got := found(s, text); got != want {
					t.Errorf("in %q got %s, want %s", text, got, want)
				}
			}
		}
	}
}

func TestRhaisLeastIntegerBecomesAFloat(t *testing.T) {
	s := scanner("rhai")
	checker := lint.New(must(dialects.Lookup("rhai")))
	for _, format := range []string{"switch x { _ => %s }", "loop { break %s }", "switch %s {}", "{}\n%s", "`${ {}\n%s }`"} {
		text := fmt.Sprintf(format, "-9223372036854775808")
		items := slices.Collect(s.Scan("", text))
		if len(items) != 1 {
			t.Fatalf("%q has the items %v", text, items)
		}
		warning, _ := checker.Check(items[0])
		if warning == nil || warning.Name != lint.SilentOverflow {
			t.Errorf("%q has the warning %v", text, warning)
		}
	}
}

func TestTokensEndWhereTheRealOnesDo(t *testing.T) {
	type example struct{ text, want string }
	for dialect, examples := range map[string][]example{
		"rhai": {
			{"1in[1]", "1 1"},
			{"-1in-2..3", "-1 -2 3"},
			{"0xFin x; 0b1in x; 1_in x; 1.5in x; 1.5e-3in x", "0xF 0b1 1_ 1.5 1.5e-3"},
			{"switch x { 1if y => 2 }", "1 2"},
			{"import 1as m", "1"},
			{"1+2in x; 1.min(2); 1.5.sin()", "1 2 1 2 1.5"},
			{"1inch", "1inch!1:2"},
			{"0xFas m", "0xFas!1:5"},
			{"0xin x", "0xin!1:3"},
			{"`${ #{a: 1}.a }9` 2", "1 2"},
		},
		"grimoire": {
			{"1to 5; 1to-5; .5to.7", "1 5 1 -5 .5 .7"},
			{"1and 2or 3ubit_and 4bbit_or 5ubit_xor 6", "1 2 3u 4b 5u 6"},
			{"1.5fas<int> -2; 0xFto 3", "1.5f 2 0xF 3"},
			{"1bit_and x", "1bit_and!1:2"},
			{"0or x", "0or!1:3"},
			{"x as <list<list<list<int>>>> -1", "1"},
			{"x <<-1", "-1"},
			{"€1x + to'1x + import1x + 2", "2"},
			{`import "dir\" 1`, "1"},
			{`import"#{9" 1 "\"9"`, "1"},
			{"import /* 9 */ # 9\n <a\"<9\n9> 1", "1"},
			{"import {\"a\\\" // 9\n <9'> \"}9\"} 1", "1"},
			{`import {"a\"}`, ""},
			{`imports "\"9" 1`, "1"},
			{`1 import "a 9`, "1 unclosed import!1:3"},
			{`import {"a" 1`, "unclosed import!1:1 1"},
			{"# 9\r9\n1 // 9\r9\r\n2", "1 2"},
		},
	} {
		s := scanner(dialect)
		for _, e := range examples {
			if got := found(s, e.text); got != e.want {
				t.Errorf("%s: in %q\n got %s\nwant %s", dialect, e.text, got, e.want)
			}
		}
	}
}

// Each unit invites a pattern to read far ahead. Ten times the text should take
// about ten times as long.
func BenchmarkRepeatedUnit(b *testing.B) {
	for _, c := range []struct{ dialect, unit string }{
		{"rhai", "}//\r"},
		{"rhai", "#"},
		{"rhai", "1in-"},
		{"grimoire", "1to."},
		{"grimoire", "import <"},
		{"grimoire", "as<a;"},
		{"grimoire", `'\u{a`},
		{"wolf", "1a."},
	} {
		s := scanner(c.dialect)
		for _, size := range []int{20_000, 200_000} {
			text := strings.Repeat(c.unit, size/len(c.unit))
			b.Run(fmt.Sprintf("%s/%q/%d", c.dialect, c.unit, size), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				items := 0
				for range b.N {
					for range s.Scan("", text) {
						items++
					}
				}
				b.ReportMetric(float64(items)/float64(b.N), "items/op")
			})
		}
	}
}
