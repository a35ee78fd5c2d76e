package conformance_test

import (
	"bytes"
	"fmt"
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
	for _, d := range dialects.Variants() {
		seen := map[string]bool{}
		for _, c := range conformance.Select(d, must(conformance.Cases(d))) {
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
			// Options mostly keep the syntax, so by default they get only their cases.
			if !strings.Contains(d.Name(), "+") || os.Getenv("NUMLIT_REAL") != "" {
				conformance.Test(t, d)
				return
			}
			for _, f := range conformance.Run(conformance.Of(d), must(conformance.Cases(d))).Failures {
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
		if wide, err := d.EvalAs(input, eval.Float("wide", 64)); err == nil {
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
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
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
		for _, dialect := range strings.Fields(c.dialects) {
			d := must(dialects.Lookup(dialect))
			for kind, cases := range map[string][]conformance.Record{
				"embedded": must(conformance.Cases(d)), "generated": must(conformance.Generate(d, 3000, 1)),
			} {
				// Most cases must pass, or the flaw would not be a narrow one.
				if result := conformance.Run(c.flaw.in(d), cases); len(result.Failures) == 0 || len(result.Failures) > len(result.Passed) {
					t.Errorf("a %s that %s fails %d of %d %s cases", dialect, name, len(result.Failures), len(cases), kind)
				}
			}
		}
	}
}

func TestGenerate(t *testing.T) {
	for _, d := range dialects.All() {
		cases := must(conformance.Generate(d, 600, 7))
		if !slices.Equal(cases, must(conformance.Generate(d, 600, 7))) || slices.Equal(cases, must(conformance.Generate(d, 600, 8))) {
			t.Errorf("%s: the seed does not decide the cases", d.Name())
		}
		counts := map[string]int{}
		for _, c := range cases {
			counts[c.Error]++
		}
		canOverflow := slices.ContainsFunc(d.Rules().Literals, func(r eval.Rule) bool { return r.Type.Bits() != 0 || r.Limit != nil })
		if len(cases) != 600 || counts[""] < 150 || counts["syntax"] < 100 || canOverflow && counts["overflow"] == 0 {
			t.Errorf("%s: %d cases, with the errors %v", d.Name(), len(cases), counts)
		}
	}
}

func TestAReplyForAnotherInputFails(t *testing.T) {
	wrong := func([]string) ([]conformance.Record, error) {
		return []conformance.Record{{Input: "0xff_", Error: "syntax"}}, nil
	}
	failures := conformance.Run(wrong, []conformance.Record{{Input: "0xFF_", Error: "syntax"}}).Failures
	if len(failures) != 1 || !strings.Contains(failures[0].String(), "for another input: 0xff_") {
		t.Errorf("got %v", failures)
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

type reporter []string

func (*reporter) Helper() {}

func (r *reporter) Errorf(format string, args ...any) { *r = append(*r, fmt.Sprintf(format, args...)) }

func TestTestReports(t *testing.T) {
	for text, want := range map[string]string{
		`{"input":"010","type":"int","value":"8"}`: "want: int 8\n  got:  int 10",
		"\n{": "cases.jsonl:2: the line is not JSON",
		"\n":  "no cases",
	} {
		file := filepath.Join(t.TempDir(), "cases.jsonl")
		if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		var r reporter
		if conformance.Test(&r, must(dialects.Lookup("wolf")), file); len(r) == 0 || !strings.Contains(r[0], want) {
			t.Errorf("%q is reported as %q, want %q", text, r, want)
		}
	}
}
