package speller

import (
	"slices"
	"testing"

	"github.com/numlit/numlit/ast"
)

func TestRespell(t *testing.T) {
	for want, lit := range map[string]ast.Literal{
		"-`22.33e-44`": {Text: "-`1.1e+1`", Digits: "1", Fraction: "1", Exponent: "+1"},
		"16#22#":       {Text: "16#1#", Prefix: "16#", Digits: "1"},
		"22i16":        {Text: "1i16", Digits: "1", Suffix: "i16"},
		"22LkB":        {Text: "1LkB", Digits: "1", Suffix: "L", Scale: "kB"},
		".33f":         {Text: ".1f", Fraction: "1", Suffix: "f"},
		"22h":          {Text: "1h", Prefix: "h", Digits: "1"},
		"1'h22":        {Text: "1'h1", Width: "1", Prefix: "h", Digits: "1"},
	} {
		if got := Respell(lit, "22", "33", "-44"); got != want {
			t.Errorf("%s becomes %s, want %s", lit.Text, got, want)
		}
	}
}

func TestRespellingsHaveThePlainestSignsFirst(t *testing.T) {
	lit := ast.Literal{Text: "~1e1", Sign: "-", Digits: "1", Exponent: "1", Minus: '~'}
	want := []string{"-5e3", "~5e3", "-5e+3", "~5e+3"}
	if got := Respellings(lit, "5", "", "3"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPositional(t *testing.T) {
	for shift, want := range map[int][2]string{2: {"12500", ""}, 0: {"125", ""}, -1: {"12", "5"}, -5: {"0", "00125"}} {
		if n := (figures{"125", shift}).positional(10); [2]string{n.Digits, n.Fraction} != want {
			t.Errorf("125 shifted by %d is %+v, want %q", shift, n, want)
		}
	}
}
