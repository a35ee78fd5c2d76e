package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/python"
)

func TestANumberEndsAsItsLanguageEndsIt(t *testing.T) {
	for dialect, texts := range map[string][]string{
		"python": {
			"1.|if x else 2", "1.|.hex()", "1.j|if x else 2", "1|if x else 2", "0x1f|or x", "1|else 2",
			"1.real!", "0or! 1", "1iffy!", "1e+!", "01!",
		},
		"javascript": {"1.|.toString()", "1.5|.e1", "1.toString!()", "1$!", "1$a$!+1", "3in! x"},
		"toml": {
			"|2024-12-25", "|07:32:00", "|0001-01-01", "|23:59:59", "2024|,", "1.!", "1..2!", "|inf.x", "|nan-x", "inf|]",
		},
		"yaml": {"|3 apples", "3| # apples"},
		"c":    {"0xe+1!;", "0xf|+1"},
		"json": {"1.!", "1..2!", "1.x!", "1.5|]"},
		"go":   {"1.|.2", "1.|x", "1i|f", "0x1.!", "1e+!", "1e5|e"},
		"rust": {"1|..2", "1|.e5", "1|._5", "1.5|.3", "1.|;", "0x1.5!", "1x!", "1.5f321!"},
		"wolf": {"tau|.5", "|1.5x", "0xA|.foo"},
		"rhai": {
			"1|in x", "1|.in", "1.5|.e1", "0x1|.e1", "1|.e2e", "1|.e1()", "123._456!", "123.e-10!", "1.e5!", "1.2.3!", "1inch!",
		},
		"rhai+no_float": {"1|.e2e", "1.e5!", "1|in x"},
		"grimoire": {
			"1|to 5", "1.5|bit_or 1", "0b1|bit_or 1", "0o7|bit_and 1", "1b|bit_or 1", "1u|._1", "1|.e1()",
			"1bit_or! 1", "0x1bit_or! 1", "0.5or! x", "1._5!", "1e5!",
		},
	} {
		d := lookup(t, dialect)
		checkPrefixes(t, d, texts...)
		checkPrefixes(t, d.Interpreted(), texts...)
	}
}

func TestInExpressionsLeavesTheDialectAsItWas(t *testing.T) {
	d := python.New(grammar.Lenient)
	ranged := d.InExpressions()
	checkPrefixes(t, ranged, "0|..10", "42|.abs()")
	checkPrefixes(t, d, "0.|.10")
	v, err := ranged.Eval("1e999")
	if err != nil || ranged.Name() != "python+lenient" {
		t.Errorf("%s gives %v, %v", ranged.Name(), v, err)
	}
}

func TestAHostsEndsComeFirst(t *testing.T) {
	unit := grammar.End{Literal: `\d`, Next: `(s|em|px)\b`}
	noFloats := grammar.End{Literal: `\.\d*`, Verdict: grammar.GiveBack}
	noSeconds := grammar.End{Next: `s`, Verdict: grammar.NoLiteral}
	d := lookup(t, "python")
	checkPrefixes(t, d.WithEnds(unit), "5|s", "5|em", "1.5|px", "5e1|s", "5sx!", "0.|.10")
	checkPrefixes(t, d.WithEnds(unit).InExpressions(), "5|s", "0|..10")
	checkPrefixes(t, d.InExpressions().WithEnds(unit).Interpreted(), "5|s", "0|..10")
	checkPrefixes(t, d.WithEnds(unit).WithEnds(noSeconds), "|5s", "5|em")
	checkPrefixes(t, d.WithEnds(noFloats), "0|.1.2", "|.5")
}

// Each list is tried on a dialect whose literals are close to the language's.
func TestEndsOfOtherLanguages(t *testing.T) {
	type example struct {
		like  string
		ends  []grammar.End
		texts []string
	}
	for language, e := range map[string]example{
		"C": {"go", []grammar.End{
			{Literal: `[eEpP]`, Next: `[-+]([eEpP][-+]|[\w.])*`, Verdict: grammar.Malformed},
			{Next: `([eEpP][-+]|[\w.])+`, Verdict: grammar.Malformed},
		}, []string{"0xe+1!;", "1..2!;", "0xf|+1", "1e+1|+1", "1.2.e+x!+1"}},
		"Lua": {"go", []grammar.End{
			{Next: `\.+`, Verdict: grammar.Malformed},
		}, []string{"1..2!", "1| ..2"}},
		"Ada": {"json", []grammar.End{
			{Next: `\.\.`},
		}, []string{"1|..10", "1.0|..2.0"}},
		"Ruby": {"go", []grammar.End{
			{Literal: `\.([eE][-+]?\d+)?`, Verdict: grammar.GiveBack},
			{Literal: `i`, Next: `\w`, Verdict: grammar.GiveBack},
		}, []string{"1|.e5", "1|if x", "1.5|if x", "1i|+1"}},
		"Erlang": {"json", []grammar.End{
			{Next: `\.`},
		}, []string{"1|.", "1|.e5", "1.5|.", "1.5x!"}},
		"Java": {"python", []grammar.End{
			{Literal: `\.`, Next: `\w`, Verdict: grammar.Malformed},
		}, []string{"1.j|;", "1.foo!"}},
		"YAML": {"toml", []grammar.End{
			{Next: `\s|$`},
			{Verdict: grammar.NoLiteral},
		}, []string{"1|", "1.5| #", "|1.5x", "|1.2.3", "|0x", "|1e+", "|1-2", "|-.5"}},
	} {
		t.Run(language, func(t *testing.T) {
			checkPrefixes(t, lookup(t, e.like).InExpressions().WithEnds(e.ends...), e.texts...)
		})
	}
}

func TestBuildRefusesABadEnd(t *testing.T) {
	declare := func(ends ...grammar.End) *grammar.Dialect {
		return grammar.New[prefixed](with(spec(`P=\$ D=[0-9]+`, integers), func(s *grammar.Spec) {
			s.Bases = map[string]int{"$": 16}
			s.Ends = ends
		}))
	}
	for want, end := range map[string]grammar.End{
		`end 2: mend the pattern "(" of Literal`: {Literal: `(`},
		`end 2: mend the pattern "\\1" of Next`:  {Next: `\1`},
		"4 is no verdict":                        {Verdict: 4},
		"may give back nothing":                  {Literal: `\.?`, Verdict: grammar.GiveBack},
		"a literal alone malformed":              {Next: `x|$`, Verdict: grammar.Malformed},
		"simplify the patterns":                  {Next: `[ab]*a[ab]{13}c`},
	} {
		for _, d := range []*grammar.Dialect{declare(grammar.End{}, end), declare().WithEnds(grammar.End{}, end)} {
			_, _, err := d.ParsePrefix("1")
			for _, err := range []error{err, d.Build()} {
				if err == nil || !strings.Contains(err.Error(), want) {
					t.Errorf("got %v, want %q", err, want)
				}
			}
		}
	}
}

var farSighted = []grammar.End{
	{Literal: `^1[0-9]*`, Next: `\w*;`, Verdict: grammar.NoLiteral},
	{Literal: `2[0-9]*`, Next: `a`, Verdict: grammar.GiveBack},
	{Next: `(\w*,)+`, Verdict: grammar.Malformed},
}

func TestALexerRemembersWhatItsEndsRead(t *testing.T) {
	random := rand.New(rand.NewPCG(10, 10))
	runs := []string{"1", "13", "1a", "a"}
	marks := []string{";", ",", "2", "a", "é", " "}
	d := lookup(t, "wolf").WithEnds(farSighted...)
	for range 20 {
		text := ""
		for range 4 {
			text += strings.Repeat(runs[random.IntN(len(runs))], random.IntN(100))
			text += marks[random.IntN(len(marks))]
		}
		parseAt := grammar.Program(d).Cursor(text).ParseAt
		for offset := range text {
			_, got, _ := parseAt(offset)
			_, want, _ := d.ParsePrefix(text[offset:])
			if got != want {
				t.Fatalf("%q at %d gives %d, want %d", text, offset, got, want)
			}
		}
	}
}

// Ten times the text should take ten times as long.
func BenchmarkEndsAtEveryOffset(b *testing.B) {
	d := python.New().WithEnds(farSighted...)
	for _, unit := range []string{"1", "1a"} {
		for _, size := range []int{20_000, 200_000} {
			text := strings.Repeat(unit, size/len(unit)) + ";"
			b.Run(fmt.Sprintf("%s/%d", unit, size), func(b *testing.B) {
				for range b.N {
					parseAt := grammar.Program(d).Cursor(text).ParseAt
					for offset := range text {
						_, n, _ := parseAt(offset)
						if n > 0 {
							b.Fatal("a literal at", offset)
						}
					}
				}
			})
		}
	}
}
