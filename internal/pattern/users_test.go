package pattern_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/python"
)

// number has every part that bears on the check of digits.
type number struct {
	Sign     string `parser:"@'-'?"`
	Prefix   string `parser:"@Prefix?"`
	Digits   string `parser:"@Digits"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @Digits )?"`
	Suffix   string `parser:"@Unit?"`
}

type based struct {
	Base   string `parser:"@Digits '#'"`
	Digits string `parser:"@Digits"`
}

// postfix has its prefix last, as in 0FFh, and lastBase its written base.
type postfix struct {
	Digits string `parser:"@Digits"`
	Prefix string `parser:"@Prefix?"`
}

type lastBase struct {
	Digits string `parser:"@Digits '#'"`
	Base   string `parser:"@Digits"`
}

func specOf(digits, unit string) grammar.Spec {
	return grammar.Spec{
		Name: "test",
		Lexer: lexer.Rules{"Root": {
			{Name: "Prefix", Pattern: `0?[xq]`},
			{Name: "Digits", Pattern: digits},
			{Name: "Mark", Pattern: `[-.#]`},
			{Name: "Unit", Pattern: unit},
		}},
		Types: eval.Rules{Literals: []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Type: eval.Float("float", 64)},
			{OpenSuffix: true, Type: eval.Float("float", 64)},
		}},
		Bases: map[string]int{"0x": 16, "x": 16, "0q": 4, "q": 4},
	}
}

func oneOf[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

func randomPattern(random *rand.Rand, depth int, atoms ...string) string {
	if depth == 0 {
		return oneOf(random, atoms...)
	}
	form := oneOf(random, "%s%s", "%s%s", "(?:%s|%s)", "%s(?:%s)?", "%s(?:%s)*", "(?:%s)*%s", "(?:%s%s)+", "%s(?:%s){0,3}")
	return fmt.Sprintf(form, randomPattern(random, random.IntN(depth), atoms...), randomPattern(random, depth-1, atoms...))
}

func randomDialect(random *rand.Rand) *grammar.Dialect {
	digits := randomPattern(random, 1+random.IntN(3), "0", "[01]", "[0-7]", "[0-9]", "[0-9]", "[0-9a-f]", "_?[0-9]", "[1-9]_*")
	spec := specOf(digits, randomPattern(random, random.IntN(3), "u", "[uv]", "[u-w]", "%", `\^`, `[\]/]`, "µ", "[α-ω]"))
	if random.IntN(2) == 0 {
		spec.Bases["0"] = oneOf(random, 2, 8)
	}
	for range random.IntN(3) {
		refused := oneOf(random, "", "^") + randomPattern(random, 1, "0", "1", "[2-9]", "_", `\.`, "u") + oneOf(random, "", "$")
		spec.Refusals = append(spec.Refusals, grammar.Refusal{Pattern: refused, Why: "it is refused"})
	}
	kind := random.IntN(6)
	if kind < 3 {
		return grammar.New[number](spec)
	}
	spec.Types.Literals = spec.Types.Literals[:1]
	if kind == 3 {
		return grammar.New[postfix](spec)
	}
	spec.Bases, spec.GreatestBase = nil, oneOf(random, 3, 12)
	if kind == 4 {
		return grammar.New[based](spec)
	}
	return grammar.New[lastBase](spec)
}

func TestRandomDeclarationsAreProved(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	t.Parallel()
	seeds, exact := uint64(40), 0
	if isReal() {
		seeds = 500
	}
	for seed := range seeds {
		d := randomDialect(rand.New(rand.NewPCG(seed, 21)))
		if d.Build() != nil {
			continue
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			_, inexact := checkPattern(t, d)
			if inexact == "" {
				exact++
			}
		})
	}
	t.Logf("%d of %d declarations have an exact pattern", exact, seeds)
	if exact < int(seeds)/4 {
		t.Error("that is too few")
	}
}

func TestUsersPatterns(t *testing.T) {
	t.Parallel()
	whole := func(digits string) *grammar.Dialect {
		spec := specOf(digits, "u")
		spec.Lexer["Root"][0].Pattern = "h"
		spec.Bases = map[string]int{"h": 16}
		spec.Types.Literals = spec.Types.Literals[:1]
		return grammar.New[postfix](spec)
	}
	refusing := func(refused string) *grammar.Dialect {
		return python.New().Derive("derived", func(s *grammar.Spec) {
			s.Refusals = append(s.Refusals, grammar.Refusal{Pattern: refused, Why: "it is refused"})
		})
	}
	fewBases := specOf(`[0-9]+`, "u")
	fewBases.Bases, fewBases.GreatestBase, fewBases.Types.Literals = nil, 3, fewBases.Types.Literals[:1]
	octal := specOf(`(_?[0-9])+`, "u") // whose zero does not lead after a separator
	octal.Bases["0"] = 8
	for _, c := range []struct {
		d             *grammar.Dialect
		want, inexact string
	}{
		{d: whole(`[0-9][0-9a-f]*`), want: `[0-9][0-9a-f]*h|[0-9]+`},
		{d: whole(`[0-9]{1,80}`), want: `[0-9]{1,80}h?`},
		{d: whole(`[01](_?[01]){0,15}`), want: `[01](?:_?[01]){0,15}h?`},
		{d: grammar.New[number](octal)},
		{d: refusing(`[^-0-9]`), want: `[1-9][0-9]*|0+`},
		{d: grammar.New[based](fewBases), want: `0*(?:2#[01]+|3#[0-2]+)`},
		{d: grammar.New[number](specOf(`[0-9]+`, `\pL+`)), inexact: "beyond ASCII"},
		{d: grammar.New[number](specOf(`[0-9]+`, `[𝐀-𝐙]`)), inexact: "beyond ASCII"},
		{d: refusing(`1.{5}$`), inexact: "too large"},
	} {
		got, inexact := checkPattern(t, c.d)
		if c.want != "" && len(got) > len(c.want)*3/2 || !strings.Contains(inexact, c.inexact) || c.inexact == "" && inexact != "" {
			t.Errorf("got %s (%q), want %s (%q)", got, inexact, c.want, c.inexact)
		}
		if c.want == "" {
			continue
		}
		if extra, missed := differences(t, compileRegexp(t, anchored(got)), compileRegexp(t, anchored(c.want))); extra != nil || missed != nil {
			t.Errorf("%s differs from %s", got, c.want)
		}
	}
}
