package host

import (
	"math/bits"
	"sync/atomic"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// forbidBacktracking makes an error final. Participle has no call for that, but
// it gives up when a branch fails more tokens ahead than its lookahead allows.
// So this swaps in a lexer that has ended past the greatest lookahead.
func forbidBacktracking(lex *lexer.PeekingLexer) {
	*lex = *endedPast(int(lex.RawCursor()) + participle.MaxLookahead)
}

// A lexer can only get far by holding that many tokens, which take megabytes. One
// that has ended never changes, so all errors share it, up to maxShared tokens.
// Beyond that it costs about as much as the file's own tokens do.
var shared atomic.Pointer[lexer.PeekingLexer]

const maxShared = 1 << 18

// endedPast returns a lexer that has taken all its tokens, and more than count.
func endedPast(count int) *lexer.PeekingLexer {
	ended := shared.Load()
	if ended != nil && ended.Cursor() > count {
		return ended
	}
	length := count + 1
	if length <= maxShared {
		length = 1 << bits.Len(uint(count))
	}
	ended, _ = lexer.Upgrade(&padding{left: length}) // padding has no errors
	ended.FastForward(lexer.RawCursor(length))
	if length <= maxShared {
		shared.Store(ended)
	}
	return ended
}

// padding is a run of blank tokens.
type padding struct{ left int }

func (p *padding) Next() (lexer.Token, error) {
	if p.left == 0 {
		return lexer.EOFToken(lexer.Position{}), nil
	}
	p.left--
	return lexer.Token{}, nil
}
