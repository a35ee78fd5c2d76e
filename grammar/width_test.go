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
