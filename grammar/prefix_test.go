package grammar_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
)

// In each text, a | stands after a literal, and a ! after a malformed number.
func checkPrefixes(t *testing.T, d *grammar.Dialect, texts ...string) {
	t.Helper()
	for _, marked := range texts {
		want := strings.IndexAny(marked, "|!")
		text := marked[:want] + marked[want+1:]
		lit, n, err := d.ParsePrefix(text)
		var fault *ast.Error
		switch malformed := marked[want] == '!'; {
		case n != want:
			t.Errorf("%s: took %q of %q", d.Name(), text[:n], marked)
		case malformed != errors.As(err, &fault), (n == 0) != errors.Is(err, grammar.ErrNoLiteral), err == nil && lit.Text != text[:n]:
			t.Errorf("%s: %q gives %+v, %v", d.Name(), marked, lit, err)
		}
	}
}

func TestParsePrefixInExpressions(t *testing.T) {
	for dialect, texts := range map[string][]string{
		"rhai": {
			"42|", "-1|-1", "0|..10", "1.5|..2", "42|.abs()", "42|.exp()", "42|._x", "42.|", "42.|;", "1.5|.abs()", "010|,5", "0x1e|+5", "1e+5|+5",
			"0b12!;", "1e+! 1", "123._456!)", "123.e-10! ", "1.2.3!", "12abc!.x", "0x1.8!", "0x!..1", "-1é! ", "1２!",
			"|", "|x1", "|_1", "|-x", "|--1", "|.5", "| 1",
		},
		"rhai+no_float": {"1.5!", "42|.;", "1e-5!", "0|..1", "1|.abs()"},
		"wolf": {
			"tau|)", "`1e+3`|x", "100|.foo", "0xA|.foo", "0xABC.DEF| ", "1.2|.3", "5|. ",
			"|taut", "|360_degrees", "|0b12", "|1.5x", "|1.23e+45", "|`1.23e45`", "|`vector 3`", "|`12",
		},
		"grimoire":   {".25f|*", "0b|;", "1|.f", "1|.;", "1e+5!", "1_!+1", ".5x!", "|.x", "|..5"},
		"javascript": {"1.e5|+", "1n|;", "017! ", "|Infinity"},
		"toml":       {"inf|,", "|info", "-0x1!"},
	} {
		checkPrefixes(t, lookup(t, dialect).InExpressions(), texts...)
	}
}

func TestParsePrefixInUsersDialects(t *testing.T) {
	d := grammar.New[prefixed](with(spec(`P=\$|16# D=[0-9a-f]+`, integers), func(s *grammar.Spec) { s.Bases = map[string]int{"$": 16, "16#": 16} }))
	checkPrefixes(t, d, "$ff|;", "$fg!;", "16#f|)", "16#fg!", "16|#", "|a = 1", "|$x", "1f!")

	type based struct {
		Prefix string `parser:"@P"`
		Digits string `parser:"@D '#'"`
	}
	type ada struct {
		Based  *based `parser:"  @@"`
		Digits string `parser:"| @D"`
	}
	d = grammar.New[ada](with(spec(`P=16# D=[0-9A-F]+ M=#`, integers), func(s *grammar.Spec) { s.Bases = map[string]int{"16#": 16} }))
	checkPrefixes(t, d, "16#FF#|;", "16#FF!;", "16#FG!#")
}
