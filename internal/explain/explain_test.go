package explain_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

type lesson struct {
	text        string
	column      int
	cause, hint string
}

func lookup(t *testing.T, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func checkLessons(t *testing.T, d *grammar.Dialect, lessons []lesson) {
	t.Helper()
	for _, l := range lessons {
		for _, path := range []*grammar.Dialect{d, d.Interpreted()} {
			_, err := path.Eval(l.text)
			var fault *ast.Error
			if !errors.As(err, &fault) {
				t.Errorf("%s: %q gives %v, want an *ast.Error", d.Name(), l.text, err)
			} else if fault.Pos.Column != l.column || !strings.Contains(fault.Msg, l.cause) || !strings.HasSuffix(fault.Hint, l.hint) {
				t.Errorf("%s: %q gives %v\nwant column %d, %q and the hint %q", d.Name(), l.text, err, l.column, l.cause, l.hint)
			}
		}
	}
}

func TestNoHintDropsPartOfTheNumber(t *testing.T) {
	for _, d := range dialects.All() {
		for _, text := range []string{"1O0", "0FFh", "12abc34", "10k", "1.5p3", "0xG", "0o8"} {
			if lit, err := d.Parse(text); err == nil && lit.Suffix != "" { // a scale, or an open suffix
				continue
			}
			if _, err := d.Eval(text); err == nil || strings.Contains(err.Error(), "write") {
				t.Errorf("%s: %s gives %v", d.Name(), text, err)
			}
		}
	}
}

func TestErrorsTeach(t *testing.T) {
	for name, lessons := range map[string][]lesson{
		"rhai": {
			{"", 1, "cannot be empty", ""},
			{"_123", 1, "cannot start with a separator", "write 123"},
			{"123._456", 5, "a separator cannot follow the decimal point", "write 123.456"},
			{"1.5e_10", 5, "exponent cannot start with a separator", "write 1.5e10"},
			{"0o18", 4, `"8" is not an octal digit`, "0 to 7"},
			{"0b12", 4, `"2" is not a binary digit`, ""},
			{"0xfg", 4, `"g" is not a hexadecimal digit`, ""},
			{"0x", 3, "digits are missing after the prefix 0x", ""},
			{"1e+", 4, "exponent's digits are missing", ""},
			{".456", 1, "missing before the point", "write 0.456"},
			{"123.e-10", 5, "between the point and the exponent", "write 123.0e-10"},
			{"0x1.8", 4, "hexadecimal literal cannot have a point", "write 1.5"},
			{"1.2.3", 4, "one point", ""},
			{"--1", 2, "one sign", "write 1"},
			{"- 1", 2, "must touch", "write -1"},
			{"1e5_u", 5, "unknown suffix", "write 1e5"},
			{"1f", 2, `unknown suffix "f"`, "write 1.0"},
			{"1,5", 2, "comma cannot be the decimal point", "write 1.5"},
			{"1,000", 2, "comma", "write 1.000, or 1_000 for thousands"},
			{"1,000,000.5", 2, "comma cannot separate digits", "write 1_000_000.5"},
			{"1.234,5", 6, "comma cannot be the decimal point", "write 1234.5"},
			{"1\u00a0000", 2, "cannot separate digits", "write 1_000"},
			{"−5", 1, "Unicode minus", "write -5"},
			{"1２", 2, "not an ASCII digit", "write 12"},
			{"٤٢", 1, "not an ASCII digit", "write 42"},
			{"1\xff", 2, "0xFF is not UTF-8", ""},
			{"1\x1b[2J", 2, `"\x1b" cannot stand here`, ""},
			{"inf", 1, "is a name", "no named numbers"},
			{"9223372036854775808", 1, "i64 (-9223372036854775808 to 9223372036854775807)", ""},
			{"0xffffffffffffffff", 1, "out of range for i64", ""},
			{strings.Repeat("1", ast.MaxLength+1), 1, "longer than 65536 bytes", ""},
		},
		"rhai+no_float": {
			{"1,000", 2, "comma", "write 1_000"},
			{"-42.", 4, "rhai+no_float has no floats", "write -42"},
			{"1e5", 2, "rhai+no_float has no floats", "write 100000"},
		},
		"wolf": {
			{"`1.23e45`", 7, "exponent needs a sign", "write `1.23e+45`"},
			{"-1.5E5", 5, "exponent needs backticks", "write -`1.5e+5`"},
			{"`12", 4, "closing backtick", "write `12`"},
			{"`-5`", 2, "before the backtick", "write -`5`"},
			{"0XFF", 2, "lower case", "write 0xFF"},
			{"0o17", 1, "no octal prefix", "write 15"},
			{"1_.5", 2, "separator must be followed by a digit", "write 1.5"},
			{"5.", 3, "missing after the point", "write 5.0"},
			{"pi", 1, "is a name", "eul, inf, nan, phi and tau"},
			{"`1e+400`", 1, "out of range for num", ""},
		},
		"go": {
			{"089", 2, `"8" is not an octal digit, and the leading zero`, "write 89"},
			{"0x1.8", 6, "hexadecimal float needs an exponent", "write 0x1.8p0"},
			{"1__0", 3, "two separators", "write 1_0"},
		},
		"json": {
			{"0xG", 1, "no hexadecimal prefix", ""},
			{"+1", 1, `json has no "+" sign`, "write 1"},
			{"0X1f", 1, "no hexadecimal prefix 0X", "write 31"},
			{"1.５", 3, "missing after the point: \"５\" (U+FF15) is not an ASCII digit", "write 1.5"},
			{"-01.5", 2, "no leading zero", "write -1.5"},
			{"1_000", 2, "no digit separators", "write 1000"},
			{"0xff", 1, "no hexadecimal prefix", "write 255"},
		},
		"toml":       {{"-0x10", 1, `no "-" sign before`, "write -16"}, {"Inf", 1, "lower case", "write inf"}},
		"python":     {{"010", 1, "no leading zero", "write 0o10 for octal, or 10 for decimal"}, {"0x1j", 4, `"j"`, ""}},
		"javascript": {{"+1n", 1, `no "+" sign before`, "write 1n"}, {"1.5n", 4, `suffix "n" does not go with`, "write 1.5"}},
		"lua":        {{"0L", 2, `unknown suffix "L"`, "write 0"}, {"5.len", 3, "unknown suffix", "put the number in parentheses"}},
		"julia":      {{"2.5f", 5, "exponent's digits are missing", "write 2.5f0"}},
		"ruby":       {{"01.5", 1, "no leading zero", "write 1.5"}},
		"rust": {
			{"1u7", 2, `unknown suffix "u7"`, "u8 and usize"},
			{"1.f32", 3, "missing after the point", "write 1.0f32"},
			{"256u8", 1, "u8 (0 to 255)", ""},
		},
		"grimoire": {
			{"1e_5", 2, "has no exponents", "write 100000.0"},
			{"0b2", 3, `"2" is not a binary digit`, "with 0b the digits are 0 to 1"},
			{"12k", 3, `unknown suffix "k"`, "the suffixes are B, D, F, U, b, d, f and u"},
			{"1.0u", 4, `the suffix "u" does not go with`, "write 1.0"},
			{"1.f", 3, "missing after the point", "write 1.0f"},
			{"1e5", 2, "has no exponents", "write 100000.0"},
			{"0x_1", 3, "cannot follow the prefix", "write 0x1"},
			{"256b", 1, "OverflowError: 256b is out of range for byte (0 to 255)", ""},
			{"-1u", 1, "OverflowError", "takes no minus sign"},
		},
	} {
		checkLessons(t, lookup(t, name), lessons)
	}
}

func TestOpenSuffixes(t *testing.T) {
	checkLessons(t, lookup(t, "css"), []lesson{
		{"12 px", 3, "must touch its number", "write 12px"},
		{"50 %", 3, "must touch its number", "write 50%"},
		{"1,000px", 2, "comma", "write 1.000px, or 1000px for thousands"},
		{"1 000", 2, "cannot separate digits", "write 1000"},
		{"5.e3px", 3, "a digit is missing", "write 5.0e3px"},
		{"1µm", 2, `"µ" cannot stand here`, ""},
		{"1-7", 2, `"-7" cannot be this literal's suffix`, ""},
		{"1px%", 4, `expected a decimal digit, a letter, "-"`, ""},
	})
}

func TestAnExponentBehindAMarkIsDecimal(t *testing.T) {
	checkLessons(t, lookup(t, "erlang+based_floats"), []lesson{
		{"2#1.0#eA", 8, "the exponent's digits are missing", ""},
		{"16#1.0#eA", 9, "the exponent's digits are missing", ""},
	})
}
