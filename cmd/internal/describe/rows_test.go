package describe

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/julia"
	"github.com/numlit/numlit/internal/compile"
)

func TestLongNumbersAreAbridged(t *testing.T) {
	const leastI128 = "-170141183460469231731687303715884105728"
	for number, want := range map[string]string{
		leastI128:                                leastI128,
		"-1" + strings.Repeat("0", 75) + "7":     "-100000000000000…0000000007 (77 digits)",
		"1." + strings.Repeat("2", 60) + "e4932": "1.22222222222222…22222e4932",
	} {
		got := abridgeNumber(number)
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEveryBuiltInShapeIsWorked(t *testing.T) {
	for _, d := range dialects.All() {
		p, err := compile.Of(d)
		if err != nil {
			t.Fatal(err)
		}
		shown := map[shape]bool{}
		for _, row := range shapeRows(p) {
			shown[row.shape] = true
		}
		for _, example := range d.Examples() {
			if !shown[shapeOf(example)] {
				t.Errorf("%s: no row has the shape of %s", d.Name(), example.Text)
			}
		}
	}
}

func TestARuleChosenByAPatternHasARow(t *testing.T) {
	p, err := compile.Of(julia.New())
	if err != nil {
		t.Fatal(err)
	}
	types := map[string]string{}
	for _, row := range shownRows(p) {
		types[row.signed.Text] = row.signed.typeName
	}
	for text, want := range map[string]string{"-0x1F": "UInt8", "-0x01F": "UInt16", "-12e-2": "Float64", "-12f-2": "Float32"} {
		if types[text] != want {
			t.Errorf("%s is shown as %q, want %s", text, types[text], want)
		}
	}
}

func TestTypesThatLookAlikeAreListedOnce(t *testing.T) {
	float := eval.Float("float", 64)
	rules := eval.Rules{Literals: []eval.Rule{{Type: float}, {Type: float.WithoutNegativeZero()}}}
	rows := typeRows(rules)
	if len(rows) != 1 {
		t.Errorf("got the rows %v, want one", rows)
	}
}
