package host

import (
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

func TestAFinalErrorPassesTheGreatestLookahead(t *testing.T) {
	for _, taken := range []int{1, 40_000, 2, maxShared - participle.MaxLookahead} {
		lex, err := lexer.Upgrade(&padding{left: taken})
		if err != nil {
			t.Fatal(err)
		}
		lex.FastForward(lexer.RawCursor(taken))
		forbidBacktracking(lex)
		if lex.Cursor() <= taken+participle.MaxLookahead || !lex.Peek().EOF() {
			t.Errorf("after %d tokens the cursor is at %d, before %#v", taken, lex.Cursor(), lex.Peek())
		}
	}
}

func TestFinalErrorsShareTheirPadding(t *testing.T) {
	allocations := testing.AllocsPerRun(10, func() {
		forbidBacktracking(&lexer.PeekingLexer{})
	})
	if allocations != 0 {
		t.Errorf("each error allocates %v times", allocations)
	}
}
