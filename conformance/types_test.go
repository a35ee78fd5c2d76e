package conformance_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

func TestBitsOfEveryWidth(t *testing.T) {
	// -1.5 has the sign, the bias and the first bit after the point.
	for width, want := range map[int]string{
		16: "0xBE00", 32: "0xBFC00000", 64: "0xBFF8000000000000",
		80: "0xBFFFC000000000000000", 128: "0xBFFF8000000000000000000000000000",
	} {
		v, err := eval.Of(-1.5).Convert(eval.Float("float", width))
		if got := conformance.NewRecord("-1.5", v, err).Bits; got != want {
			t.Errorf("-1.5 in %d bits is %s, want %s", width, got, want)
		}
	}
}

func TestAValueOfAnyWidthIsHeldToItsBits(t *testing.T) {
	for _, c := range []struct{ value, bits, meant string }{
		{"0.1", "0x2E66", ""},
		{"0.1", "0x2E67", "0.10004"},
		{"6e-8", "0x0001", ""},
		{"-0.0", "0x0000", "0.0"},
		{"65520", "0x7C00", ""},
		{"nan", "0x7E00", ""},
		{"nan", "0x7C00", "inf"},
		{"one", "0x3C00", "1.0"},
		{"0.1", "0x3FFBCCCCCCCCCCCCCCCD", ""},
		{"0x1p-16445", "0x00000000000000000001", ""},
		{"-inf", "0xFFFF8000000000000000", ""},
		{"1e999999999999", "0x3FFF8000000000000000", "1.0"},
		{"0.1", "0x3FFB999999999999999999999999999a", ""},
		{"1.5", "0x3FFF0000000000000000000000000000", "1.0"},
	} {
		line := fmt.Sprintf(`{"input":"1","type":"float","value":%q,"bits":%q}`, c.value, c.bits)
		warning := must(conformance.ReadCases("cases", strings.NewReader(line)))[0].Warning
		if (warning == "") != (c.meant == "") || warning != "" && !strings.Contains(warning, " are "+c.meant+";") {
			t.Errorf("%s has the warning %q", line, warning)
		}
	}
}

func TestGenerateFindsTheEdges(t *testing.T) {
	for name, wanted := range map[string][]string{
		"c":          {"unsigned int 4294967295", "long 2147483648", "_Float16 65504.0", "_Float16 6e-08", "long double 4e-4951", "_Float128 6e-4966"},
		"lua":        {"integer 9223372036854775807", "float 9.223372036854776e+18"},
		"erlang":     {"integer 18446744073709551616"},
		"ada":        {"universal_integer 18446744073709551616", "universal_real 9007199254740992"},
		"kubernetes": {"quantity 9223372036854775807", "quantity 0.000000001"},
	} {
		var got []string
		for _, c := range must(conformance.Generate(must(dialects.Lookup(name)), 6000, 1)) {
			got = append(got, c.Type+" "+strings.TrimPrefix(c.Value, "-"))
			if len(c.Value) > 10_000 {
				t.Errorf("%s: %.40s has a value of %d bytes", name, c.Input, len(c.Value))
			}
		}
		for _, want := range wanted {
			if !slices.Contains(got, want) {
				t.Errorf("%s: no case is the %s", name, want)
			}
		}
	}
}

func TestGenerateKnowsWidthsScalesAndAnotherMinus(t *testing.T) {
	type literal struct {
		Sign   string `parser:"@'~'?"`
		Width  string `parser:"@Digits '#'"`
		Digits string `parser:"@Digits"`
		Suffix string `parser:"@'k'?"`
	}
	d := grammar.New[literal](grammar.Spec{
		Name:  "sized",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Mark", Pattern: `[~#k]`}}},
		Minus: '~',
		Types: eval.Rules{
			Literals: []eval.Rule{{Form: ast.Integer, Suffixes: []string{"", "k"}, Type: eval.Signed("int", 32)}},
			Scales:   map[string]*big.Rat{"k": big.NewRat(1000, 1)},
		},
	})
	cases := must(conformance.Generate(d, 3000, 1))
	for _, input := range []string{"8#127", "8#128", "~8#128", "~8#129", "16#32k", "16#33k"} {
		if !slices.ContainsFunc(cases, func(c conformance.Record) bool { return c.Input == input }) {
			t.Errorf("%s is no case", input)
		}
	}
}
