package ast_test

import (
	"errors"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

func TestErrorWithinAFile(t *testing.T) {
	local := &ast.Error{
		Kind: ast.ErrSyntax,
		Pos:  lexer.Position{Offset: 4, Line: 1, Column: 5},
		End:  lexer.Position{Offset: 5, Line: 1, Column: 6},
		Msg:  "cause",
		Hint: "way out",
	}
	var err participle.Error = local.Within(lexer.Position{Filename: "a.rhai", Offset: 30, Line: 3, Column: 11})
	if got, want := err.Error(), "a.rhai:3:15: syntax: cause; hint: way out"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if err.Position().Offset != 34 || err.Message() != "cause" || local.Pos.Line != 1 {
		t.Errorf("got %#v from %#v", err, local)
	}
	if !errors.Is(err, ast.ErrSyntax) || errors.Is(err, ast.ErrOverflow) {
		t.Errorf("%v has the wrong kind", err)
	}
}

func TestForm(t *testing.T) {
	for lit, want := range map[ast.Literal]ast.Form{
		{Digits: "1", Suffix: "f32"}: ast.PlainInteger,
		{Prefix: "0x", Digits: "1"}:  ast.PrefixedInteger,
		{Digits: "1", Point: true}:   ast.Float,
		{Fraction: "5"}:              ast.Float,
		{Digits: "1", Exponent: "3"}: ast.Float,
		{Constant: "inf"}:            ast.Float,
	} {
		if got := lit.Form(); got != want {
			t.Errorf("%+v has form %d, want %d", lit, got, want)
		}
	}
}
