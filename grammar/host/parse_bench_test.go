package host_test

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/internal/loads"
)

// BenchmarkParse times the whole parse of a file that lists a load: into each kind
// of field, and with participle alone, which keeps the texts that a rough pattern finds.
func BenchmarkParse(b *testing.B) {
	type floats struct {
		Numbers []host.Of[float64] `parser:"@@*"`
	}
	type plain struct {
		Texts []string `parser:"@Number*"`
	}
	d := rhai.New()
	others := []lexer.SimpleRule{{Name: "Minus", Pattern: `-`}, {Name: "blank", Pattern: `\s+`}}
	withRule := func(number lexer.SimpleRule) *lexer.StatefulDefinition {
		return lexer.MustSimple(append([]lexer.SimpleRule{number}, others...))
	}
	numbers := host.Lexer(d, withRule(host.SimpleRule(d)))
	benchmarkLoads(b, "Number", participle.MustBuild[list](numbers))
	benchmarkLoads(b, "Of", participle.MustBuild[floats](numbers))
	rough := withRule(lexer.SimpleRule{Name: "Number", Pattern: `-?\d[-+.\w]*`})
	benchmarkLoads(b, "participle", participle.MustBuild[plain](participle.Lexer(rough)))
}

func benchmarkLoads[G any](b *testing.B, name string, parser *participle.Parser[G]) {
	for _, load := range loads.Seven("rhai") {
		text := strings.Join(load.Texts(), "\n")
		b.Run(name+"/"+load.Name, func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				if _, err := parser.ParseString("", text); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*loads.Size), "ns/number")
		})
	}
}
