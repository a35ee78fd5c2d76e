package grammar_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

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
