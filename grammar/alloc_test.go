//go:build !race

// The race detector makes sync.Pool drop what it is given.

package grammar_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/loads"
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
		lookup(t, "c"):                     {"017", "-1", "-2147483648", "0xFFFFFFFFu", "1.5f16", "-1u", "0.5L"},
		lookup(t, "java"):                  {"0xFFFFFFFF", "-0x80000000"},
		lookup(t, "lua"):                   {"0xFFFFFFFFFFFFFFFF", "9223372036854775808"},
		lookup(t, "ada"):                   {"16#FF#", "1E3", "1.25e-3"},
		lookup(t, "kubernetes"):            {"100m", "1.5Gi", "1.500"},
		withUnits(eval.Rule{Type: eval.Signed("int", 64)}):                            {"10h", "1.5Ki", "-2000m"},
		withUnits(eval.Rule{Type: eval.Signed("int", 64), Rounding: eval.HalfToEven}): {"1.3Ki", "1m"},
		usersDialect(): {"1_000", "0xff", "2.5e-3"},
	}
	for _, load := range loads.Forms() {
		texts[lookup(t, load.Dialect)] = load.Texts()[:3]
	}
	for d, list := range texts {
		for _, text := range list {
			for way, read := range waysToRead(d, text) {
				allocations := testing.AllocsPerRun(20, func() {
					if err := read(); err != nil {
						t.Fatal(err)
					}
				})
				if allocations > 0 {
					t.Errorf("%s: %s of %.40s allocates %v times", d.Name(), way, text, allocations)
				}
			}
		}
	}
}

func TestAHugeValueIsSpeltOutOnlyWhenItIsAskedFor(t *testing.T) {
	for _, c := range []struct {
		dialect, text string
		digits        int
	}{{"postgresql", "1e131071", 131072}, {"ada", "1e99999", 100000}, {"ada", "1.0e99999", 100000}, {"ada", "16#1#e20000", 24083}, {"kubernetes", "1e99999", 100000}} {
		d := lookup(t, c.dialect)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		v, _, err := d.EvalPrefix(c.text + ";")
		runtime.ReadMemStats(&after)
		if bytes := after.TotalAlloc - before.TotalAlloc; err != nil || bytes > 2000 {
			t.Fatalf("%s: to read %s takes %d bytes (%v)", c.dialect, c.text, bytes, err)
		}
		if whole, err := v.BigInt(); err != nil || len(whole.String()) != c.digits {
			t.Errorf("%s: %s does not have %d digits (%v)", c.dialect, c.text, c.digits, err)
		}
	}
}

func waysToRead(d *grammar.Dialect, text string) map[string]func() error {
	larger := []byte(text + ", 1")
	// Go keeps a converted text of up to 32 bytes on the stack, unless it escapes.
	short := larger[:min(len(text), 32)]
	typed, _ := d.Eval(text)
	ways := map[string]func() error{
		"Eval": func() error { return errorOf(d.Eval(text)) },
		"EvalPrefixBytes": func() error {
			_, _, err := d.EvalPrefixBytes(larger)
			return err
		},
		"Parse": func() error {
			lit, _ := d.Parse(text)
			return errorOf(d.EvalLiteral(lit))
		},
	}
	if len(short) == len(text) {
		ways["Eval(string(b))"] = func() error { return errorOf(d.Eval(string(short))) }
		ways["EvalPrefix(string(b))"] = func() error {
			_, _, err := d.EvalPrefix(string(short))
			return err
		}
	}
	if _, err := d.EvalAs(text, typed.Type()); err == nil && len(short) == len(text) {
		ways["EvalAs(string(b))"] = func() error { return errorOf(d.EvalAs(string(short), typed.Type())) }
	}
	if _, err := grammar.As[float64](d, text); err == nil && len(short) == len(text) {
		ways["As(string(b))"] = func() error { return errorOf(grammar.As[float64](d, string(short))) }
	}
	return ways
}
