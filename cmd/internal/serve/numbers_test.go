package serve

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/compile"
)

func lookup(t *testing.T, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// checkEach holds what show makes of "DIALECT TEXT" to what is wanted.
func checkEach(t *testing.T, cases map[string]string, show func(*grammar.Dialect, verdict) string) {
	t.Helper()
	for input, want := range cases {
		name, text, _ := strings.Cut(input, " ")
		d := lookup(t, name)
		if got := show(d, verdictOf(d, text)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", input, got, want)
		}
	}
}

func TestGroupsAreExact(t *testing.T) {
	var all []*grammar.Dialect
	for _, name := range []string{"json", "go", "rust", "lua51", "ada"} {
		all = append(all, lookup(t, name))
	}
	for text, want := range map[string]string{
		"0755":  "755: rust ada / lua51; 493: go; syntax error: json",
		"0.1":   "0.100000000000000005551…: json go rust lua51; 0.1: ada",
		"-0.0":  "-0: json rust lua51; 0: go / ada",
		"1e999": "inf: json lua51; 1e999: ada; out of range: go rust",
		"1i":    "1i: go; syntax error: json rust lua51 ada",
	} {
		var verdicts []verdict
		for _, d := range all {
			verdicts = append(verdicts, verdictOf(d, text))
		}
		var answers []string
		for _, answer := range answersOf(verdicts) {
			var ways []string
			for _, way := range answer.Ways {
				names := ""
				for _, v := range way {
					names += " " + v.Dialect
				}
				ways = append(ways, names)
			}
			answers = append(answers, answer.Headline+":"+strings.Join(ways, " /"))
		}
		if got := strings.Join(answers, "; "); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestNoAgreementIsClaimedOverARejection(t *testing.T) {
	verdicts := []verdict{verdictOf(lookup(t, "python"), "42."), verdictOf(lookup(t, "rhai"), "42.")}
	if got := summaryOf(answersOf(verdicts)); got != "One number, but not accepted everywhere" {
		t.Errorf("the summary is %q", got)
	}
}

func TestDecimal(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "-1.50": "-1.5", "12345": "12345", "123456": "1.2345…e5", "1234.56": "1234.5…", "12345.6": "1.2345…e4",
		"2/3": "0.66666…", "99999/100000": "0.99999", "1e4": "10000", "1e5": "1e5",
		"1e-7": "0.0000001", "-2.5e-8": "-2.5e-8", "1e99999": "1e99999", "9.999999e-99999": "9.9999…e-99999",
	} {
		x, _ := new(big.Rat).SetString(text)
		if got := decimal(x, 5); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func pieces(d *grammar.Dialect, v verdict) []piece {
	p, _ := compile.Of(d)
	return piecesOf(p, v.Literal)
}

func TestPieces(t *testing.T) {
	cases := map[string]string{
		"go -0x1.1p1": "[{- sign} {0x prefix} {1 digits} {. point} {1 fraction} {p } {1 exponent}]",
		"c 0755":      "[{0 prefix} {755 digits}]",
		"rust 1i16":   "[{1 digits} {i16 suffix}]",
		"ada 16#16#":  "[{16 base} {# } {16 digits} {# }]",
		"yaml11 1:30": "[{1 digits} {:30 custom}]",
	}
	checkEach(t, cases, func(d *grammar.Dialect, v verdict) string { return fmt.Sprint(pieces(d, v)) })
}

func TestPiecesOfEveryShapeAreThoseOfTheLiteral(t *testing.T) {
	for _, d := range dialects.All() {
		for _, lit := range d.Examples() {
			if withoutMiddle(lit.Text) != lit.Text {
				continue
			}
			whole, parts := "", map[string]string{}
			for _, piece := range pieces(d, verdictOf(d, lit.Text)) {
				whole += piece.Text
				parts[piece.Part] += piece.Text
			}
			got := []string{whole, parts["prefix"] + parts["base"], parts["digits"], parts["fraction"], parts["exponent"], parts["suffix"]}
			want := []string{lit.Text, lit.Prefix, lit.Digits, lit.Fraction, lit.Exponent, lit.Suffix}
			if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", want) {
				t.Errorf("%s: got %q, want %q", d.Name(), got, want)
			}
		}
	}
}

func TestFloatsAgreeWithPackageMath(t *testing.T) {
	d := lookup(t, "json")
	rules := d.Rules()
	random := rand.New(rand.NewPCG(1, 2))
	floats := []float64{1, -1, 0.1, 0x1p-1022, 0x1p-1021, -0x1p-1074, 1e23}
	for range 300 {
		floats = append(floats, math.Ldexp(2*random.Float64()-1, random.IntN(2000)-1000))
	}
	for _, x := range floats {
		for _, digits := range []int{17, exactDigits} {
			text := strconv.FormatFloat(x, 'e', digits, 64)
			v := verdictOf(d, text)
			f := floatOf(rules, v)
			if f.Sign.Bits+f.Exponent.Bits+f.Fraction.Bits != fmt.Sprintf("%064b", math.Float64bits(x)) || len(f.Exponent.Bits) != 11 {
				t.Errorf("%g has the fields %v", x, f)
			}
			stored := new(big.Rat).SetFloat64(x)
			if exact, ok := new(big.Rat).SetString(digitsOf(v.Value, exactDigits)); !ok || exact.Cmp(stored) != 0 {
				t.Errorf("%g is not exactly %s", x, digitsOf(v.Value, exactDigits))
			}
			written, _ := new(big.Rat).SetString(text)
			want := [3]float64{math.Nextafter(x, math.Inf(-1)), x, math.Nextafter(x, math.Inf(1))}
			want[1-written.Cmp(stored)] = x
			for i, m := range [3]mark(f.Line) {
				got, _ := strconv.ParseFloat(strings.Replace(m.Digits, "…", "", 1), 64)
				if got != want[i] || m.IsStored != (i == 1-written.Cmp(stored)) {
					t.Errorf("%.30s has the line %v, want %v", text, f.Line, want)
				}
			}
		}
	}
}

func TestFloatsAtTheEdges(t *testing.T) {
	checkEach(t, map[string]string{
		"cpp 1.0f16":           "{0 positive} {01111 2⁰} × 1: 0.9995117187… 0.00, 1 0.33 written stored, 1.000976562… 1.00",
		"cpp 2049.0f16":        "{0 positive} {11010 2¹¹} × 1: 2048 0.00 stored, 2049 0.50 written, 2050 1.00",
		"cpp 65512.0f16":       "{0 positive} {11110 2¹⁵} × 1.999023437…: 65504 0.00 stored, 65512 0.25 written, 65536 1.00 beyond",
		"cpp -1.5L":            "{1 negative} {011111111111111 2⁰} × 1.5: -1.5000000000000000001084202… 0.00, -1.5 0.50 written stored, -1.4999999999999999998915797… 1.00",
		"rust 1e-9999999f32":   "{0 positive} {00000000 2⁻¹²⁶, with no leading one} × 0: 0 0.00 stored, very nearly 0 0.00 written, 1.4012984643248…e-45 1.00",
		"rust -1e-9999999f32":  "{1 negative} {00000000 2⁻¹²⁶, with no leading one} × 0: -1.4012984643248…e-45 0.00, very nearly 0 1.00 written, 0 1.00 stored",
		"python+lenient 1e999": "{0 positive} {11111111111 infinity} : ",
	}, func(d *grammar.Dialect, v verdict) string {
		f := floatOf(d.Rules(), v)
		var marks []string
		for _, m := range f.Line {
			flags := map[bool]string{true: " written"}[m.IsWritten] + map[bool]string{true: " stored"}[m.IsStored] + map[bool]string{true: " beyond"}[m.IsBeyond]
			marks = append(marks, fmt.Sprintf("%s %.2f%s", m.Digits, m.Place, flags))
		}
		return fmt.Sprintf("%v %v %s: %s", f.Sign, f.Exponent, strings.ReplaceAll(f.Fraction.Meaning, "\u00a0", " "), strings.Join(marks, ", "))
	})
}

func TestIntegers(t *testing.T) {
	checkEach(t, map[string]string{
		"rust 51u8":   "6 of 8: 00|110011, at 0.20 from 0 to 255",
		"rust 0u8":    "1 of 8: 0000000|0, at 0.00 from 0 to 255",
		"rust -128i8": "8 of 8: |10000000, at 0.00 from -128 to 127",
		"rust -2i8":   "2 of 8: 111111|10, at 0.49 from -128 to 127",
		"rust 127i8":  "8 of 8: |01111111, at 1.00 from -128 to 127",
	}, func(_ *grammar.Dialect, v verdict) string {
		i := integerOf(v.Value)
		return fmt.Sprintf("%d of %d: %s|%s, at %.2f from %s to %s", i.Needs, i.Width, i.Spare, i.Used, i.Place, i.Least, i.Greatest)
	})
}
