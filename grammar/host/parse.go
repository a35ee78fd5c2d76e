package host

import (
	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

func (h *definition) parseNumber(lex *lexer.PeekingLexer) (Number, error) {
	r, err := h.parseLiteral(lex)
	if err != nil {
		return nil, err
	}
	value, err := r.evaluate(h.reader)
	if err != nil {
		forbidBacktracking(lex)
		return nil, err
	}
	return &number{r.literal, value}, nil
}

func (h *definition) parseUntyped(lex *lexer.PeekingLexer) (Untyped, error) {
	r, err := h.parseLiteral(lex)
	if err != nil {
		return nil, err
	}
	return &untyped{r.literal, h.dialect, &h.types}, nil
}

// parseLiteral takes a number, with the sign that touches it.
func (h *definition) parseLiteral(lex *lexer.PeekingLexer) (*reading, error) {
	start := lex.MakeCheckpoint()
	var sign *lexer.Token
	token := lex.Next()
	if !h.isNumber(token) {
		sign = token
		token = lex.Next()
		if !h.isNumber(token) || !h.touches(sign, token) {
			lex.LoadCheckpoint(start)
			return nil, participle.NextMatch
		}
	}
	r, err := h.recall(sign, h.spelling(lex), token.Pos)
	if err != nil {
		forbidBacktracking(lex)
		return nil, err
	}
	if r == nil {
		// The dialect lacks this sign, so it is the host's, as if a blank came
		// after it. An error would not do: participle keeps what a branch has
		// captured when a struct in it fails.
		lex.LoadCheckpoint(start)
		return nil, participle.NextMatch
	}
	return r, nil
}

// recall returns the lexer's reading of a number, with the sign if there is one.
// It is nil if the dialect lacks that sign.
func (h *definition) recall(sign *lexer.Token, text string, pos lexer.Position) (*reading, error) {
	r := h.shelf.find(text, pos)
	switch {
	case r != nil && sign != nil:
		return r.withSign(h, *sign)
	case r != nil:
		return r, nil
	case sign != nil:
		return readSigned(h.reader, *sign, text)
	default:
		return read(h.reader, text, pos)
	}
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
