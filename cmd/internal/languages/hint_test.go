package languages

import (
	"errors"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/dialects"
)

func TestTheHintOfAnOverflow(t *testing.T) {
	for input, want := range map[string]string{
		"grimoire 256b":                "write 256 or 256u",
		"grimoire+lenient 256b":        "write 256 or 256u",
		"grimoire 0o777b":              "write 0o777 or 511u", // its compiler rejects 0o777u
		"grimoire 3000000000b":         "write 3000000000",
		"grimoire -1u":                 "uint is unsigned, so it takes no minus sign; write -1",
		"grimoire -2147483648u":        "uint is unsigned, so it takes no minus sign", // and the least int
		"grimoire 4294967296":          "",
		"rust 256_u8":                  "write 256 or 256u16; the option lenient would give the u8 0",
		"rust 3_000_000_000":           "write 3_000_000_000i64; the option lenient would give the i32 -1294967296",
		"java 3000000000":              "write 3000000000L",
		"java 0x1_0000_0000":           "write 0x1_0000_0000L",
		"java 1e-50f":                  "write 1e-50",
		"java 9223372036854775808":     "",
		"kotlin 9223372036854775808L":  "write 9223372036854775808u",
		"csharp 1e39f":                 "write 1e39",
		"csharp 1e29m":                 "", // no double is exactly that
		"julia 1f39":                   "write 1e39",
		"sqlite -0x8000000000000000":   "write -9223372036854775808",
		"c 1e999":                      "write 1e999L; the option lenient would give the double inf",
		"rhai 0xffffffffffffffff":      "the option lenient would give the i64 -1",
		"toml 9223372036854775808":     "",
		"csharp 18446744073709551616u": "",
		"rust+lenient -1u8":            "u8 is unsigned, so it takes no minus sign; write -1 or -1i8",
	} {
		name, text, _ := strings.Cut(input, " ")
		d, err := dialects.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		lit, _ := d.Parse(text)
		var fault *ast.Error
		if _, err := d.Eval(text); !errors.As(err, &fault) {
			t.Errorf("%s is no error", input)
		} else if got := WithOverflowHint(d, lit, fault).Hint; got != want {
			t.Errorf("%s has the hint %q, want %q", input, got, want)
		}
	}
}
