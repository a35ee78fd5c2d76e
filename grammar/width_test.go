package grammar_test

import (
	"errors"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

func TestBadDigitIsNotSoughtInTheWidth(t *testing.T) {
	type sized struct {
		Width  string `parser:"@D M"`
		Digits string `parser:"@D"`
	}
	s := spec(`D=[0-9]+ M='`, eval.Rule{Type: eval.Signed("int", 32)})
	s.Bases = map[string]int{"0": 8}
	_, err := grammar.New[sized](s).Parse("8'08")
	var fault *ast.Error
	if !errors.As(err, &fault) || fault.Code != ast.CodeBadDigit || fault.Pos.Offset != 3 {
		t.Errorf("got %v, want a bad digit at offset 3", err)
	}
}

// Until the mark comes, a width or a base cannot be told from digits.
func TestALeadingZeroIsAPrefixOnlyOfTheDigits(t *testing.T) {
	type marked struct {
		Width  string `parser:"( @D Tick"`
		Base   string `parser:"| @D Hash )?"`
		Digits string `parser:"@D"`
	}
	s := spec(`D=[0-9]+ Tick=' Hash=#`, eval.Rule{Type: eval.Signed("int", 32)})
	s.Bases = map[string]int{"0": 8}
	d := grammar.New[marked](s)
	for text, want := range map[string]string{"010": "8", "9'010": "8", "09'10": "10", "09'010": "8", "10#010": "10", "010#11": "11"} {
		if v, err := d.Eval(text); err != nil || v.String() != want {
			t.Errorf("%s gives %v, %v; want %s", text, v, err, want)
		}
	}
}
