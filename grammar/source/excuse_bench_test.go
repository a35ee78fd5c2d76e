package source_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/source"
)

// Each number is explained before it is excused, and C has the most suffixes to list.
func BenchmarkUnknownSuffixes(b *testing.B) {
	scanner, err := source.New(c.New())
	if err != nil {
		b.Fatal(err)
	}
	text := strings.Repeat("wait(10ms);\n", 1000)
	for range b.N {
		scanner.Scan("", text)(func(source.Item) bool { return true })
	}
}
