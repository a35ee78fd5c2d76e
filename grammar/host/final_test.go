package host

import (
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

func afterOneToken(t *testing.T) *lexer.PeekingLexer {
	lex, err := lexer.Upgrade(&padding{left: 3})
	if err != nil {
		t.Fatal(err)
	}
	lex.Next()
	return lex
}

func TestBothWaysPassTheGreatestLookahead(t *testing.T) {
	for _, move := range []func(*lexer.PeekingLexer){forbidBacktracking, moveIntoPadding} {
		lex := afterOneToken(t)
		move(lex)
		if lex.Cursor() <= 1+participle.MaxLookahead {
			t.Errorf("the cursor is only at %d", lex.Cursor())
		}
	}
}

func TestAFinalErrorNeedsNoPadding(t *testing.T) {
	lex := afterOneToken(t)
	forbidBacktracking(lex)
	if lex.RawCursor() != 1 {
		t.Errorf("the lexer moved to token %d", lex.RawCursor())
	}
}
