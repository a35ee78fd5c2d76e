package describe

import (
	"testing"

	"github.com/numlit/numlit/eval"
)

func TestTypesThatLookAlikeAreListedOnce(t *testing.T) {
	float := eval.Float("float", 64)
	rules := eval.Rules{Literals: []eval.Rule{{Type: float}, {Type: float.WithoutNegativeZero()}}}
	rows := typeRows(rules)
	if len(rows) != 1 {
		t.Errorf("got the rows %q, want one", rows)
	}
}
