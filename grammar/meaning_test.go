package grammar_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type (
	signedWhole struct {
		Sign   string `parser:"@'-'?"`
		Digits string `parser:"@D"`
		Suffix string `parser:"@S?"`
	}
	numeralBased struct {
		Base     string `parser:"( @D '#' )?"`
		Digits   string `parser:"@(D | X)"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @(D | X) )?"`
		Exponent string `parser:"( '^' @D )?"`
	}
	tilde struct {
		Sign     string `parser:"@'~'?"`
		Digits   string `parser:"@D"`
		Exponent string `parser:"( 'e' @('~'? D) )?"`
	}
	sized struct {
		Sign   string `parser:"@'-'?"`
		Width  string `parser:"@D"`
		Suffix string `parser:"Q @'s'?"`
		Prefix string `parser:"@'h'"`
		Digits string `parser:"@D"`
	}
	fraction struct {
		Sign   string `parser:"@'-'?"`
		Custom string `parser:"( @Ratio"`
		Digits string `parser:"| @D )"`
	}
	// zeroPrefixed captures the zero itself, where a float has it as a digit.
	zeroPrefixed struct {
		Float  *zeroFloat `parser:"  @@"`
		Octal  *zeroOctal `parser:"| @@"`
		Digits string     `parser:"| @(Z | D)"`
	}
	zeroFloat struct {
		Digits string `parser:"@(Z D? | D)"`
		Point  bool   `parser:"@'.'"`
	}
	zeroOctal struct {
		Prefix string `parser:"@Z"`
		Digits string `parser:"@D"`
	}
)

var (
	i8       = eval.Signed("i8", 8)
	u8       = eval.Unsigned("u8", 8)
	i16      = eval.Signed("i16", 16)
	rational = eval.Rational("rational")
)

func readRatio(lit ast.Literal) (*big.Rat, error) {
	x, ok := new(big.Rat).SetString(lit.Custom)
	if !ok {
		return nil, errors.New("a denominator cannot be zero")
	}
	return x, nil
}

func suffix(text string, rule eval.Rule) eval.Rule {
	rule.Suffixes = []string{text}
	return rule
}

func TestMeanings(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	for name, c := range map[string]struct {
		dialect *grammar.Dialect
		reads   map[string]string
	}{
		"the sign before or after the type": {
			grammar.New[signedWhole](spec(`D=\d+ S=[a-e] M=-`,
				eval.Rule{Type: i8, Wider: []eval.Type{i16}},
				suffix("a", eval.Rule{Type: i8, Wider: []eval.Type{u8, i16}, Negation: eval.SignLastWrapping}),
				suffix("b", eval.Rule{Type: i8, Overflow: eval.Wrap(8), Negation: eval.SignLast}),
				suffix("c", eval.Rule{Type: i8, Overflow: eval.Wrap(0), Negation: eval.SignLastWrapping}),
				suffix("d", eval.Rule{Type: i8, Overflow: eval.Promote(eval.Float("half", 16)), Negation: eval.SignLast}),
				suffix("e", eval.Rule{Type: u8, Overflow: eval.Saturate()}),
			)),
			map[string]string{
				"-128": "i8 -128 exact", "-129": "i16 -129 exact",
				"-127a": "i8 -127 exact", "-128a": "u8 128 wrapped", "-256a": "i16 -256 exact", "-32768a": "before its sign applies",
				"255b": "i8 -1 wrapped", "-255b": "i8 1 wrapped", "-128b": "is -(-128), which is out of range", "256b": "overflow",
				"513c": "i8 1 wrapped", "-128c": "i8 -128 exact", "-384c": "i8 -128 wrapped",
				"-128d": "half -128.0 promoted", "65520d": "out of range for half", "300e": "u8 255 saturated",
			},
		},
		"a zero that is a prefix": {
			grammar.New[signedWhole](with(spec(`D=\d[\d_]* S=[rf] M=-`,
				eval.Rule{Form: ast.PlainInteger, Type: i8},
				eval.Rule{Form: ast.PrefixedInteger, Type: u8},
				suffix("r", eval.Rule{Type: rational}),
				suffix("f", eval.Rule{Form: ast.PlainInteger, Type: floats.Type}),
			), func(s *grammar.Spec) { s.Bases = map[string]int{"0": 8} })),
			map[string]string{
				"0": "i8 0 exact", "0_": "i8 0 exact", "0377": "u8 255 exact", "0_17r": "rational 15 exact", "019f": "float 19.0 exact",
				"-019": "1:4: syntax: \"9\" is not an octal digit, and the leading zero makes this literal octal; hint: write -19",
			},
		},
		"a zero that is captured as a prefix": {
			grammar.New[zeroPrefixed](with(spec(`Z=0 D=[1-9]\d* M=\.`, integers, floats), func(s *grammar.Spec) { s.Bases = map[string]int{"0": 8} })),
			map[string]string{"017": "int 15 exact", "017.": "float 17.0 exact", "0": "int 0 exact", "17": "int 17 exact"},
		},
		"a written base, and its powers": {
			grammar.New[numeralBased](with(spec(`D=\d+\b X=[\da-f]+ M=[#.^]`,
				eval.Rule{Form: ast.Integer | ast.Scientific, Type: eval.Unbounded("int")},
				eval.Rule{Type: rational},
			), func(s *grammar.Spec) {
				s.GreatestBase = 16
				s.ExponentBase = func(base int) int { return base }
			})),
			map[string]string{
				"016#ff": "int 255 exact", "16#f.ff^2": "rational 4095 exact", "3#0.1": "rational 1/3 exact", "2#1^10": "int 1024 exact",
				"1^3": "int 1000 exact", "1.5": "rational 3/2 exact", "17#1": `1:1: syntax: the base "17" is not between 2 and 16`,
				"1#0": "between 2 and 16", "8#8": `1:3: syntax: "8" is not an octal digit`, "1.0^999999999": "limit",
			},
		},
		"suffixes that scale": {
			grammar.New[signedWhole](with(spec(`D=\d+ S=[kmi] M=-`,
				eval.Rule{Suffixes: []string{"", "k", "m"}, Type: eval.BigDecimal("amount").WithPlaces(2, eval.AwayFromZero).WithoutTrailingZeros()},
				suffix("i", eval.Rule{Type: i16, Limit: big.NewInt(2048), Lenient: eval.Saturate()}),
			), func(s *grammar.Spec) {
				s.Types.Scales = map[string]*big.Rat{"k": big.NewRat(1000, 1), "m": big.NewRat(1, 1000), "i": big.NewRat(1024, 1)}
			})),
			map[string]string{
				"10k": "amount 10000 exact", "100m": "amount 0.1 exact", "-1m": "amount -0.01 rounded", "999m": "amount 1 rounded",
				"-2i": "i16 -2048 exact", "-3i": "at most 2048",
			},
		},
		"another minus, and no underflow": {
			grammar.New[tilde](with(spec(`D=\d+ M=[~e]`, integers, eval.Rule{Type: floats.Type, NoUnderflow: true}), func(s *grammar.Spec) { s.Minus = '~' })),
			map[string]string{"~5": "int -5 exact", "~25e~1": "float -2.5 exact", "0e~999": "float 0.0 exact", "1e~999": "too small for float", "-5": "syntax"},
		},
		"a written width": {
			grammar.New[sized](with(spec(`D=\d+ Q=' M=[-sh]`,
				eval.Rule{Type: eval.Unsigned("wire", 32), Overflow: eval.Wrap(0), Negation: eval.SignLastWrapping},
				suffix("s", eval.Rule{Type: eval.Signed("int", 32), Overflow: eval.Wrap(0)}),
			), func(s *grammar.Spec) { s.Bases = map[string]int{"h": 16} })),
			map[string]string{
				"8'h99": "wire[8] 153 exact", "4'h99": "wire[4] 9 wrapped", "-8'h3": "wire[8] 253 wrapped", "8'sh80": "int[8] -128 wrapped",
				"1'h1": "wire[1] 1 exact", "0'h1": `the width "0"`, "99999999999'h1": "1 to 65536 bits",
			},
		},
		"a function for the rest": {
			grammar.New[fraction](with(spec(`Ratio=\d+/\d+ D=\d+ M=-`, eval.Rule{Type: rational}), func(s *grammar.Spec) { s.Types.Custom = readRatio })),
			map[string]string{"-6/4": "rational -3/2 exact", "12": "rational 12 exact", "1/0": "1:1: syntax: a denominator cannot be zero"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			if err := c.dialect.Build(); err != nil {
				t.Fatal(err)
			}
			for text, want := range c.reads {
				got := show(c.dialect.Eval(text))
				if !strings.Contains(got, want) || got != show(c.dialect.Interpreted().Eval(text)) {
					t.Errorf("%s is %s, want %s", text, got, want)
				}
			}
			checkShortStrings(t, c.dialect, max(effort(3, 4), len(c.dialect.Examples()[0].Text)))
			checkLongStrings(t, c.dialect, effort(400, 1000))
		})
	}
}

func TestAScaleAppliesInAnyType(t *testing.T) {
	d := grammar.New[suffixed](with(spec(`D=\d+ S=k`, eval.Rule{Suffixes: []string{"", "k"}, Type: rational}), func(s *grammar.Spec) {
		s.Types.Scales = map[string]*big.Rat{"k": big.NewRat(1000, 1)}
	}))
	if got := show(d.EvalAs("32k", i16)); got != "i16 32000 exact" {
		t.Error(got)
	}
	if _, err := d.EvalAs("33k", i16); !errors.Is(err, ast.ErrOverflow) {
		t.Error(err)
	}
}

func TestMeaninglessSettingsAreRefused(t *testing.T) {
	plain := func(change func(*grammar.Spec)) *grammar.Dialect {
		return grammar.New[digitsOnly](with(spec(`D=\d+`, integers), change))
	}
	ruled := func(rule eval.Rule) *grammar.Dialect { return grammar.New[digitsOnly](spec(`D=\d+`, rule)) }
	scaled := func(suffix string, factor *big.Rat) *grammar.Dialect {
		return grammar.New[suffixed](with(spec(`D=\d+ S=m`, eval.Rule{Suffixes: []string{"", "m"}, Type: i16}), func(s *grammar.Spec) {
			s.Types.Scales = map[string]*big.Rat{suffix: factor}
		}))
	}
	type (
		silentMinus struct {
			Digits string `parser:"'~'? @D"`
		}
		markedBase struct {
			Base   string `parser:"@(D '#')"`
			Digits string `parser:"@D"`
		}
		widthOnly struct {
			Width  string `parser:"@D '#'"`
			Digits string `parser:"@D"`
		}
	)
	for i, c := range []struct {
		dialect *grammar.Dialect
		want    string
	}{
		{plain(func(s *grammar.Spec) { s.GreatestBase = 16 }), "GreatestBase bounds nothing"},
		{plain(func(s *grammar.Spec) { s.ExponentBase = func(int) int { return 2 } }), "ExponentBase applies to nothing"},
		{plain(func(s *grammar.Spec) { s.Types.Custom = readRatio }), "Custom reads nothing"},
		{plain(func(s *grammar.Spec) { s.Minus = '~' }), "which no literal has"},
		{plain(func(s *grammar.Spec) { s.Minus = '_' }), "or Spec.Separator"},
		{ruled(eval.Rule{Type: i8, Negation: eval.SignLast}), "type rule 1 has a Negation"},
		{ruled(eval.Rule{Type: i8, NoUnderflow: true}), "type rule 1 has NoUnderflow"},
		{ruled(eval.Rule{Type: i8, Overflow: eval.Infinity()}), "the Overflow of type rule 1"},
		{ruled(eval.Rule{Type: eval.Unbounded("int"), Overflow: eval.Wrap(0)}), "int is unbounded"},
		{ruled(eval.Rule{Type: i8, Limit: big.NewInt(-1)}), "type rule 1 has a Limit"},
		{ruled(eval.Rule{Type: i8.WithPlaces(2, eval.HalfToEven)}), "type rule 1 has a missing or invalid type"},
		{scaled("k", big.NewRat(1000, 1)), `"k" of the rules' Scales matches nothing`},
		{scaled("m", nil), "is not positive"},
		{grammar.New[fraction](spec(`Ratio=\d+/\d+ D=\d+ M=-`, integers)), "set the rules' Custom"},
		{grammar.New[silentMinus](with(spec(`D=\d+ M=~`, integers), func(s *grammar.Spec) { s.Minus = '~' })), `accepts "~1", but no field captures`},
		{grammar.New[markedBase](spec(`D=\d+ M=#`, integers)), "its Base or Width is not decimal digits"},
		{grammar.New[widthOnly](spec(`D=\d+ M=#`, eval.Rule{Type: rational})), "only an integer can have a Width"},
	} {
		if got := fmt.Sprint(c.dialect.Build()); !strings.Contains(got, c.want) {
			t.Errorf("declaration %d gives %s, want %q", i, got, c.want)
		}
	}
}
