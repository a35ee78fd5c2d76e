package css_test

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/css"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/python"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/spell"
)

func TestUnitsReadBack(t *testing.T) {
	d := css.New()
	for text, want := range map[string]string{
		"1em": "em", "1e": "e", "1e-": "e-", "1e-x": "e-x", "1e3em": "em", "1e3e3": "e3", "1.5e-3e-3": "e-3",
		"0x10": "x10", "1_000": "_000", "12PX": "PX", `1\65 3`: `\65 3`, "1é": "é", "1e3": "",
	} {
		for _, reader := range []*grammar.Dialect{d, d.Interpreted()} {
			lit, err := reader.Parse(text)
			if err != nil || lit.Suffix != want {
				t.Errorf("%s has the unit %q, with the error %v; want %q", text, lit.Suffix, err, want)
			}
		}
	}
}

// The specification's preprocessing makes U+FFFD of a NUL and of a surrogate, and
// a newline of CR LF, CR and a form feed.
func TestEndsFollowPreprocessing(t *testing.T) {
	d := css.New()
	for text, want := range map[string]string{
		"1\x00;": "1\x00", "1p\x00x 2": "1p\x00x", "1-\x00;": "1-\x00", "1\\\x00;": "1\\\x00", "1e-\x00;": "1e-\x00",
		"1%\x00": "1%", "1.\x00": "1",
		"1\xed\xa0\x80;": "1\xed\xa0\x80", `1\d800 x;`: `1\d800 x`,
		"1\\41\r\nx;": "1\\41\r\nx", "1\\41\fx;": "1\\41\fx", "1\\41\r\rx": "1\\41\r", "1\\\rx": "1", "1a\\\fx": "1a",
	} {
		for _, reader := range []*grammar.Dialect{d, d.Interpreted()} {
			lit, _, err := reader.ParsePrefix(text)
			if err != nil || lit.Text != want {
				t.Errorf("took %q of %q, with the error %v; want %q", lit.Text, text, err, want)
			}
		}
	}
}

func TestSpellingTakesAUnitAndInventsNone(t *testing.T) {
	d := css.New()
	v, _ := d.Eval("1.5px")
	for unit, want := range map[string]string{"em": "1.5em", "e3": "1.5e0e3", "": "1.5", "%": "1.5%", "a b": ""} {
		got, err := spell.Translate(d, v, spell.Options{OpenSuffix: unit})
		if got != want || (err != nil) != (want == "") {
			t.Errorf("with the unit %q: got %q and the error %v, want %q", unit, got, err, want)
		}
	}
	got, err := spell.Translate(python.New(), v, spell.Options{OpenSuffix: "j"})
	if err == nil {
		t.Errorf("the unit j became Python's %s", got)
	}
}

func TestAPercentSignIsAUnit(t *testing.T) {
	d := css.New()
	v, _ := d.Eval("2.5%")
	for unit, want := range map[string]string{"%": "2.5%", "": "2.5", "px": "2.5px"} {
		got, err := spell.Translate(d, v, spell.Options{OpenSuffix: unit})
		if got != want || (err != nil) != (want == "") {
			t.Errorf("with the unit %q: got %q and the error %v, want %q", unit, got, err, want)
		}
	}
}

func TestWarningsKeepTheUnit(t *testing.T) {
	d := css.New()
	for text, want := range map[string]string{"9007199254740993px": "write 9007199254740992.0px", "9.007199254740993e15em": "write 9007199254740992.0em"} {
		lit, _ := d.Parse(text)
		v, _ := d.Eval(text)
		warning, _ := lint.New(d).Check(source.Item{Literal: lit, Value: v})
		if warning == nil || warning.Hint != want {
			t.Errorf("%s: got %+v, want the hint %q", text, warning, want)
		}
	}
}

func TestAHostsFloatLosesNoUnit(t *testing.T) {
	type field struct {
		Float  host.Of[float64] `parser:"  ':' @@"`
		Number *host.Number     `parser:"| '=' @@"`
	}
	rules := lexer.MustSimple([]lexer.SimpleRule{host.SimpleRule(css.New()), {Name: "Mark", Pattern: `[:=]`}})
	parser := participle.MustBuild[field](host.Lexer(css.New(), rules))
	for text, isTaken := range map[string]bool{":1.5": true, ":1.5px": false, ":1_0": false, ":0x1p4": false, "=1.5px": true, "=0x1p4": true} {
		got, err := parser.ParseString("", text)
		if (err == nil) != isTaken {
			t.Errorf("%s gives %+v, with the error %v", text, got, err)
		}
	}
}

func TestAHostsUnitDoesNotSplitAnOpenSuffix(t *testing.T) {
	d := css.New().WithEnds(grammar.End{Next: `mµ`})
	long := "1" + strings.Repeat("m", 60_000)
	for text, want := range map[string]string{"1mµ": "1", long + "µ": long} {
		lit, _, err := d.ParsePrefix(text)
		if err != nil || lit.Text != want {
			t.Errorf("took %d bytes of %.9s, with the error %v; want %d", len(lit.Text), text, err, len(want))
		}
	}
}
