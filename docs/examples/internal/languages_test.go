// Package internal_test uses the example languages as their authors would.
package internal_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/docs/examples/internal/powershell"
	"github.com/numlit/numlit/docs/examples/internal/scheme"
	"github.com/numlit/numlit/docs/examples/internal/smalltalk"
	"github.com/numlit/numlit/docs/examples/internal/sml"
	"github.com/numlit/numlit/docs/examples/internal/solidity"
	"github.com/numlit/numlit/docs/examples/internal/verilog"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/source"
)

var (
	inVerilog    = verilog.New()
	inSolidity   = solidity.New()
	inSML        = sml.New()
	inPowerShell = powershell.New()
	inScheme     = scheme.New()
	inSmalltalk  = smalltalk.New()
)

func TestValues(t *testing.T) {
	for d, values := range map[*grammar.Dialect]map[string]string{
		inVerilog: {
			"8'hFF": "unsigned[8] 255", "4'sb1010": "signed[4] -6", "'d5": "unsigned 5",
			"-8'd3": "unsigned[8] 253", "12": "signed 12",
		},
		inSolidity: {
			"1_000": "rational 1000", "0xff": "rational 255", "2.5e1": "rational 25", ".5": "rational 1/2",
			"1 ether": "rational 1000000000000000000", "2 days": "rational 172800",
		},
		inSML:        {"~5": "int -5", "0w5": "word 5", "0wx1F": "word 31", "0x1F": "int 31", "~1.5e~3": "real -0.0015"},
		inPowerShell: {"1Lkb": "long 1024", "2gb": "long 2147483648", "1.5KB": "double 1536.0", "1.30Dmb": "decimal 1363148.80"},
		inScheme:     {"#x-1F": "integer -31", "#B+11": "integer 3", "-7": "integer -7"},
		inSmalltalk:  {"1e3": "Integer 1000", "1e-3": "Fraction 1/1000", "1.0e-3": "Float 0.001"},
	} {
		for text, want := range values {
			v, err := d.Eval(text)
			if err != nil || fmt.Sprint(v.Type(), " ", v) != want {
				t.Errorf("%s: %s is %v %v, %v; want %s", d.Name(), text, v.Type(), v, err, want)
			}
		}
		if d.Build() != nil {
			t.Error(d.Name(), d.Build())
		}
		conformance.Test(t, d)
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct {
		dialect              *grammar.Dialect
		text, cause, rewrite string
	}{
		{inVerilog, "8'hFG", `"G" is not a hexadecimal digit`, ""},
		{inVerilog, "4'sb", "binary digits are missing", ""},
		{inVerilog, "8'h_F", "cannot follow the prefix 8'h", "8'hF"},
		{inVerilog, "0xFF", "no hexadecimal prefix", "'hFF"},
		{inVerilog, "0x1FFFFFFFFF", "no hexadecimal prefix", ""}, // 'h1FFFFFFFFF wraps
		{inSolidity, "1ether", "a space is missing", "1 ether"},
		{inSolidity, "1 years", `unknown suffix "years"`, ""},
		{inSolidity, "0xff days", "does not go with", "255 days"},
		{inSolidity, "1,000 days", "comma", "1.000 days, or 1_000 days for thousands"},
		{inSolidity, "1d", `unknown suffix "d"`, ""},
		{inSML, "-1.5e-3", `the minus sign of sml is "~"`, "~1.5e~3"},
		{inSML, "1e-3", `the minus sign of sml is "~"`, "1e~3"},
		{inScheme, "-#x1", `no "-" sign before`, "#x-1"},
		{inPowerShell, "0x1F", "no hexadecimal prefix", "31"},
		{inSML, "~~5", "one sign at most", "5"},
		{inSML, "~0b11", "no binary prefix", "~3"},
		{inSML, "~0w5", `no "~" sign before`, ""},
		{inSML, "0wx", "hexadecimal digits are missing", ""},
	} {
		_, err := c.dialect.Eval(c.text)
		var fault *ast.Error
		if !errors.As(err, &fault) {
			t.Fatalf("%s gives %v", c.text, err)
		}
		_, rewrite, _ := strings.Cut(fault.Hint, "write ")
		rewrite, _, _ = strings.Cut(rewrite, ";")
		if !strings.Contains(fault.Msg, c.cause) || rewrite != c.rewrite {
			t.Errorf("%s gives %v; want %q and the spelling %q", c.text, err, c.cause, c.rewrite)
		}
	}
}

func TestWhereNumbersEnd(t *testing.T) {
	for _, c := range []struct {
		dialect     *grammar.Dialect
		text, taken string
		valid       bool
	}{
		{inVerilog, "8'hFF;", "8'hFF", true},
		{inVerilog, "8'hxx;", "8'hxx", false},
		{inVerilog, "'{1}", "", false},
		{inSolidity, "1 ether;", "1 ether", true},
		{inSolidity, "1 else", "1", true},
		{inSolidity, "1 + 2", "1", true},
		{inSML, "~1.5e~3)", "~1.5e~3", true},
		{inSML, "~12abc+1", "~12abc", false},
		{inSML, "1.e~5 ", "1.e~5", false},
		{inSML, "~x", "", false},
		{inSML, "~~5", "", false},
	} {
		_, n, err := c.dialect.ParsePrefix(c.text)
		if c.text[:n] != c.taken || (err == nil) != c.valid {
			t.Errorf("of %q it takes %q, %v; want %q", c.text, c.text[:n], err, c.taken)
		}
	}
}

func TestSourceFiles(t *testing.T) {
	for _, c := range []struct {
		dialect *grammar.Dialect
		text    string
		want    []string
	}{
		{inVerilog, "a = b-8'd3 + {-4'sb1, 'hF}; // 9", []string{"3", "-1", "15"}},
		{inSolidity, "if (x > 2 days) y = 1 else y = .5;", []string{"172800", "1", "1/2"}},
		{inSML, "f 1 ~2 x~3 - 0w4 (* 9 *) ~ 5", []string{"1", "-2", "-3", "4", "5"}},
	} {
		scanner, err := source.New(c.dialect)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for item := range scanner.Scan("", c.text) {
			if item.Err != nil {
				t.Fatal(item.Err)
			}
			got = append(got, item.Value.String())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s has %v, want %v", c.text, got, c.want)
		}
	}
}

func TestHosts(t *testing.T) {
	type setting struct {
		Count  host.Of[int64]   `parser:"@@ ','"`
		Share  host.Of[float64] `parser:"@@ ','"`
		Number host.Number      `parser:"@@"`
	}
	for _, c := range []struct {
		dialect    *grammar.Dialect
		text, want string
	}{
		{inVerilog, "4'hFF, 4'sb1010, -8'd3", "15 -6 253"},
		{inSolidity, "2 days, .1, 1.5 gwei", "172800 0.1 1500000000"},
		{inSML, "~5, ~1.5e~3, ~0x1F", "-5 -0.0015 -31"},
	} {
		s, err := participle.MustBuild[setting](host.Lexer(c.dialect, nil)).ParseString("", c.text)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(s.Count.Value(), s.Share.Value(), s.Number.Value()); got != c.want {
			t.Errorf("%s gives %s, want %s", c.text, got, c.want)
		}
	}
}
