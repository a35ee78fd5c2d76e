package host

import (
	"math"
	"reflect"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// forbidBacktracking makes an error final. Participle has no call for that, but
// it gives up when a branch fails more tokens ahead than its lookahead allows.
// So this makes the lexer seem to be past the greatest lookahead.
func forbidBacktracking(lex *lexer.PeekingLexer) {
	if !overstateCursor(lex) {
		moveIntoPadding(lex)
	}
}

// overstateCursor raises the count of tokens taken, which participle compares
// but never indexes with. The field is private, so this declines in a version
// of participle that lacks it.
func overstateCursor(lex *lexer.PeekingLexer) bool {
	const far = math.MaxInt / 2
	moved := lex.MakeCheckpoint()
	cursor := reflect.ValueOf(&moved).Elem().FieldByName("cursor")
	if cursor.Kind() != reflect.Int {
		return false
	}
	*(*int)(cursor.Addr().UnsafePointer()) = far
	if moved.Cursor() != far {
		return false
	}
	lex.LoadCheckpoint(moved)
	return true
}

// moveIntoPadding needs only participle's public calls, but allocates 32 MB.
func moveIntoPadding(lex *lexer.PeekingLexer) {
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
