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

// forbidBacktracking makes an error final. Participle has no call for that, but
// it gives up when a branch fails more tokens ahead than its lookahead allows.
// So this moves the lexer past the greatest lookahead, into padding.
func forbidBacktracking(lex *lexer.PeekingLexer) {
	read := lex.Range(0, lex.RawCursor())
	padded := &padding{read: read, left: len(read) + participle.MaxLookahead + 1}
	if far, err := lexer.Upgrade(padded); err == nil {
		far.FastForward(lexer.RawCursor(len(read) + participle.MaxLookahead))
		*lex = *far
	}
}

// padding replays the tokens read so far, and then blank ones.
type padding struct {
	read []lexer.Token
	left int
}

func (p *padding) Next() (token lexer.Token, _ error) {
	if p.left--; p.left < 0 {
		return lexer.EOFToken(lexer.Position{}), nil
	} else if len(p.read) > 0 {
		token, p.read = p.read[0], p.read[1:]
	}
	return token, nil
}
