package source_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/loads"
)

// BenchmarkScan times a file that lists a load.
func BenchmarkScan(b *testing.B) {
	s := scanner("rhai")
	for _, load := range loads.Seven("rhai") {
		text := strings.Join(load.Texts(), ",\n")
		b.Run(load.Name, func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				for item := range s.Scan("", text) {
					if item.Err != nil {
						b.Fatal(item.Err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*loads.Size), "ns/number")
		})
	}
}
