package yaml11_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/yaml11"
)

func TestNativeEnds(t *testing.T) {
	d := yaml11.New()
	sourcetest.Ends(t, d, map[string][]string{
		"12":    {"12", "12 ", "12\n", "12\r\n", "12 # c", "12, 3]", "12 ]", "12}", "12: x", "12 : x", "12:", "12:}"},
		"-.inf": {"-.inf", "-.inf]"},
		"1:30":  {"1:30", "1:30: x", "1:30\u2028"},
		"09.5":  {"09.5"},
		"no literal": {
			"1.2.3", "3 apples", "1 2", "12abc", "12#c", "12:x", "1..2", "1e", "0x", "0xg", "2001-12-14",
			".info", "-.nan", "-", "- 1", ".", "1+1", "1[", "1é", "1:60", "01:30", "09", "-0_8 ", "1e3", "-.5",
		},
	})
}
