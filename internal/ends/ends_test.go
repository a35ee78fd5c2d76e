package ends

import (
	"math/rand/v2"
	"testing"

	"github.com/numlit/numlit/internal/dfa"
)

var patterns = []string{``, `1`, `\.`, `^1`, `\w+`, `1\.`, `e$`, `\b`, `é|e1`, `(?i)E\d*`, `^\d+\.`, `\B1`, `$`}

func randomText(random *rand.Rand, least int) (text string) {
	characters := []string{"1", ".", "e", " ", "é"}
	for range least + random.IntN(3) {
		text += characters[random.IntN(len(characters))]
	}
	return text
}

func mustCompile(t *testing.T, rules ...Rule) *Table {
	t.Helper()
	table, err := Compile(rules, Words{Separator: '_'})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestASureEndIsOneThatTheRulesGive(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	sure := 0
	for range 60 {
		rules := make([]Rule, 3)
		for i := range rules {
			rules[i].Literal = patterns[random.IntN(len(patterns))]
			rules[i].Next = patterns[random.IntN(len(patterns))]
			rules[i].Verdict = []Verdict{Here, NoLiteral}[random.IntN(2)]
		}
		table := mustCompile(t, rules...)
		for range 300 {
			literal := randomText(random, 1)
			text := literal + randomText(random, 0)
			end := len(literal)
			if !table.Sure(text, end) {
				continue
			}
			sure++
			if got := table.extentByRules(text, Reach{end, end, end}, new(dfa.SidesMemo)); got != end {
				t.Fatalf("%+v end %q at %d, but the table says %d", rules, text, got, end)
			}
		}
	}
	if sure < 1000 {
		t.Errorf("only %d ends were sure", sure)
	}
}

func TestCommonEndsAreSure(t *testing.T) {
	table := mustCompile(t)
	for _, text := range []string{"1", "1 ", "1,", "1)", "1;", "1+", "1\n", "f]", ".;"} {
		if !table.Sure(text, 1) {
			t.Errorf("%q needs the rules", text)
		}
	}
}
