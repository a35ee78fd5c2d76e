package toml_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/toml"
)

// In the results, "!" marks an error.
func TestSource(t *testing.T) {
	scanner, err := source.New(toml.New())
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ text, want string }{
		{"a = +1_000\r\nb=-0.5e3 # 2\nc = [0xFF, 0o7, 0b1, inf, -nan, true]", "+1_000 -0.5e3 0xFF 0o7 0b1 inf -nan"},
		{"1 = 2\n3.14 = 4\n-5 = -6\n007 . '8' .\"9\" = 10\ninf = 11\n1e3=12\n2024-12-25 = 13", "2 4 -6 10 11 12 13"},
		{"[1]\na = 2\n[3.5]\nb = 'x'\n [[ 6 . \"]7\" ]] # 8\nc = []\n[nan]", "2"},
		{"a = [\n[1.5]\n, # 2 ]\n[[3]]\n]\n[4]\nb = [5]\n[6]\nc = [[7]]", "1.5 3 5 7"},
		{"a = {1 = 2, 3.4 = [5], 6 = {7 = -8}}\n[9]\nb = [{1 = [2]}, {3 = 4}]", "2 5 -8 2 4"},
		{"a = [1979-05-27T07:32:00.5-07:00, 1979-05-27 00:32:00Z, 0001-01-01, 07:32:00.25, 1979]", "1979"},
		{`a = ["1\"2", '3\', 4, "#", 5, "", '', 6, "x = 7"]`, "4 5 6"},
		{"a = \"\"\"1\n\"\"2\\\"\"\"3\\\n[4]\"\"\"\"\"\nb = 5", "5"},
		{"a = ''''1' = 2\n''3\\''''\nb = ['''''', \"\"\"\"\"\", 4]", "4"},
		{"a = [0644, 1., .5, 1__0, _1, 1.2.3, 0XF, -0x1, Inf, NaN, 7]", "!0644 !1. !.5 !1__0 !_1 !1.2.3 !0XF !-0x1 !Inf !NaN 7"},
		{"a = 9223372036854775808\nb = -9223372036854775808", "!9223372036854775808 -9223372036854775808"},
		{"a = \"1\nb = '2\nc = 3\nd = '''4\n5", `!" !' 3 !'''`},
		{"a = [1, 2", "1 2 !["},
	} {
		var found []string
		for item := range scanner.Scan("", c.text) {
			text := item.Literal.Text
			if item.Err != nil {
				text = "!" + text
			}
			found = append(found, text)
		}
		got := strings.Join(found, " ")
		if got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}
