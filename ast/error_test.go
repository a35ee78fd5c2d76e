package ast_test

import (
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

func TestWithinPlacesAnErrorWithoutAPositionAtTheStart(t *testing.T) {
	start := lexer.Position{Filename: "a.rhai", Offset: 40, Line: 5, Column: 9}
	placed := (&ast.Error{Kind: ast.ErrOverflow}).Within(start)
	if placed.Pos != start || placed.End != start {
		t.Errorf("got %v to %v, want %v", placed.Pos, placed.End, start)
	}
}

func TestWithinEndsAnErrorWithoutAnEndAtItsPosition(t *testing.T) {
	local := &ast.Error{Pos: lexer.Position{Offset: 2, Line: 1, Column: 3}}
	placed := local.Within(lexer.Position{Offset: 40, Line: 5, Column: 9})
	want := lexer.Position{Offset: 42, Line: 5, Column: 11}
	if placed.Pos != want || placed.End != want {
		t.Errorf("got %v to %v, want %v", placed.Pos, placed.End, want)
	}
}
