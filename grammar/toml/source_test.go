package toml_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/toml"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, toml.New(), []sourcetest.Case{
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
	})
}

func TestTemplates(t *testing.T) {
	sourcetest.Faults(t, toml.New(), []sourcetest.Case{
		{"inf.a = [nan.1, -inf.5, inf]", "nan.1 -inf.5"},
		{"a = {{ major }}.0.1", "a template"},
		{"{% if a %}\nb = [\n{% else %}\nb = [\n{% endif %}\n]", "a template"},
		{"a = 1.${B}", "a template"},
		{`a = "{{ b | default("1.2.3") }}"`, "a template"},
		{"a = \"{{ b }}\" # {% c %}\nd = {e = {f = 01}}", "01"},
	})
}
