package host_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/grammar/wolf"
)

type item struct {
	Number host.Number `parser:"  @@"`
	Other  string      `parser:"| @Other"`
}

type items struct {
	Items []item `parser:"@@*"`
}

// withFallback returns a host that takes whatever is no number one character at a time.
func withFallback(d *grammar.Dialect) *participle.Parser[items] {
	rules := lexer.MustSimple([]lexer.SimpleRule{host.SimpleRule(d), {Name: "Other", Pattern: `(?s).`}})
	return participle.MustBuild[items](host.Lexer(d, rules))
}

// Only lexing is timed: parsing so many tokens would hide it.
func BenchmarkHostile(b *testing.B) {
	for _, d := range []*grammar.Dialect{wolf.New(), rhai.New()} {
		parser := withFallback(d)
		for _, unit := range []string{"1", "1_", "-", ".", "1.", "1e"} {
			for _, size := range []int{4_000, 40_000} {
				text := strings.Repeat(unit, size/len(unit)) + "x"
				b.Run(fmt.Sprintf("%s/%s/%d", d.Name(), unit, size), func(b *testing.B) {
					for range b.N {
						if _, err := parser.Lex("", strings.NewReader(text)); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}

func BenchmarkSignedOverflow(b *testing.B) {
	parser := withFallback(rhai.New())
	b.ReportAllocs()
	b.ResetTimer()
	for range b.N {
		_, err := parser.ParseString("", "-9223372036854775809")
		if !errors.Is(err, ast.ErrOverflow) {
			b.Fatal(err)
		}
	}
}

// In each text a preferred rule starts at many offsets, and reads far or wins.
func BenchmarkPreferences(b *testing.B) {
	d := rhai.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(d),
		{Name: "Other", Pattern: `(?s).`},
		{Name: "Key", Pattern: `[\w-]+`},
		{Name: "Index", Pattern: `\d+`},
	})
	options := host.Options{Prefer: []host.Preference{{Rule: "Key", Before: `\s*=`}, {Rule: "Index", After: `[^.]\.`}}}
	parser := participle.MustBuild[items](options.Lexer(d, rules))
	for _, unit := range []string{"-1", ".0"} {
		for _, size := range []int{4_000, 40_000} {
			text := "t" + strings.Repeat(unit, size/len(unit))
			b.Run(fmt.Sprintf("%s/%d", unit, size), func(b *testing.B) {
				for range b.N {
					if _, err := parser.Lex("", strings.NewReader(text)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
