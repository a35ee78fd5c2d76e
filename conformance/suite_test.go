package conformance_test

import (
	"bytes"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestBuiltInDialects(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	type place struct {
		file string
		line int
	}
	used := map[place]bool{}
	sampled := loads.Some(dialects.All())
	for _, d := range dialects.Variants() {
		seen := map[string]bool{}
		cases := must(conformance.Cases(d))
		for _, c := range conformance.Select(d, cases) {
			if c.Warning != "" {
				t.Errorf("%s:%d: %s", c.File, c.Line, c.Warning)
			}
			if c.Note == "" || seen[c.Input] {
				t.Errorf("%s:%d has no note, or repeats an input of %s", c.File, c.Line, d.Name())
			}
			used[place{c.File, c.Line}] = true
			seen[c.Input] = true
		}
		if len(seen) == 0 {
			t.Errorf("%s has no embedded cases", d.Name())
		}
		t.Run(d.Name(), func(t *testing.T) {
			t.Parallel()
			if os.Getenv("NUMLIT_REAL") != "" {
				conformance.Test(t, d)
				return
			}
			failures := conformance.Run(conformance.Of(d), cases).Failures
			if slices.ContainsFunc(sampled, func(other *grammar.Dialect) bool { return other.Name() == d.Name() }) {
				generated := must(conformance.Generate(d, 300, 1))
				failures = append(failures, conformance.Run(conformance.Of(d.Interpreted()), generated).Failures...)
			}
			for _, f := range failures {
				t.Error(f)
			}
		})
	}
	for _, file := range must(filepath.Glob("cases/*")) {
		text := bytes.NewReader(must(os.ReadFile(file)))
		for _, c := range must(conformance.ReadCases(filepath.ToSlash(file), text)) {
			if !used[place{c.File, c.Line}] {
				t.Errorf("%s:%d applies to no dialect", c.File, c.Line)
			}
		}
	}
}

// A flaw changes what a dialect makes of an input.
type flaw func(d *grammar.Dialect, input string) (eval.Value, error)

func (f flaw) in(d *grammar.Dialect) conformance.Implementation {
	return func(inputs []string) (replies []conformance.Record, _ error) {
		for _, input := range inputs {
			v, err := f(d, input)
			replies = append(replies, conformance.NewRecord(input, v, err))
		}
		return replies, nil
	}
}

func wraps(d *grammar.Dialect, input string) (eval.Value, error) {
	v, err := d.Eval(input)
	whole, wholeErr := d.EvalAs(input, eval.Unbounded("whole"))
	if t := d.Rules().Literals[0].Type; err != nil && wholeErr == nil && !strings.ContainsAny(input, ".e") {
		n, half := must(whole.BigInt()), new(big.Int).Lsh(big.NewInt(1), uint(t.Bits()-1))
		return eval.OfBigInt(n.Add(n, half).Mod(n, new(big.Int).Lsh(half, 1)).Sub(n, half), t)
	}
	return v, err
}

func losesNegativeZero(d *grammar.Dialect, input string) (eval.Value, error) {
	v, err := d.Eval(input)
	if f, _ := v.Float64(); f == 0 && math.Signbit(f) {
		return v.Neg()
	}
	return v, err
}

var leadingZero = regexp.MustCompile(`^0[0-7]+$`)

func readsOctal(d *grammar.Dialect, input string) (eval.Value, error) {
	if lit, err := d.Parse(input); err == nil && leadingZero.MatchString(input) {
		lit.Base = 8
		return d.EvalLiteral(lit)
	}
	return d.Eval(input)
}

func negatesLast(d *grammar.Dialect, input string) (eval.Value, error) {
	v, err := d.Eval(input)
	if least, _, ok := v.Type().Range(); ok && v.Type().Kind() == eval.IntegerKind && v.Equal(least) && input[0] == '-' {
		return v.Neg()
	}
	return v, err
}

func roundsTwice(d *grammar.Dialect, input string) (eval.Value, error) {
	v, err := d.Eval(input)
	if t := v.Type(); t.Kind() == eval.FloatKind && t.Bits() == 32 {
		lit, _ := d.Parse(input)
		if wide, err := d.Rules().EvalWritten(lit, eval.Float("wide", 64)); err == nil {
			if narrow, err := wide.Convert(t); err == nil {
				return narrow, nil
			}
		}
	}
	return v, err
}

func ignoresSeparators(d *grammar.Dialect, input string) (eval.Value, error) {
	return d.Eval(strings.ReplaceAll(input, "_", ""))
}

func TestTheSuiteCatchesPlantedFlaws(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	suites := map[string]map[string][]conformance.Record{} // by dialect, and then by kind
	for name, c := range map[string]struct {
		flaw     flaw
		dialects string
	}{
		"wraps on overflow":         {wraps, "rhai rhai+only_i32 rhai+no_float grimoire"},
		"loses negative zero":       {losesNegativeZero, "wolf rhai rhai+f32_float grimoire"},
		"reads 010 as octal":        {readsOctal, "wolf rhai grimoire"},
		"rejects the least integer": {negatesLast, "rhai rhai+only_i32 grimoire"},
		"rounds twice":              {roundsTwice, "rhai+f32_float grimoire"},
		"ignores _ anywhere":        {ignoresSeparators, "wolf rhai grimoire"},
	} {
		for _, dialect := range loads.Some(strings.Fields(c.dialects)) {
			d := must(dialects.Lookup(dialect))
			if suites[dialect] == nil {
				suites[dialect] = map[string][]conformance.Record{
					"embedded": must(conformance.Cases(d)), "generated": must(conformance.Generate(d, 1500, 1)),
				}
			}
			for kind, cases := range suites[dialect] {
				// Most cases must pass, or the flaw would not be a narrow one.
				if result := conformance.Run(c.flaw.in(d), cases); len(result.Failures) == 0 || len(result.Failures) > len(result.Passed) {
					t.Errorf("a %s that %s fails %d of %d %s cases", dialect, name, len(result.Failures), len(cases), kind)
				}
			}
		}
	}
}

func TestShrink(t *testing.T) {
	d := must(dialects.Lookup("wolf"))
	flawed := flaw(ignoresSeparators).in(d)
	failures := conformance.Run(flawed, []conformance.Record{
		{Input: "-0x123456789ABCDEF_.123456789", Error: "syntax"}, {Input: "77777777777777_", Error: "syntax"}, {Input: "777_", Error: "syntax"},
	}).Failures
	shrunk := conformance.Shrink(flawed, d, failures)
	if len(shrunk) != 3 || shrunk[2].Original != "777_" || len(shrunk[0].Want.Input) > len("1_.1") || shrunk[1].Want.Input != "7_" {
		t.Errorf("the failures shrink to %v", shrunk)
	}
}

func TestSelect(t *testing.T) {
	d := must(dialects.Lookup("rhai+no_float+decimal"))
	for condition, want := range map[string]string{
		`""`:                     "kept",
		`null`:                   "kept",
		`"+decimal"`:             "kept",
		`" -lenient  +decimal "`: "kept",
		`"-decimal"`:             "dropped",
		`"+decimal +lenient"`:    "dropped",
		`"lenient"`:              "warned",
		`"+lenient +decimol"`:    "warned",
		`"+"`:                    "warned",
		`"+rhai"`:                "warned",
		`-7`:                     "warned",
		`false`:                  "warned",
		`["+lenient"]`:           "warned",
		`{"lenient": true}`:      "warned",
	} {
		line := `{"input":"1","type":"i64","value":"1","if_options":` + condition + "}"
		cases, err := conformance.ReadCases("f", strings.NewReader(line))
		if err != nil || len(cases) != 1 {
			t.Fatalf("%s gives %d cases and %v", line, len(cases), err)
		}
		selected := conformance.Select(d, cases)
		got := "kept"
		if len(selected) == 0 {
			got = "dropped"
		} else if selected[0].Warning != "" {
			got = "warned"
		}
		if got != want {
			t.Errorf("a case for %s is %s, want %s", condition, got, want)
		}
	}
}
