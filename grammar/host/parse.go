package host

import (
	"errors"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

func (h *definition) parseNumber(lex *lexer.PeekingLexer) (Number, error) {
	lit, err := h.parseLiteral(lex)
	if err != nil {
		return nil, err
	}
	value, err := h.types.Eval(lit)
	if err != nil {
		forbidBacktracking(lex)
		return nil, err
	}
	return &number{lit, value}, nil
}

func (h *definition) parseUntyped(lex *lexer.PeekingLexer) (Untyped, error) {
	lit, err := h.parseLiteral(lex)
	if err != nil {
		return nil, err
	}
	return &untyped{lit, &h.types}, nil
}

// parseLiteral takes a number, with the sign that touches it.
func (h *definition) parseLiteral(lex *lexer.PeekingLexer) (ast.Literal, error) {
	start := lex.MakeCheckpoint()
	first := lex.Next()
	sign := ""
	if !h.isNumber(first) {
		second := lex.Next()
		if !h.isNumber(second) || !h.touches(first, second) {
			lex.LoadCheckpoint(start)
			return ast.Literal{}, participle.NextMatch
		}
		sign = first.Value
	}
	lit, err := h.literal(sign+h.spelling(lex), first.Pos)
	switch {
	case sign != "" && errors.Is(err, ast.ErrSyntax):
		// The dialect lacks this sign, so it is the host's, as if a blank came
		// after it. An error would not do: participle keeps what a branch has
		// captured when a struct in it fails.
		lex.LoadCheckpoint(start)
		return lit, participle.NextMatch
	case err != nil:
		forbidBacktracking(lex)
	}
	return lit, err
}

func (h *definition) isNumber(token *lexer.Token) bool {
	return token.Type == h.intType || token.Type == h.floatType
}

// spelling returns the number that was just taken, as it was written.
func (h *definition) spelling(lex *lexer.PeekingLexer) string {
	taken := lex.Range(0, lex.RawCursor())
	last := len(taken) - 1
	if h.plainFields && last > 0 && taken[last-1].Type == h.spellingType {
		return taken[last-1].Value
	}
	return taken[last].Value
}
