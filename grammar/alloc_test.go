//go:build !race

// The race detector makes sync.Pool drop what it is given.

package grammar_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
)

func TestAValidLiteralAllocatesNothing(t *testing.T) {
	texts := map[*grammar.Dialect][]string{
		lookup(t, "rhai"): {
			"-9223372036854775808", "0_x_f", "42.", "1e1_0", "5e-324", "1e-999", "9007199254740993.0", "0." + strings.Repeat("3", 300),
			"0.1000000000000000055511151231257827021181583404541015625", "1" + strings.Repeat("0", 400) + "1e-400",
		},
		lookup(t, "rhai+no_float+decimal"): {"1.10", "42.", "1e5"},
		lookup(t, "wolf"):                  {"`1.5e+3`", "0xABC.DEF", "-tau", "18446744073709551615"},
		lookup(t, "grimoire"):              {"3_000_000_000", "0b", "1.00000017881393432617187499f"},
		lookup(t, "go"):                    {"010", "0x1.8p-3i"},
		lookup(t, "rust"):                  {"18446744073709551615u64", "-128i8"},
		usersDialect():                     {"1_000", "0xff", "2.5e-3"},
	}
	for d, list := range texts {
		for _, text := range list {
			allocations := testing.AllocsPerRun(20, func() {
				_, parseErr := d.Parse(text)
				if _, err := d.Eval(text); err != nil || parseErr != nil {
					t.Fatal(err, parseErr)
				}
			})
			if allocations > 0 {
				t.Errorf("%s: %.40s allocates %v times", d.Name(), text, allocations)
			}
		}
	}
}
