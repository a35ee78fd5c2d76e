package java_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/java"
	"github.com/numlit/numlit/grammar/source"
)

// In the results, "!" marks an error.
func TestSource(t *testing.T) {
	scanner, err := source.New(java.New())
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ text, want string }{
		{`int a1 = 1, $2 = 0x2, é3 = 0b11, \u00e94 = 04; float f = .5f + 6.;`, "1 0x2 0b11 04 .5f 6."},
		{"/* 1 **/ 2 /*/ 3 */ 4 // 5 \"\r6 /**/ 7", "2 4 6 7"},
		{`f('1', '\'', '"', '\\', '\u0032', '\u005c'', 3)`, "3"},
		{`f("1\"2", "\\", "// 3", "", 4)`, "4"},
		{"f(\"\"\"\r\n 1 \" 2 \"\" 3 \\\"\"\" 4 \\\n 5\\\"\"\"\", 6, \"\"\"\n\"\"\", 7)", "6 7"},
		{"return -1 + a -2 + i++ -3 + f() -4 + b[5] -6 - -7; case -8 -> +9;", "-1 2 3 4 5 6 -7 -8 +9"},
		{"a = - 2147483648; b = -/**/\n9223372036854775808L;", "2147483648 9223372036854775808L"},
		{"a = (long) -2147483648;", "2147483648"},
		{"a = b - 2147483648 + -(2147483648) + - 2147483649;", "!2147483648 !2147483648 !2147483649"},
		{"f(09, 1_, 0x, 1e400, 0xFFFFFFFF)", "!09 !1_ !0x !1e400 0xFFFFFFFF"},
		{"\"1\n2 '3\n4 \"\"\"\n5", `!" 2 !' 4 !"""`},
		{"1 /* 2\n3", "1 !/*"},
	} {
		var found []string
		for item := range scanner.Scan("", test.text) {
			text := item.Literal.Text
			if item.Err != nil {
				text = "!" + text
			}
			found = append(found, text)
		}
		got := strings.Join(found, " ")
		if got != test.want {
			t.Errorf("%q gives %q, want %q", test.text, got, test.want)
		}
	}
}
