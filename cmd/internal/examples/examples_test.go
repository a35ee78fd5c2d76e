package examples_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// read takes a file whose lines end in semicolons.
func read(text string) (*examples.File, error) {
	return examples.Read("t.numlit", strings.NewReader(strings.ReplaceAll(text, "; ", "\n")))
}

func verdict(d *grammar.Dialect, text string) string {
	v, err := d.Eval(text)
	r := conformance.NewRecord(text, v, err)
	return strings.TrimSpace(r.Error + r.Type + " " + r.Value)
}

func TestWhatAnExampleSwitchesOn(t *testing.T) {
	for file, wants := range map[string]string{
		"-1 int8":                                                            "-128 int8 -128; +1 syntax; 128 overflow; 1_0 syntax; 01 syntax; 0x1 syntax; 1.0 syntax; 1e1 syntax",
		"+1 int8; 0x1 int8":                                                  "+0x7f int8 127; -1 syntax; 0X1 syntax; 0b1 syntax",
		"1'000 int32; 0xF int32; 2.5e3 float64":                              "0xf'F int32 255; 1'0.2'5e0'1 float64 102.5; 1''0 syntax; 1' syntax; 0x'F syntax; 1'.5 syntax; 1_0 syntax",
		"1,000 int32 = 1000":                                                 "1,2 int32 12",
		"$FF int32 = 255; $7 int32":                                          "$1f int32 31; 12 syntax",
		"%101 uint8 = 5; 50% float64 = 0.5":                                  "%11 uint8 3; 25% float64 0.25; %2 syntax; %11% float64 0.03",
		"#FF int32 = 255; #o17 int32 = 15":                                   "#10 int32 16; #o10 int32 8",
		"010 int32 = 8; 2.5 float64":                                         "017 int32 15; 0 int32 0; 09 syntax; 01.5 syntax",
		"010 int32 = 10; 2.5 float64":                                        "09 int32 9; 01.5 float64 1.5",
		"010 int32 = 8; 01.5 float64":                                        "017 int32 15; 09.5 float64 9.5",
		"2.5 float64":                                                        ".5 syntax; 5. syntax; 5 syntax; 0.05 float64 0.05",
		".5 float32; 5. float32":                                             "2.5 float32 2.5; . syntax",
		"1e3 float64":                                                        "1e-1 float64 0.1; 1e+02 float64 100.0; 1E3 syntax; 1.5e3 syntax; 1e999 overflow",
		"1d3 float64 = 1000; 2d2 float64":                                    "1d-1 float64 0.1; 1e3 syntax",
		"1e3 int64; 2.5 float64":                                             "2e2 int64 200; 1e-3 inexact; 1.5e1 float64 15.0",
		"7u uint32; 1.5f float32; 0x1 int8":                                  "0xFu uint32 15; 1.5u syntax; 1f float32 1.0; 7U syntax; 0x1f int8 31",
		"1L int64 long; 1.5L float64 double":                                 "2L long 2; 2.0L double 2.0",
		"7u8 uint8; 1f32 float32; 1e32 float32":                              "255u8 uint8 255; 1e2f32 float32 100.0",
		"1.5s int64 d = 1500; 1ms int64 d = 1":                               "0.001s d 1; 1.0ms d 1; 1.5ms inexact; 1 syntax; 9999999999999999s overflow",
		"1E bigint = 1e18; 1E3 bigint":                                       "2E bigint 2000000000000000000; 1E2 bigint 100",
		"inf float64 = inf; -pi float64 = -3.14":                             "-inf float64 -inf; pi float64 3.14; Inf syntax",
		"1 int32; 3000000000 int64; -1 int32":                                "2147483647 int32 2147483647; -2147483649 int64 -2147483649",
		"99999999999999999999 float64; 1 int64":                              "5 int64 5; 10000000000000000000 float64 1e+19",
		"-z float64 = 0; n float64 = -0.0":                                   "z float64 -0.0; -z float64 0.0; n float64 -0.0",
		"#FF int32 = 255; &HFF int32 = 255; #o17 int32 = 15; &17 int32 = 15": "#10 int32 16; &H10 int32 16; #o10 int32 8; &10 int32 8",
		"xFF int32 = 255; x float64 = 4":                                     "x10 int32 16; x float64 4.0",
		"1d float64; 50% float64 = 0.5":                                      "2d float64 2.0; 2% float64 0.02",
		"1.50 decimal":                                                       "0.10 decimal 0.10",
		"0b1 int8; 1b uint8; 2bytes int64 = 16":                              "0b uint8 0; 0bytes int64 0; 0b11 int8 3; 0b1bytes int64 8; 0 int8 0; 0b2 syntax",
		"1.0x float64; 0x8 int8":                                             "0x float64 0.0; 0x7 int8 7",
		`5" int32; 5' int32 = 60; 1.5 float32; 1in int32 = 1`:                `2' int32 24; 1.5' int32 18; 1.5" syntax; 2.0in int32 2`,
	} {
		f, err := read(file)
		if err != nil {
			t.Errorf("%s: %v", file, err)
			continue
		}
		for _, want := range strings.Split(wants, "; ") {
			text, want, _ := strings.Cut(want, " ")
			if got := verdict(f.Dialect, text); got != want {
				t.Errorf("%s: %s is %s, want %s", file, text, got, want)
			}
		}
	}
}

func TestAFractionThatNeedsAUnitIsToldSo(t *testing.T) {
	f, err := read("1 int32; 1.5ms int64 = 1500; 1e3s int64 = 1e9")
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"1.5":  "1:4: syntax: a suffix is missing…",
		"1e3":  "1:4: syntax: a suffix is missing…",
		"1.5x": `1:4: syntax: unknown suffix "x"…`,
		"1mx":  `1:2: syntax: unknown suffix "mx"…`,
	} {
		if _, err := f.Dialect.Eval(text); err == nil || !cmdtest.Matches(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestAFaultNamesItsLineAndWhatToAdd(t *testing.T) {
	for file, want := range map[string]string{
		"1 int":                            `1: "int" is no type: write one of int8,…`,
		"# a; ; 1":                         `3: add the type of 1, as in "1 int64", or the word error`,
		"#FF int = 255":                    `1: "int" is no type…`,
		"1 error overflow":                 `1: write "1 error" with nothing else…`,
		"1 int8 error":                     `1: write "1 error" with nothing else…`,
		"-0.0 float64 = 0":                 "1: -0.0 does not have that value…",
		"max int8 = 127":                   "1: …a constant is a float32 or a float64…",
		"1ms int64 1000":                   `1: after the type, write…`,
		"1 int8 = one":                     `1: "one" is no value…`,
		"1\xB5s int64 = 1000":              "1: this line is not UTF-8…",
		"300 int8; 1 int; -1 uint8":        "1: 300 is no int8…\nt.numlit:2: …\nt.numlit:3: -1 is no uint8…",
		"010 int32":                        `1: only a value can tell the base of a leading zero: add it, as in "010 int32 = VALUE"…`,
		"$FF int32":                        "1: only a value can tell the base of the prefix $…",
		"0hFF int32":                       "1: only a value can tell…",
		"1d3 float64":                      "1: only a value can tell whether d starts an exponent or a suffix…",
		"1,000 int32":                      "1: only a value can tell whether , is a separator…",
		"inf float64":                      "1: inf needs its value…",
		"007 int32 = 7":                    "1: the value of 007 does not tell the base of a leading zero…",
		"$F int32 = 15":                    "1: the value of $F does not tell the base of the prefix $…",
		"0ms int64 = 0":                    "1: zero does not tell whether ms scales: add 1ms and its value",
		"-1 int8; 200 uint8":               "2: a number that both uint8 and the int8 of line 1 hold could be either…",
		"0x10 int32 = 17":                  "1: 0x10 does not have that value…",
		"1 int32; 2 int64":                 "2: 2 is int64, but line 1 makes such a literal int32…",
		"1 int32; 1 error":                 "2: 1 is no error: by line 1, it is the int32 1…",
		"0xF int32; -1 int32; -0xF error":  "3: -0xF is no error: by line 1 and line 2, it is the int32 -15…--go…",
		"1'000 int64; 1_000 int64":         "2: the separator _ contradicts the ' of line 1…",
		"010 int8 = 8; 010 int8 = 10":      "2: 010 is in base 10, but 010 on line 1 is in base 8…",
		"1k int32 = 1000; 2k int32 = 2048": `2: 2k contradicts the scale of 1k on line 1: write "= 2000"…`,
		"2k int32; 1k int32 = 1000":        `1: 2k contradicts the scale of 1k on line 2: write "= 2000"…`,
		"1 int32 n; 2.5 float64 n":         "2: n names float64 here, but int32 on line 1…",
		"pi float64 = 3; pi float64 = 4":   "2: by the other lines, pi is the float64 3.0…",
		"1e3 float64; 1e32 float32 = 1":    "2: 1e32 would mean two things, by this line and by line 1…",
		"#FF int32 = 255; #b11 int32 = 3":  "2: #b would mean two things…",
		"1 error":                          " shows no number…",
	} {
		_, err := read(file)
		if err == nil || !cmdtest.Matches(strings.TrimPrefix(strings.TrimPrefix(err.Error(), "t.numlit"), ":"), want) {
			t.Errorf("%s: got %v, want %s", file, err, want)
		}
	}
}

func TestWhatExamplesCannotSayPointsToGo(t *testing.T) {
	for _, line := range []string{
		"1h30m int64 = 5400", "1:30 int64 = 90", "1/3 float64 = 0.3333333333333333", "16#FF# int32 = 255", "16#FF int32 = 255",
		"36rZZ int32 = 1295", "2r11 int32 = 3", "0FFh int32 = 255", "10h int32 = 16", "1F int32 = 31", "0x1p4 float64 = 16",
		"0x1.8 float64", "1,5 float64 = 1.5", "1 ether int64", "1__0 int64", "0x_F int32 = 15", "1_ int32", "~1 int32 = -1",
		"1e999 float64 = inf", "max int64 = 9223372036854775807", "2.0 int32", "8'hFF uint8 = 255", "1e99999999 bigint",
	} {
		_, err := read(line)
		if err == nil || !cmdtest.Matches(err.Error(), "t.numlit:1: …--go…") {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func TestAFileOpensHoweverItWasSaved(t *testing.T) {
	stored, err := os.ReadFile("testdata/every-form.numlit")
	if err != nil {
		t.Fatal(err)
	}
	clean := strings.ReplaceAll(string(stored), "\r", "")
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	var first []conformance.Record
	for _, text := range []string{clean, "\uFEFF" + clean, strings.ReplaceAll(clean, "\n", " \r\n"), strings.ReplaceAll(clean, "\n", "\r"), strings.TrimSpace(clean), wide} {
		f, err := examples.Read("t.numlit", strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if first == nil {
			first = f.Cases
		}
		if len(f.Cases) != 23 || !slices.Equal(f.Cases, first) {
			t.Errorf("%.40q has the cases %v", text, f.Cases)
		}
	}
}

// TOML's prefixes take no sign. Grimoire's take no float's suffix, and its separators may be doubled.
func TestFilesForOurLanguagesDifferOnlyInWhatExamplesCannotSay(t *testing.T) {
	for name, known := range map[string]string{"json": `^$`, "toml": `^[-+]0[box]`, "grimoire": `__|^0[bo].*[dfDF]$`} {
		f, err := examples.Open("testdata/" + name + ".numlit")
		if err != nil {
			t.Fatal(err)
		}
		ours, _ := dialects.Lookup(name)
		rows, err := conformance.Diff(f.Dialect, ours)
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range rows {
			if !regexp.MustCompile(known).MatchString(row.Input) {
				t.Errorf("%s: %+v", name, row)
			}
		}
	}
}
