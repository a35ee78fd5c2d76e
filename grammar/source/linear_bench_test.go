package source_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/source"
)

// Each text should take ten times as long at ten times the size.
func BenchmarkLongLookahead(b *testing.B) {
	for _, name := range []string{"rhai", "grimoire", "wolf"} {
		d, err := dialects.Lookup(name)
		if err != nil {
			b.Fatal(err)
		}
		scanner, err := source.New(d)
		if err != nil {
			b.Fatal(err)
		}
		for _, unit := range []string{"}//\r", "1", "_", "-", ".", "1.", "1e"} {
			for _, size := range []int{20_000, 200_000} {
				text := strings.Repeat(unit, size/len(unit)) + "x"
				b.Run(fmt.Sprintf("%s/%q/%d", name, unit, size), func(b *testing.B) {
					for range b.N {
						scanner.Scan("", text)(func(source.Item) bool { return true })
					}
				})
			}
		}
	}
}
