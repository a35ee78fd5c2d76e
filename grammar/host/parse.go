package host

import (
	"errors"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

// parse takes a number, with the sign that touches it.
func (h *definition) parse(lex *lexer.PeekingLexer) (Number, error) {
	start := lex.MakeCheckpoint()
	first := lex.Next()
	text := first.Value
	if first.Type != h.symbols[tokenName] {
		second := lex.Peek()
		if second.Type != h.symbols[tokenName] || !touches(first, second) {
			lex.LoadCheckpoint(start)
			return nil, participle.NextMatch
		}
		text += second.Value
	}
	n, err := h.read(text, first.Pos)
	switch {
	case errors.Is(err, ast.ErrSyntax):
		// The dialect lacks this sign, but another branch may have it.
		return nil, err
	case err != nil:
		forbidBacktracking(lex)
		return nil, err
	case text != first.Value:
		lex.Next()
	}
	return n, nil
}
