package grammar_test

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/internal/loads"
)

var (
	sinkValue eval.Value
	sinkFloat float64
	sinkInt   int64
)

func viaStrconv(b *testing.B, l loads.Load, texts []string) {
	var err error
	for _, text := range texts {
		if l.Float {
			sinkFloat, err = strconv.ParseFloat(text, 64)
		} else {
			sinkInt, err = strconv.ParseInt(text, 0, 64)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}

func viaDialect(b *testing.B, d *grammar.Dialect, texts []string) {
	var err error
	for _, text := range texts {
		if sinkValue, err = d.Eval(text); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkEval times one literal of each load, in Rhai.
func BenchmarkEval(b *testing.B) {
	d := lookup(b, "rhai")
	interpreted := d.Interpreted()
	for _, l := range loads.All() {
		measure := func(name string, read func(*testing.B, []string)) {
			b.Run(l.Name+"/"+name, func(b *testing.B) {
				b.ReportAllocs()
				for left := b.N; left > 0; left -= loads.Size {
					read(b, l.Texts[:min(left, loads.Size)])
				}
			})
		}
		measure("numlit", func(b *testing.B, texts []string) { viaDialect(b, d, texts) })
		measure("strconv", func(b *testing.B, texts []string) { viaStrconv(b, l, texts) })
		measure("participle", func(b *testing.B, texts []string) { viaDialect(b, interpreted, texts) })
	}
}

// usersDialect is written as a newcomer might, with a token for each digit.
func usersDialect() *grammar.Dialect {
	type hex struct {
		Prefix string `parser:"@Hex"`
		Digits string `parser:"@(Digit | Letter)+"`
	}
	type literal struct {
		Sign     string `parser:"@'-'?"`
		Hex      *hex   `parser:"( @@"`
		Digits   string `parser:"| @(Digit ('_'? Digit)*)"`
		Point    bool   `parser:"  ( @'.'"`
		Fraction string `parser:"    @Digit+"`
		Exponent string `parser:"    ( 'e' @(('-' | '+') Digit+) )? )? )"`
	}
	return grammar.New[literal](spec(`Hex=0x Digit=\d Letter=[a-fA-F] Mark=[-+._]`, integers, floats))
}

// BenchmarkRatio reports each dialect's time over strconv's, on the texts of
// each load that it reads, and their geometric mean. The two take turns, so
// that a change in the machine's speed touches both.
func BenchmarkRatio(b *testing.B) {
	all := loads.All()
	for _, d := range append(dialects.All(), usersDialect()) {
		b.Run(d.Name(), func(b *testing.B) {
			product, count := 1.0, 0.0
			for _, l := range all {
				var texts []string
				for _, text := range l.Texts {
					if _, err := d.Eval(text); err == nil {
						texts = append(texts, text)
					}
				}
				if len(texts) < loads.Size/4 {
					continue
				}
				var ours, theirs time.Duration
				for range b.N + 200 {
					start := time.Now()
					viaDialect(b, d, texts)
					middle := time.Now()
					viaStrconv(b, l, texts)
					ours, theirs = ours+middle.Sub(start), theirs+time.Since(middle)
				}
				ratio := float64(ours) / float64(theirs)
				product, count = product*ratio, count+1
				b.ReportMetric(ratio, l.Name)
			}
			b.ReportMetric(math.Pow(product, 1/count), "mean")
			b.ReportMetric(0, "ns/op")
		})
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, d := range dialects.All() {
		b.Run(d.Name(), func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				lookup(b, d.Name())
			}
		})
	}
}

// longest returns literals at the length limit that are the most work.
func longest() map[string][2]string {
	fill := func(head, unit, tail string) string {
		return head + strings.Repeat(unit, (ast.MaxLength-len(head)-len(tail))/len(unit)) + tail
	}
	const decimal = "rhai+no_float+decimal"
	return map[string][2]string{
		"integer":          {"wolf", fill("", "9", "")},
		"hex-integer":      {"wolf", fill("0x", "F", "")},
		"hex-fraction":     {"wolf", fill("0x0.", "F", "")},
		"fraction":         {"rhai", fill("0.", "7", "5")},
		"whole":            {"rhai", fill("", "7", "e-65500")},
		"exponent":         {"rhai", fill("0e", "9", "")},
		"decimal-exponent": {decimal, fill("0e", "9", "")},
		"decimal-tiny":     {decimal, fill("1e-", "9", "")},
		"decimal-fraction": {decimal, fill(strings.Repeat("7", 28)+".", "7", "")},
		"overflow":         {"rhai", fill("", "9", "")},
		"signs":            {"rhai", fill("", "-", "1")},
		"separators":       {"rhai", fill("0", "_", "z")},
	}
}

func BenchmarkLongest(b *testing.B) {
	for name, c := range longest() {
		d := lookup(b, c[0])
		b.Run(name, func(b *testing.B) {
			for range b.N {
				_ = show(d.Eval(c[1]))
			}
		})
	}
}
