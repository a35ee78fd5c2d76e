package host

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/prefixes"
	"github.com/numlit/numlit/grammar/internal/relex"
)

// definition is the host's lexer, with a dialect to read its numbers.
type definition struct {
	dialect *grammar.Dialect
	rules   *relex.Rules
	symbols map[string]lexer.TokenType
}

func (h *definition) Symbols() map[string]lexer.TokenType { return h.symbols }

func (h *definition) Lex(filename string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return h.LexString(filename, string(text))
}

func (h *definition) LexString(filename, text string) (lexer.Lexer, error) {
	l := &tokens{definition: h, pos: lexer.Position{Filename: filename, Line: 1, Column: 1}}
	l.parseAt = prefixes.Of(h.dialect, text)
	l.source = h.rules.Lex(text, l.unsignedLength)
	return l, nil
}

// read evaluates a literal that starts at pos in the host's file.
func (h *definition) read(text string, pos lexer.Position) (*number, error) {
	lit, err := h.dialect.Parse(text)
	if fault := (*ast.Error)(nil); errors.As(err, &fault) {
		return nil, fault.Within(pos)
	}
	lit.Pos = pos
	v, err := h.dialect.EvalLiteral(lit)
	if err != nil {
		return nil, err
	}
	return &number{lit, v}, nil
}

type tokens struct {
	*definition
	source   *relex.Lexer
	parseAt  prefixes.Parser
	pos      lexer.Position
	previous lexer.Token
}

// unsignedLength leaves a sign to the host's rules, as only its grammar knows
// whether that is unary. It also leaves the second point of a range.
func (l *tokens) unsignedLength() int {
	before, rest := l.source.Text[:l.source.Offset], l.source.Text[l.source.Offset:]
	if isSign(rest[:1]) || rest[0] == '.' && strings.HasSuffix(before, ".") {
		return 0
	}
	_, n, _ := l.parseAt(l.source.Offset) // Next reports a malformed number
	return n
}

func isSign(text string) bool { return text == "-" || text == "+" }

func touches(sign, number *lexer.Token) bool {
	return isSign(sign.Value) && sign.Pos.Offset+1 == number.Pos.Offset
}

func (l *tokens) Next() (lexer.Token, error) {
	for source := l.source; source.Offset < len(source.Text); {
		start := source.Offset
		rule := source.Next()
		if rule == nil && source.Top().HasNumber {
			// A host with no token for a sign still has signed numbers.
			_, n, _ := l.parseAt(start)
			source.Offset, rule = start+n, &relex.Rule{Rule: lexer.Rule{Name: tokenName}, Number: true}
		}
		if source.Offset == start {
			return lexer.Token{}, &lexer.Error{Pos: l.pos, Msg: fmt.Sprintf("lexer: invalid input text %.16q", source.Text[start:])}
		}
		token := lexer.Token{Type: l.symbols[rule.Name], Value: source.Text[start:source.Offset], Pos: l.pos}
		if l.pos.Advance(token.Value); rule.Dropped {
			continue
		}
		var err error
		if rule.Number {
			err = l.check(&token)
		}
		l.previous = token
		return token, err
	}
	return lexer.EOFToken(l.pos), nil
}

// check reports a fault that does not depend on whether a sign joins the number.
// Participle hands a lexer's error straight to its caller.
func (l *tokens) check(token *lexer.Token) error {
	_, err := l.read(token.Value, token.Pos)
	if errors.Is(err, ast.ErrOverflow) && touches(&l.previous, token) {
		return nil
	}
	return err
}
