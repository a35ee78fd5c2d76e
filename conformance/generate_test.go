package conformance_test

import (
	"errors"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/internal/loads"
	"github.com/numlit/numlit/internal/speller"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

func TestGenerateFindsTheEdges(t *testing.T) {
	t.Parallel()
	for name, wanted := range map[string][]string{
		"c":          {"unsigned int 4294967295", "long 2147483648", "_Float16 65504.0", "_Float16 6e-08", "long double 4e-4951", "_Float128 6e-4966"},
		"lua":        {"integer 9223372036854775807", "float 9.223372036854776e+18"},
		"erlang":     {"integer 18446744073709551616"},
		"ada":        {"universal_integer 18446744073709551616", "universal_real 9007199254740992"},
		"kubernetes": {"quantity 9223372036854775807", "quantity 0.000000001"},
	} {
		if (name == "c" || name == "ada") && os.Getenv("NUMLIT_REAL") == "" {
			continue // their edges have thousands of digits
		}
		var got []string
		for _, c := range must(conformance.Generate(must(dialects.Lookup(name)), 6000, 1)) {
			got = append(got, c.Type+" "+strings.TrimPrefix(c.Value, "-"))
			if len(c.Value) > 10_000 {
				t.Errorf("%s: %.40s has a value of %d bytes", name, c.Input, len(c.Value))
			}
		}
		for _, want := range wanted {
			if !slices.Contains(got, want) {
				t.Errorf("%s: no case is the %s", name, want)
			}
		}
	}
}

func TestGenerateKnowsWidthsScalesAndAnotherMinus(t *testing.T) {
	type literal struct {
		Sign   string `parser:"@'~'?"`
		Width  string `parser:"@Digits '#'"`
		Digits string `parser:"@Digits"`
		Suffix string `parser:"@'k'?"`
	}
	d := grammar.New[literal](grammar.Spec{
		Name:  "sized",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Mark", Pattern: `[~#k]`}}},
		Minus: '~',
		Types: eval.Rules{
			Literals: []eval.Rule{{Form: ast.Integer, Suffixes: []string{"", "k"}, Type: eval.Signed("int", 32)}},
			Scales:   map[string]*big.Rat{"k": big.NewRat(1000, 1)},
		},
	})
	cases := must(conformance.Generate(d, 3000, 1))
	for _, input := range []string{"8#127", "8#128", "~8#128", "~8#129", "16#32k", "16#33k"} {
		if !slices.ContainsFunc(cases, func(c conformance.Record) bool { return c.Input == input }) {
			t.Errorf("%s is no case", input)
		}
	}
}

func TestGenerate(t *testing.T) {
	for _, d := range loads.Some(dialects.All()) {
		cases := must(conformance.Generate(d, 600, 7))
		const few = 60
		if !slices.Equal(cases[:few], must(conformance.Generate(d, few, 7))) || slices.Equal(cases[:few], must(conformance.Generate(d, few, 8))) {
			t.Errorf("%s: the seed does not decide the cases", d.Name())
		}
		counts := map[string]int{}
		for _, c := range cases {
			counts[c.Error]++
		}
		canOverflow := slices.ContainsFunc(d.Examples(), func(e ast.Literal) bool {
			_, err := d.Eval(speller.Respell(e, strings.Repeat("1", 400), e.Fraction, e.Exponent))
			return errors.Is(err, ast.ErrOverflow)
		})
		if len(cases) != 600 || counts[""] < 150 || counts["syntax"] < 100 || canOverflow && counts["overflow"] == 0 {
			t.Errorf("%s: %d cases, with the errors %v", d.Name(), len(cases), counts)
		}
	}
}
