package grammar_test

import (
	"strings"
	"testing"
)

func TestErrorsTeachWrittenBases(t *testing.T) {
	checkLessons(t, lookup(t, "ada"), []lesson{
		{"2#102#", 5, `"2" is not a binary digit`, "with 2# the digits are 0 to 1"},
		{"16#FG#", 5, `"G" is not a hexadecimal digit`, ""},
		{"16#FE", 6, `the closing "#" is missing`, "write 16#FE#"},
		{"16#", 4, "hexadecimal digits are missing", ""},
		{"16#_F#", 4, "cannot follow the prefix 16#", "write 16#F#"},
		{"17#1", 1, "not between 2 and 16", ""},
		{"16#F#E", 7, "exponent's digits are missing", ""},
		{"1E-3", 3, `cannot have a "-" sign`, "write 0.001"},
		{"0xFF", 1, "no hexadecimal prefix", "write 16#FF#"},
	})
	checkLessons(t, lookup(t, "erlang"), []lesson{
		{"37#1", 1, "not between 2 and 36", ""},
		{"16#F.F", 5, "hexadecimal literal cannot have a point", ""},
	})
}

func TestAnExponentMayLackBothPointAndSign(t *testing.T) {
	checkLessons(t, lookup(t, "yaml11"), []lesson{{"1e3", 2, "needs a point", "write 1.0e+3"}})
}

func TestHintsKeepTheSuffix(t *testing.T) {
	checkLessons(t, lookup(t, "c"), []lesson{
		{"1f", 2, "does not go with", "write 1.0f"},
		{"1,000L", 2, "comma", "write 1.000L, or 1'000L for thousands"},
	})
	checkLessons(t, lookup(t, "kubernetes"), []lesson{
		{"1,5Gi", 2, "comma cannot be the decimal point", "write 1.5Gi"},
		{"1,000Ki", 2, "comma", "or 1000Ki for thousands"},
		{"1 Gi", 3, "must touch its number", "write 1Gi"},
		{"1gi", 2, "upper case", "write 1Gi"},
		{"1e3k", 4, "does not go with", "write 1000.0k"},
	})
	checkLessons(t, lookup(t, "ruby"), []lesson{{"1e3ri", 4, "does not go with", "write 1000.0ri"}})
}

func TestNoHintNamesAnotherNumber(t *testing.T) {
	for name, texts := range map[string][]string{
		"kubernetes": {"1K", "1MiB", "1mi", "1p", "1d"},
		"java":       {"0o37777777777", "0xFFFFFFFFu"}, // both would be -1
		"lua":        {"0o1777777777777777777777"},     // in decimal it is a float, and rounded
	} {
		for _, text := range texts {
			_, err := lookup(t, name).Eval(text)
			if err == nil || strings.Contains(err.Error(), "write") {
				t.Errorf("%s: %s gives %v", name, text, err)
			}
		}
	}
}
