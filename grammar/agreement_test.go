package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

func lookup(t testing.TB, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// effort returns how much a test tries: the deep amount under NUMLIT_REAL.
func effort(quick, deep int) int {
	if os.Getenv("NUMLIT_REAL") != "" {
		return deep
	}
	return quick
}

// show puts a result into one comparable text.
func show(v eval.Value, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(v.Type(), " ", v, " ", v.Loss())
}

// checkAgreement holds the compiled path to participle's, and reports whether
// text is a literal.
func checkAgreement(t testing.TB, compiled, interpreted *grammar.Dialect, text string) bool {
	t.Helper()
	accepted := interpreted.Accepts(text)
	checkWays(t, compiled, interpreted, text, accepted)
	if compiled.Accepts(text) != accepted {
		t.Fatalf("%s: participle's verdict on %q is %v, and the automaton's is not", compiled.Name(), text, accepted)
	}
	if !accepted {
		if _, err := compiled.Eval(text); err == nil {
			t.Fatalf("%s: Eval takes %q, which participle rejects", compiled.Name(), text)
		}
		return false
	}
	got, _ := compiled.Parse(text)
	if want, _ := interpreted.Parse(text); got != want {
		t.Fatalf("%s: %q parses as %+v, but by participle as %+v", compiled.Name(), text, got, want)
	}
	if got, want := show(compiled.Eval(text)), show(interpreted.Eval(text)); got != want {
		t.Fatalf("%s: %q is %s, but by participle %s", compiled.Name(), text, got, want)
	}
	return true
}

func checkShortStrings(t *testing.T, d *grammar.Dialect, length int) {
	alphabet, interpreted, accepted := grammar.Alphabet(d), d.Interpreted(), 0
	var extend func(text string, left int)
	extend = func(text string, left int) {
		// Explaining every rejection would take minutes; checkLongStrings does it.
		if d.Accepts(text) || interpreted.Accepts(text) {
			checkAgreement(t, d, interpreted, text)
			accepted++
		}
		for i := 0; left > 0 && i < len(alphabet); i++ {
			extend(text+string(alphabet[i]), left-1)
		}
	}
	if extend("", length); accepted == 0 {
		t.Error("no short string is a literal")
	}
}

func checkLongStrings(t *testing.T, d *grammar.Dialect, count int) {
	random := rand.New(rand.NewPCG(1, 2))
	examples, interpreted, accepted := d.Examples(), d.Interpreted(), 0
	pools := []string{"01", "01", "01234567", "0123456789", "0123456789", "0123456789_", "0123456789abcdefABCDEF", string(grammar.Alphabet(d))}
	for range count {
		text := []rune(examples[random.IntN(len(examples))].Text)
		for range 1 + random.IntN(3) {
			pool, at := []rune(pools[random.IntN(len(pools))]), random.IntN(len(text)+1)
			for range 1 + random.IntN(1<<random.IntN(6)) {
				text = slices.Insert(text, at, pool[random.IntN(len(pool))])
			}
		}
		if checkAgreement(t, d, interpreted, string(text)) {
			accepted++
		}
	}
	if accepted < count/50 {
		t.Errorf("only %d of %d long strings are literals", accepted, count)
	}
}

func TestPathsAgree(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	syntaxes := map[string]bool{}
	for _, d := range dialects.Variants() {
		// Options that keep the syntax have the same automaton.
		language, _, _ := strings.Cut(d.Name(), "+")
		length, count := effort(1, 3), effort(100, 2000)
		if syntax := language + d.EBNF(); !syntaxes[syntax] {
			syntaxes[syntax] = true
			length, count = effort(2, 4), effort(500, 16000)
		}
		t.Run(d.Name(), func(t *testing.T) {
			t.Parallel()
			if err := d.Build(); err != nil {
				t.Fatal(err)
			}
			checkShortStrings(t, d, length)
			checkLongStrings(t, d, count)
		})
	}
}
