package explain_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

func TestErrorsTeachWrittenBases(t *testing.T) {
	checkLessons(t, lookup(t, "ada"), []lesson{
		{"2#102#", 5, `"2" is not a binary digit`, "with 2# the digits are 0 to 1"},
		{"16#FG#", 5, `"G" is not a hexadecimal digit`, ""},
		{"16#FE", 6, `the closing "#" is missing`, "write 16#FE#"},
		{"16#", 4, "hexadecimal digits are missing", ""},
		{"16#_F#", 4, "cannot follow the prefix 16#", "write 16#F#"},
		{"17#1#", 1, "not between 2 and 16", ""},
		{"16#F#E", 7, "exponent's digits are missing", ""},
		{"1E-3", 3, `cannot have a "-" sign`, "write 0.001"},
		{"0xFF", 1, "no hexadecimal prefix", "write 16#FF#"},
	})
	checkLessons(t, lookup(t, "erlang"), []lesson{
		{"37#1", 1, "not between 2 and 36", ""},
		{"16#F.F", 5, "hexadecimal literal cannot have a point", ""},
	})
}

func TestAnExponentMayLackBothPointAndSign(t *testing.T) {
	checkLessons(t, lookup(t, "yaml11"), []lesson{{"1e3", 2, "needs a point", "write 1.0e+3"}})
}

func TestHintsKeepTheSuffix(t *testing.T) {
	checkLessons(t, lookup(t, "c"), []lesson{
		{"1f", 2, "does not go with", "write 1.0f"},
		{"1,000L", 2, "comma", "write 1.000L, or 1'000L for thousands"},
	})
	checkLessons(t, lookup(t, "kubernetes"), []lesson{
		{"1,5Gi", 2, "comma cannot be the decimal point", "write 1.5Gi"},
		{"1,000Ki", 2, "comma", "or 1000Ki for thousands"},
		{"1 Gi", 2, "must touch its number", "write 1Gi"},
		{"1gi", 2, "upper case", "write 1Gi"},
		{"1e3k", 4, "does not go with", "write 1000.0k"},
	})
	checkLessons(t, lookup(t, "ruby"), []lesson{{"1e3ri", 4, "does not go with", "write 1000.0ri"}})
}

func TestHintsKeepWhatOtherLanguagesMean(t *testing.T) {
	checkLessons(t, lookup(t, "go"), []lesson{
		{"1f", 2, "unknown suffix", "write 1.0; the only suffix is i"},
		{"010f", 4, "unknown suffix", "write 010.0; the only suffix is i"}, // 010 would be eight
	})
	checkLessons(t, lookup(t, "typescript"), []lesson{{"-0755", 2, "no leading zero", "write -0o755 for octal, or -755 for decimal"}})
	checkLessons(t, lookup(t, "json"), []lesson{{"0755", 1, "no leading zero", "write 755 for decimal, or 493 for octal"}})
}

func TestNoHintNamesAnotherNumber(t *testing.T) {
	for name, texts := range map[string][]string{
		"kubernetes": {"1K", "1MiB", "1mi", "1p", "1d"},
		"cpp":        {"0x1p", "0x.4p2e9"},             // the exponent would become a suffix
		"java":       {"0o37777777777", "0xFFFFFFFFu"}, // both would be -1
		"lua":        {"0o1777777777777777777777"},     // in decimal it is a float, and rounded
	} {
		for _, text := range texts {
			_, err := lookup(t, name).Eval(text)
			if err == nil || strings.Contains(err.Error(), "write") {
				t.Errorf("%s: %s gives %v", name, text, err)
			}
		}
	}
}

func TestNoHintMakesDigitsOfASuffix(t *testing.T) {
	type (
		float struct {
			Digits   string `parser:"@D"`
			Point    bool   `parser:"@'.'"`
			Fraction string `parser:"@D"`
			Suffix   string `parser:"@'_8'?"`
		}
		integer struct {
			Digits string `parser:"@D"`
			Suffix string `parser:"@'_2'?"`
		}
		literal struct {
			Float   *float   `parser:"  @@"`
			Integer *integer `parser:"| @@"`
		}
	)
	kinds := grammar.New[literal](grammar.Spec{
		Name:  "kinds",
		Lexer: lexer.Rules{"Root": {{Name: "D", Pattern: `\d+`}, {Name: "Mark", Pattern: `\.|_[28]`}}},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Suffixes: []string{"", "_2"}, Type: eval.Signed("integer", 32)},
			{Form: ast.Float, Suffixes: []string{"", "_8"}, Type: eval.Float("real", 64)},
		}},
	})
	checkLessons(t, kinds, []lesson{
		{"1.0_2", 4, `the suffix "_2" does not go with`, "write 1.0"},
		{"1_8", 2, `the suffix "_8" does not go with`, "write 1.0_8"},
		{"1_3", 2, `unknown suffix "_3"`, "the suffixes are _2 and _8"},
		{"1.5_16", 4, `unknown suffix "_16"`, "the suffixes are _2 and _8"},
		{"1'000_2", 2, "cannot separate digits", "write 1000_2"},
	})
	for _, text := range []string{"1__2", "1.0__2", "1._2", "0x1_2", "1,0_2", "1e1_2", "1_000_2", "1_3"} {
		_, err := kinds.Eval(text)
		_, hint, _ := strings.Cut(err.Error(), "write ")
		if hint != "" && !strings.HasSuffix(hint, "_2") && hint+"_2" != text {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestNoHintMakesADigitOfAUnit(t *testing.T) {
	type days struct {
		Prefix string `parser:"@P?"`
		Digits string `parser:"@(D | H)"`
		Suffix string `parser:"@'d'?"`
	}
	hex := grammar.New[days](grammar.Spec{
		Name: "days",
		Lexer: lexer.Rules{
			"Root": {{Name: "P", Pattern: `0x`, Action: lexer.Push("Hex")}, {Name: "D", Pattern: `\d+`}, {Name: "S", Pattern: `d`}},
			"Hex":  {{Name: "H", Pattern: `[\da-f]+`}},
		},
		Types: eval.Rules{
			Literals: []eval.Rule{{Suffixes: []string{"", "d"}, Type: eval.Signed("hours", 16)}},
			Scales:   map[string]*big.Rat{"d": big.NewRat(24, 1)},
		},
	})
	if _, err := hex.Eval("0x1 d"); err == nil || strings.Contains(err.Error(), "0x1d") || hex.Build() != nil {
		t.Errorf("0x1 d gives %v", err)
	}
}

// A seeded slip in each example must get a hint that the dialect reads, or none.
func TestEveryHintIsALiteral(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 18))
	slips := []string{"_", ",", " ", ".", "0", "+", "-", "e", "X", "u", "−", "0o"}
	hinted := 0
	for _, d := range loads.Some(dialects.All()) {
		for _, e := range d.Examples() {
			at := random.IntN(len(e.Text) + 1)
			text := e.Text[:at] + slips[random.IntN(len(slips))] + e.Text[at:]
			var fault *ast.Error
			if _, err := d.Parse(text); !errors.As(err, &fault) || !strings.HasPrefix(fault.Hint, "write ") {
				continue
			}
			hinted++
			spelling := strings.TrimRight(strings.Fields(fault.Hint)[1], ",;")
			if _, err := d.Eval(spelling); err != nil {
				t.Errorf("%s: %s is told to %s, but %v", d.Name(), text, fault.Hint, err)
			}
		}
	}
	if hinted < 100 {
		t.Errorf("only %d slips got a hint", hinted)
	}
}

// These slips leave no doubt of the number, so a hint must have the value of the literal that they spoil.
func TestAHintKeepsTheValue(t *testing.T) {
	hinted := 0
	for _, d := range loads.Some(dialects.All()) {
		cases, err := conformance.Cases(d)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range cases {
			want, err := d.Eval(c.Input)
			if err != nil || want.Loss() > eval.Rounded || want.String() == "nan" {
				continue
			}
			for _, text := range []string{
				c.Input + ";", " " + c.Input, "+" + c.Input, "--" + c.Input, "__" + c.Input,
				strings.Replace(c.Input, "1", "１", 1), strings.Replace(c.Input, "-", "−", 1),
				strings.Replace(c.Input, ".", "._", 1), strings.Replace(c.Input, "0x", "0X", 1),
			} {
				var fault *ast.Error
				if _, err := d.Parse(text); !errors.As(err, &fault) || !strings.HasPrefix(fault.Hint, "write ") {
					continue
				}
				hinted++
				spelling := strings.TrimRight(strings.Fields(fault.Hint)[1], ",;")
				if got, err := d.Eval(spelling); err != nil || got.String() != want.String() {
					t.Errorf("%s: %s is told to %s, which is %v and not %v (%v)", d.Name(), text, fault.Hint, got, want, err)
				}
			}
		}
	}
	if hinted < 1000 {
		t.Errorf("only %d slips got a hint", hinted)
	}
}

func TestAMemberThatStartsLikeASuffixOrAPrefix(t *testing.T) {
	const missing = "a digit is missing after the point"
	checkLessons(t, lookup(t, "grimoire"), []lesson{
		{"5.foo", 3, missing, `if "foo" is a member, put the number in parentheses`},
		{"-1_0.Up", 6, missing, `if "Up" is a member, put the number in parentheses`},
		{"0.x", 3, missing, `if "x" is a member, put the number in parentheses`},
		{"5.f", 3, missing, "write 5.0f"},
	})
	for _, text := range []string{"5.foo", "5.end"} {
		if _, err := lookup(t, "json").Eval(text); err == nil || strings.Contains(err.Error(), "member") {
			t.Errorf("json: %s gives %v", text, err)
		}
	}
}

func TestARefusalsHintKeepsTheUnit(t *testing.T) {
	d := lookup(t, "css").Derive("narrow", func(s *grammar.Spec) {
		s.Refusals = []grammar.Refusal{{Pattern: `em$`, Why: "no relative unit"}, {Pattern: `^\+`, Why: "no plus"}}
	})
	checkLessons(t, d, []lesson{{"+1px", 1, "no plus", "write 1px"}})
	for _, text := range []string{"1rem", "1.5em"} {
		if _, err := d.Eval(text); err == nil || strings.Contains(err.Error(), "write") {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
