package grammar_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
)

type (
	markFirst struct {
		Digits string `parser:"M? @D"`
	}
	markLast struct {
		Prefix string `parser:"@P?"`
		Digits string `parser:"@D M?"`
	}
	constantOrDigits struct {
		Constant string `parser:"  @C"`
		Digits   string `parser:"| @D"`
	}
	third struct {
		Custom string `parser:"@F"`
	}
)

func withConstant(t eval.Type, value float64) *grammar.Dialect {
	s := spec(`C=max D=\d+`, integers, eval.Rule{Form: ast.Float, Type: t})
	s.Types.Constants = map[string]float64{"max": value}
	return grammar.New[constantOrDigits](s)
}

func TestAMistakeThatWouldGiveAWrongNumberIsRefused(t *testing.T) {
	type (
		float struct {
			Digits   string `parser:"@D"`
			Point    bool   `parser:"( @'.'"`
			Fraction string `parser:"  @D )?"`
		}
		whole struct {
			Prefix string `parser:"@P?"`
			Digits string `parser:"@D"`
			Suffix string `parser:"@'u'?"`
		}
		tildeExponent struct {
			Digits   string `parser:"@D"`
			Exponent string `parser:"( 'e' '~'? @D )?"`
		}
		hiding struct {
			Real    *float `parser:"  @@"`
			Integer *whole `parser:"| @@"`
		}
	)
	plain := func(rule eval.Rule, change func(*grammar.Spec)) *grammar.Dialect {
		return grammar.New[digitsOnly](with(spec(`D=\d+`, rule), change))
	}
	unchanged := func(*grammar.Spec) {}
	units := spec(`D=\d+ S=[km]`, eval.Rule{Suffixes: []string{"", "k", "m"}, Type: rational})
	units.Types.Scales = map[string]*big.Rat{"k": big.NewRat(1000, 1)}
	for want, d := range map[string]*grammar.Dialect{
		`accepts "~1", but no field captures its "~"`:   grammar.New[markFirst](spec(`D=\d+ M=~`, integers)),
		`or add it to Spec.IgnoredMarks`:                grammar.New[markFirst](spec(`D=\d+ M=\$`, integers)),
		`accepts "1k", but no field captures its "k"`:   grammar.New[markLast](spec(`P=0x D=\d+ M=k`, integers)),
		`accepts "1e~1", but no field captures its "~"`: grammar.New[tildeExponent](spec(`D=\d+ M=[e~]`, integers, floats)),
		`the suffix "m" of type rule 1 has no factor`:   grammar.New[suffixed](units),
		`a branch of the grammar spells "1u"`:           grammar.New[hiding](spec(`P=0x D=\d+ M=[.u]`, integers, floats, suffix("u", eval.Rule{Type: u8}))),
		"pass grammar.Lenient":                          plain(eval.Rule{Type: i8, Lenient: eval.Wrap(8)}, func(s *grammar.Spec) { s.Types.Lenient = true }),
		"which no literal has: allow it":                plain(integers, func(s *grammar.Spec) { s.Separator = '\'' }),
		"a character is in no literal":                  plain(integers, func(s *grammar.Spec) { s.IgnoredMarks = "~" }),
		"not both in Spec.Options":                      plain(integers, func(s *grammar.Spec) { s.Exclusive = [][2]grammar.Option{{grammar.Lenient, "misspelt"}} }),
		"has i8 in Wider":                               plain(eval.Rule{Type: i16, Wider: []eval.Type{i8}}, unchanged),
		"has a Lenient, but big is unbounded":           plain(eval.Rule{Type: eval.Unbounded("big"), Lenient: eval.Wrap(8)}, unchanged),
		`the constant "max" has more digits`:            withConstant(floats.Type, math.MaxInt64),
		"capture it in a field named Custom":            withConstant(eval.Float("quad", 128), math.Pi),
	} {
		if got := fmt.Sprint(d.Build()); !strings.Contains(got, want) {
			t.Errorf("got %s, want %q", got, want)
		}
	}
}

func TestWhatWasMeantIsRead(t *testing.T) {
	thirds := func(rule eval.Rule) *grammar.Dialect {
		s := spec(`F=\d+/3`, rule)
		s.Types.Custom = func(lit ast.Literal) (*big.Rat, error) {
			size, _ := new(big.Rat).SetString(lit.Custom)
			return size, nil
		}
		return grammar.New[third](s)
	}
	wrapping := thirds(eval.Rule{Type: i8, Overflow: eval.Wrap(0)})
	floatingGo := lookup(t, "go").Derive("floating", func(s *grammar.Spec) { s.Types.Literals[0].Type = floats.Type })
	byPattern := lookup(t, "json").Derive("digit", func(s *grammar.Spec) {
		s.Types.Literals = append([]eval.Rule{{Pattern: `^\d$`, Form: ast.Integer, Type: i8}}, s.Types.Literals...)
	})
	twoReasons := lookup(t, "go").Derive("two", refusing(`[xX].*\.[^pP]*$`, `\.[fF]`))
	for _, c := range []struct {
		dialect    *grammar.Dialect
		text, want string
	}{
		{grammar.New[markFirst](with(spec(`D=\d+ M=~`, integers), func(s *grammar.Spec) { s.IgnoredMarks = "~" })), "~5", "int 5 exact"},
		{floatingGo, "0755", "float 493.0 exact"},
		{floatingGo, "017i", "imaginary 17.0 exact"},
		{lookup(t, "rhai").Derive("unpadded", refusing(`^0\d`)), "-010", `syntax: no ^0\d`},
		{byPattern, "-5", "i8 -5 exact"},
		{wrapping, "6/3", "i8 2 exact"},
		{wrapping, "5/3", "inexact: 5/3 is not a whole number"},
		{wrapping, "1000/3", "inexact: 1000/3 is not a whole number"},
		{thirds(eval.Rule{Type: i8, Rounding: eval.HalfToEven}), "5/3", "i8 2 rounded"},
		{thirds(eval.Rule{Type: i8, Wider: []eval.Type{rational}}), "5/3", "rational 5/3 exact"},
		{withConstant(rational, 0.1), "max", "rational 1/10 exact"},
		{twoReasons, "0x1.fp1", `syntax: no \.[fF]`},
	} {
		for _, d := range []*grammar.Dialect{c.dialect, c.dialect.Interpreted()} {
			if got := show(d.Eval(c.text)); !strings.Contains(got, c.want) {
				t.Errorf("%s is %s, want %s", c.text, got, c.want)
			}
		}
	}
}

func TestARefusalNeverSplitsANumber(t *testing.T) {
	d := lookup(t, "go").Derive("strict", refusing(`^\.`, `e`, `^1\.5$`))
	for _, d := range []*grammar.Dialect{d, d.InExpressions(), d.Interpreted()} {
		checkPrefixes(t, d, ".5!;", "-.5!;", "1e5!;", "1.5!;", "1.55|;", "15|;")
		if _, n, err := d.EvalPrefix("1.5 + 1234567"); n != 3 || !errors.Is(err, ast.ErrSyntax) {
			t.Errorf("EvalPrefix takes %d bytes of 1.5, with %v", n, err)
		}
	}
	scanner, err := source.New(d)
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for item := range scanner.Scan("a.go", "x := .5") {
		found = append(found, fmt.Sprint(item.Err))
	}
	if want := `[a.go:1:6: syntax: no ^\.; hint: write 0.5]`; fmt.Sprint(found) != want {
		t.Errorf("scanning finds %v, want %s", found, want)
	}
}
