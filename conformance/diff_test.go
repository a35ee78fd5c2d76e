package conformance_test

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

func diffRows(t *testing.T, first, second *grammar.Dialect) []conformance.Disagreement {
	t.Helper()
	rows, err := conformance.Diff(first, second)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func dialectsNamed(t *testing.T, names string) (first, second *grammar.Dialect) {
	t.Helper()
	var found []*grammar.Dialect
	for _, name := range strings.Fields(names) {
		d, err := dialects.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		found = append(found, d)
	}
	return found[0], found[1]
}

// exactNumber spells a value so that equal numbers have equal texts.
func exactNumber(v eval.Value) string {
	x, err := v.Rat()
	if err != nil {
		return v.String()
	}
	text := x.Num().Text(16) + "/" + x.Denom().Text(16)
	if x.Sign() == 0 && v.String()[0] == '-' {
		text = "-0"
	}
	if v.Type().Kind() == eval.ImaginaryKind {
		text += "i"
	}
	return text
}

// differenceByEval is the definition of a row's Difference.
func differenceByEval(first, second *grammar.Dialect, text string) string {
	if !first.Accepts(text) && !second.Accepts(text) {
		return ""
	}
	if first.Accepts(text) != second.Accepts(text) {
		reader := first
		if second.Accepts(text) {
			reader = second
		}
		if _, err := reader.Eval(text); err != nil {
			return ""
		}
		return "syntax"
	}
	v, errV := first.Eval(text)
	w, errW := second.Eval(text)
	switch {
	case errV != nil && errW != nil:
		return ""
	case errV != nil || errW != nil:
		return "range"
	case exactNumber(v) != exactNumber(w):
		return "value"
	case (v.Type().Kind() == eval.IntegerKind) != (w.Type().Kind() == eval.IntegerKind):
		return "kind"
	}
	return ""
}

// diffTrials returns d's literals of up to the given length, over a small
// alphabet, and generated texts.
func diffTrials(t *testing.T, d *grammar.Dialect, length, generated int) (texts []string) {
	t.Helper()
	var extend func(text string)
	extend = func(text string) {
		if d.Accepts(text) {
			texts = append(texts, text)
		}
		if len(text) == length {
			return
		}
		for _, char := range "0128.-+_'eExXobfpuLin:#" {
			extend(text + string(char))
		}
	}
	extend("")
	cases, err := conformance.Generate(d, generated, 7)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		texts = append(texts, c.Input)
	}
	return texts
}

// checkDiff holds every row to Eval. For each trial on which Eval differs, it wants a row
// with that difference, in which the same dialects have a value.
func checkDiff(t *testing.T, first, second *grammar.Dialect, trials []string) []conformance.Disagreement {
	t.Helper()
	name := first.Name() + " " + second.Name()
	manner := func(text string) string {
		difference := differenceByEval(first, second, text)
		if difference == "" {
			return ""
		}
		_, err := first.Eval(text)
		return fmt.Sprint(difference, ", with a first value: ", err == nil)
	}
	rows := diffRows(t, first, second)
	shown := map[string]bool{"": true}
	order := []string{"value", "kind", "range", "syntax"}
	for i, row := range rows {
		if want := differenceByEval(first, second, row.Input); row.Difference != want {
			t.Errorf("%s: %q differs in %q, but its row says %q", name, row.Input, want, row.Difference)
		}
		shown[manner(row.Input)] = true
		if i > 0 && slices.Index(order, row.Difference) < slices.Index(order, rows[i-1].Difference) {
			t.Errorf("%s: %q follows a less grave row", name, row.Input)
		}
	}
	if len(rows) > 40 {
		t.Errorf("%s: %d rows are too many to read", name, len(rows))
	}
	for _, text := range trials {
		if m := manner(text); !shown[m] {
			t.Errorf("%s: no row for %.60q, which differs in %s", name, text, m)
			shown[m] = true
		}
	}
	return rows
}

func TestDiffAgreesWithEval(t *testing.T) {
	t.Parallel()
	pairs := []string{"yaml11 yaml", "c rust", "ada erlang", "rhai+lenient rhai+only_i32+f32_float", "lua java", "kubernetes json5", "css rhai"}
	length := 3
	if os.Getenv("NUMLIT_REAL") != "" {
		length = 4
		all := dialects.All()
		for i, first := range all {
			pairs = append(pairs, first.Name()+" "+first.Name()+"+lenient")
			for _, second := range all[:i] {
				pairs = append(pairs, first.Name()+" "+second.Name())
			}
		}
	}
	trials := map[string][]string{}
	for _, names := range loads.Some(pairs) {
		first, second := dialectsNamed(t, names)
		for _, d := range []*grammar.Dialect{first, second} {
			if trials[d.Name()] == nil {
				trials[d.Name()] = diffTrials(t, d, length, 600)
			}
		}
		checkDiff(t, first, second, slices.Concat(trials[first.Name()], trials[second.Name()]))
	}
}

func TestDiffShowsTellingTexts(t *testing.T) {
	for names, wanted := range map[string][]string{
		"yaml11 yaml":         {"value 010 8 10", "syntax 1:30 90 syntax", "syntax 1e3 syntax 1000.0", "syntax 0o7 syntax 7"},
		"python javascript":   {"value 9007199254740993 9007199254740993 9007199254740992.0", "value -0 0 -0.0", "kind 1 1 1.0"},
		"rhai rhai+only_i32":  {"range 2147483648 2147483648 overflow"},
		"rhai rhai+f32_float": {"value 1e-46 1e-46 0.0"},
		"postgresql java":     {"range 0e-999999999 overflow 0.0"},
	} {
		first, second := dialectsNamed(t, names)
		var got []string
		for _, r := range diffRows(t, first, second) {
			got = append(got, strings.Join([]string{r.Difference, r.Input, r.First.Value + r.First.Error, r.Second.Value + r.Second.Error}, " "))
		}
		for _, row := range wanted {
			if !slices.Contains(got, row) {
				t.Errorf("%s: no row %q in %q", names, row, got)
			}
		}
	}
}

func TestDiffGivesARefusalsReason(t *testing.T) {
	for names, want := range map[string][]string{
		"python starlark": {"there are no imaginary numbers", "an integer takes no leading zero", "digits take no separator"},
		"lua51 lua":       {"a number too large for one", "a hexadecimal number takes no point", "a hexadecimal number takes no exponent"},
	} {
		first, second := dialectsNamed(t, names)
		var got []string
		for _, row := range diffRows(t, first, second) {
			if row.First.Error != "" || row.Second.Error != "" {
				got = append(got, row.Reason)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", names, got, want)
		}
	}
}

func TestDiffNamesTheTraitsThatOneRefuses(t *testing.T) {
	for names, want := range map[string][]string{
		"wolf json": {
			"the sign +", "a leading zero", "an exponent", "the separator _", "the constant eul, inf, nan, phi or tau",
			"the mark `", "the prefix 0b", "the prefix 0x",
		},
		"python javascript": {"the suffix j or J", "the suffix n", "a leading zero", "a separator before the first digit"},
		"php sqlite":        {"an 8 or a 9 after a leading zero, in some literals", "the separator _", "the prefix 0b", "the prefix 0o"},
	} {
		first, second := dialectsNamed(t, names)
		var got []string
		for _, row := range diffRows(t, first, second) {
			if row.Difference == "syntax" {
				got = append(got, row.Reason)
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("%s: got %q, want %q", names, got, want)
		}
	}
}

func TestDiffMirrors(t *testing.T) {
	for _, names := range []string{"yaml11 yaml", "go ruby", "ada erlang", "sqlite grimoire+lenient"} {
		first, second := dialectsNamed(t, names)
		mirrored := diffRows(t, second, first)
		for i, row := range mirrored {
			mirrored[i].First = row.Second
			mirrored[i].Second = row.First
		}
		if rows := diffRows(t, first, second); !slices.Equal(rows, mirrored) {
			t.Errorf("%s:\n%v\nbut mirrored:\n%v", names, rows, mirrored)
		}
	}
}

func TestDiffOfEqualsIsEmpty(t *testing.T) {
	for _, names := range []string{"rhai rhai+decimal", "yaml11 yaml11", "ada ada+lenient", "go go"} {
		first, second := dialectsNamed(t, names)
		if rows := diffRows(t, first, second); len(rows) > 0 {
			t.Errorf("%s: %v", names, rows)
		}
	}
}

type meterReal struct {
	Sign     string `parser:"@'-'?"`
	Constant string `parser:"( @'big'"`
	Digits   string `parser:"| @Digits"`
	Custom   string `parser:"  ( @Minutes"`
	Point    bool   `parser:"  | @'.'"`
	Fraction string `parser:"    @Digits"`
	Exponent string `parser:"    ( 'e' @('-'? Digits) )?"`
	Suffix   string `parser:"  | @'k' )? )"`
}

type meterBased struct {
	Width  string `parser:"( @Digits 'w' )?"`
	Base   string `parser:"@Digits '#'"`
	Digits string `parser:"@Digits ( '_' @Digits )*"`
}

func minutesOf(perUnit int64) func(ast.Literal) (*big.Rat, error) {
	return func(lit ast.Literal) (*big.Rat, error) {
		units, _ := new(big.Rat).SetString(lit.Digits + ".0")
		minutes, _ := new(big.Rat).SetString(lit.Custom[1:] + ".0")
		return minutes.Add(minutes, units.Mul(units, big.NewRat(perUnit, 1))), nil
	}
}

// meter is a user's language, after a change to its declaration.
func meter(change func(*grammar.Spec)) *grammar.Dialect {
	spec := grammar.Spec{
		Name: "meter",
		Lexer: lexer.Rules{"Root": {
			{Name: "Digits", Pattern: `[0-9]+`},
			{Name: "Minutes", Pattern: `:[0-9]+`},
			{Name: "Mark", Pattern: `[-.ek]|big`},
		}},
		Types: eval.Rules{
			Literals: []eval.Rule{
				{Form: ast.Integer, Suffixes: []string{"", "k"}, Type: eval.Signed("int", 32)},
				{Form: ast.Float, Type: eval.Float("real", 64)},
			},
			Constants: map[string]float64{"big": math.Inf(1)},
			Scales:    map[string]*big.Rat{"k": big.NewRat(1000, 1)},
			Custom:    minutesOf(60),
		},
	}
	change(&spec)
	return grammar.New[meterReal](spec)
}

func TestDiffFindsAPlantedChange(t *testing.T) {
	digits := func(pattern string) func(*grammar.Spec) {
		return func(s *grammar.Spec) { s.Lexer["Root"][0].Pattern = pattern }
	}
	before := meter(func(*grammar.Spec) {})
	trials := diffTrials(t, before, 3, 300)
	for _, planted := range []struct {
		reason string
		change func(*grammar.Spec)
	}{
		{"", func(s *grammar.Spec) { s.Types.Literals[0].Type = eval.Signed("renamed", 32) }},
		{"a point, with these digits or so many of them", digits(`[0-9]{1,12}`)},
		{"a leading zero", digits(`0|[1-9][0-9]*`)},
		{"these digits, or so many of them", digits(`[0-68-9]+`)},
		{"a leading zero changes the base", func(s *grammar.Spec) { s.Bases = map[string]int{"0": 8} }},
		{"a suffix has another scale", func(s *grammar.Spec) { s.Types.Scales["k"] = big.NewRat(1024, 1) }},
		{"a constant has another value", func(s *grammar.Spec) { s.Types.Constants["big"] = 1e300 }},
		{"a part of the language's own has another value", func(s *grammar.Spec) { s.Types.Custom = minutesOf(100) }},
		{"the exponent is a power of another base", func(s *grammar.Spec) { s.ExponentBase = func(int) int { return 2 } }},
		{"an integer too large for one", func(s *grammar.Spec) { s.Types.Literals[0].Limit = big.NewInt(math.MaxInt32 - 1) }},
		{"an integer too large for one", func(s *grammar.Spec) { s.Types.Literals[0].Negation = eval.SignLast }},
		{"a minus that one's integer type cannot take", func(s *grammar.Spec) { s.Types.Literals[0].Type = eval.Unsigned("int", 31) }},
		{"a number too near zero for one", func(s *grammar.Spec) { s.Types.Literals[1].NoUnderflow = true }},
		{"floats of two widths round differently", func(s *grammar.Spec) { s.Types.Literals[1].Type = eval.Float("real", 80) }},
		{"zero keeps its minus in one", func(s *grammar.Spec) {
			s.Types.Literals[1].Type = eval.Float("real", 64).WithoutNegativeZero()
		}},
	} {
		rows := checkDiff(t, before, meter(planted.change), trials)
		found := slices.ContainsFunc(rows, func(r conformance.Disagreement) bool { return r.Reason == planted.reason })
		if found != (planted.reason != "") || planted.reason == "" && len(rows) > 0 {
			t.Errorf("want the reason %q, got %v", planted.reason, rows)
		}
	}
}

func TestDiffOfDialectsThatAreNotCompiled(t *testing.T) {
	sized := func(greatestBase int, overflow eval.Leniency) *grammar.Dialect {
		return grammar.New[meterBased](grammar.Spec{
			Name:         "sized",
			Lexer:        lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-2]{1,2}`}, {Name: "Mark", Pattern: `[w#_]`}}},
			GreatestBase: greatestBase,
			Types:        eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("wire", 32), Overflow: overflow}}},
		})
	}
	first := sized(12, eval.Wrap(0))
	second := sized(11, eval.Leniency{})
	rows := checkDiff(t, first, second, []string{"12#2", "1w2#10", "2w10#11", "12#1_0"})
	if len(rows) < 2 {
		t.Errorf("the rows are %v", rows)
	}
}

func TestDiffReportsADialectThatDoesNotBuild(t *testing.T) {
	broken := meter(func(s *grammar.Spec) { s.Types.Custom = nil })
	if _, err := conformance.Diff(meter(func(*grammar.Spec) {}), broken); err == nil {
		t.Error("no error")
	}
}

func BenchmarkDiff(b *testing.B) {
	first, _ := dialects.Lookup("ada")
	second, _ := dialects.Lookup("cpp")
	for range b.N {
		if _, err := conformance.Diff(first, second); err != nil {
			b.Fatal(err)
		}
	}
}
