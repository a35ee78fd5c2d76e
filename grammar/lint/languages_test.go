package lint_test

import (
	"strings"
	"testing"
)

func TestWarningsInSourceFiles(t *testing.T) {
	for _, c := range []struct{ dialect, text, want string }{
		{"javascript", "x = 017", "legacy: write 0o17, or 17 if decimal is meant"},
		{"javascript", "x = -0644", "legacy: write -0o644, or -644 if decimal is meant"},
		{"javascript", "x = [089, 08.5, 00]", "legacy: write 89; legacy: write 8.5; legacy: write 0"},
		{"javascript", "x = [0, 0.5, 0o17]", ""},

		{"rust", "[256u8, 0xFFi8, 1e39f32, 1e400]", "error; error; error; error"},
		{"rust", "[5_000_000_000, 255u8]", ""},
		{"rust+lenient", "256u8", "silent-overflow: write 0u8 if that is meant"},

		{"go", "const a, b, c = 1e400, 1e400i, -1e-400i", ""},
		{"python", "[1e400j, 1e-400j]", "silent-overflow: ; becomes-zero: "},
		{"yaml", "1.0e+999", "silent-overflow: "},

		{"java", "int mask = 0xFFFFFFFF;", ""},
		{"c", "f(-1u, UINT64_C(18446744073709551615));", ""},
		{"c", "x = 18446744073709551617;", "silent-overflow: write 1 if that is meant"},
		{"c", "x = -9223372036854775808;", "silent-overflow: "},
		{"lua", "x = 9223372036854775808", "silent-overflow: write 9.223372036854776e18 if that is meant"},

		{"lua", "t = {[009] = 5, [010] = 0.5, [011] = 0x0A}", ""},
		{"lua", "t = {009, 012}", "leading-zero: write 12, or 10 if octal is meant"},
		{"lua", "t = {09, 010}", "leading-zero: write 10, or 8 if octal is meant"},
		{"lua", "t = {007, 010}", "leading-zero: write 10, or 8 if octal is meant"},
	} {
		got := strings.Join(judge(t, c.dialect)(c.text), "; ")
		if got != c.want {
			t.Errorf("%s: %s gives %q, want %q", c.dialect, c.text, got, c.want)
		}
	}
}

// YAML 1.1 reads 010 as octal, whatever the author was counting.
func TestPaddingDoesNotExcuseReaders(t *testing.T) {
	got := judge(t, "yaml")("- 009\n- 010\n")
	if len(got) != 2 || !strings.HasPrefix(got[1], "readers-differ") {
		t.Errorf("got %q, want two warnings that readers differ", got)
	}
}
