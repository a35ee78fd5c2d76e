package sources_test

import (
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

// hostileUnits are the costliest texts that are known, by dialect. A file repeats
// one, with a count in the place of "#", so that no two of its literals are alike.
var hostileUnits = map[string][]string{
	"c":          {"1e-4965f128,", "#e-4969f128,", "1e4932L,", "#e4926L,", "#e9999L,", "1e+ ", "#e+ ", "09 ", "1f,", "#f,", "0#9 ", "#.1234567f,", "(0#9)", "f(09)", "if (0#9) ", "asm{1f", "\nb #f"},
	"go":         {"1e99999,", "#e-99999,", "#00000000000000000001e99999,", "0x#p-390000,", "#e999i,", "0#9 ", "#_ "},
	"yaml":       {"010,", "0#,", "1:#,", "#e999,"},
	"json":       {"#e999,", "0#,", "#9007199254740993,", "0#{{"},
	"toml":       {"0#,", "#e999,"},
	"python":     {"0#,", "#e999,", "#x "},
	"javascript": {"0#,", "#9007199254740993,"},
	"java":       {"#9999999999,", "#e99f,"},
	"rust":       {"#u8,", "#e-999,", "#q "},
	"lua":        {"#99999999999999999999,", "function #_ "},
	"rhai":       {"0#,", "1e-999/*numlit:ignore a-#*/", "#99999999999999999999,"},
	"grimoire":   {"#9999999999,"},
	"wolf":       {"0#,", "#__ "},
	"json5":      {"0#,"},
}

// hostileText returns a list of about size bytes.
func hostileText(unit string, size int) string {
	var text strings.Builder
	text.WriteString("[")
	for count := 1; text.Len() < size; count++ {
		text.WriteString(strings.ReplaceAll(unit, "#", strconv.Itoa(count)))
	}
	return text.String() + "]"
}

// Each is the time of check on one file of 1 MB, or of a tenth of that with -short.
func BenchmarkHostileFile(b *testing.B) {
	size := 1_000_000
	if testing.Short() {
		size /= 10
	}
	for dialect, units := range hostileUnits {
		for _, unit := range units {
			for _, format := range []string{"--format=text", "--json"} {
				b.Run(dialect+"/"+unit+"/"+format, func(b *testing.B) {
					text := hostileText(unit, size)
					for range b.N {
						status := cmdtest.Run([]string{"check", format, "-d", dialect, "-"}, strings.NewReader(text), io.Discard, io.Discard)
						if status > 1 {
							b.Fatalf("the exit status is %d", status)
						}
					}
				})
			}
		}
	}
}
