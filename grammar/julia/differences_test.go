package julia_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/julia"
)

// The answers are those of Julia 1.12.5.
func TestBoundsOfDifferences(t *testing.T) {
	d := julia.New()
	zeros := func(n int) string { return strings.Repeat("0", n) }
	for want, texts := range map[bool][]string{
		true: {
			"+0x" + zeros(17), "+0x" + zeros(32), "+0b" + zeros(65), "+0b" + zeros(128), "+0o2" + zeros(21), "+0o3" + zeros(42),
			"−9223372036854775809", "−1" + zeros(39),
		},
		false: {
			"+0x" + zeros(16), "+0x" + zeros(33), "+0b" + zeros(64), "+0b" + zeros(129), "+0o1" + zeros(21), "+0o4" + zeros(42),
			"−9223372036854775808", "−" + zeros(30) + "1", "-9223372036854775809", "+9223372036854775808",
			"−0x" + zeros(17), "−0x" + zeros(33), "−1e30",
		},
	} {
		for _, text := range texts {
			lit, _ := d.Parse(text)
			v, err := d.Eval(text)
			got := slices.ContainsFunc(d.Differences(), func(known grammar.Difference) bool { return known.Rejects(lit, v) })
			if err != nil || got != want {
				t.Errorf("%s: rejected is %t, with the error %v; want %t", text, got, err, want)
			}
		}
	}
}
