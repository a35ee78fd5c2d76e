package yaml11_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/yaml11"
)

func TestBase60IsExact(t *testing.T) {
	d := yaml11.New()
	random := rand.New(rand.NewSource(1))
	for range 300 {
		first := 1 + random.Int63n(1000)
		text := fmt.Sprint(first)
		want := big.NewRat(first, 1)
		for range 1 + random.Intn(100) {
			group := random.Int63n(60)
			text += fmt.Sprintf(":%0*d", 1+random.Intn(2), group)
			want.Mul(want, big.NewRat(60, 1))
			want.Add(want, big.NewRat(group, 1))
		}
		thousandths := random.Int63n(1000)
		text += fmt.Sprintf("._%03d", thousandths)
		want.Add(want, big.NewRat(thousandths, 1000))

		got, err := d.EvalAs(text, eval.Rational("exact"))
		if err != nil || got.String() != want.RatString() {
			t.Fatalf("%s is %v, %v; want %s", text, got, err, want.RatString())
		}
	}
}

func TestWrongBase60BuiltByHandIsRefused(t *testing.T) {
	d := yaml11.New()
	for _, lit := range []ast.Literal{
		{Digits: "1", Custom: ":60"},
		{Digits: "1", Custom: "30"},
		{Digits: "1", Custom: ":"},
		{Digits: "-1", Custom: ":30"},
		{Digits: "1", Custom: ":30", Point: true, Fraction: "f"},
		{Digits: "1", Custom: ":30", Exponent: "+1"},
	} {
		_, err := d.EvalLiteral(lit)
		if !errors.Is(err, ast.ErrSyntax) {
			t.Errorf("%+v gives %v, want a syntax error", lit, err)
		}
	}
}

func BenchmarkBase60(b *testing.B) {
	const half = ast.MaxLength / 2
	d := yaml11.New()
	for name, text := range map[string]string{
		"short":         "190:20:30",
		"most groups":   "19" + strings.Repeat(":7", half-1),
		"longest first": strings.Repeat("7", ast.MaxLength-3) + ":30",
		"longest float": "1:30." + strings.Repeat("1234567", ast.MaxLength/7-1),
	} {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				_, err := d.Eval(text)
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
