package host

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/rust"
)

// thrice takes each number in two branches that fail before one fits.
type thrice struct {
	Numbers []Number `parser:"( (?= @@ 'a') 'x' | (?= @@ 'b') 'x' | '+'? @@ )*"`
}

func buildThrice(more ...participle.Option) *participle.Parser[thrice] {
	d := rust.New()
	rules := lexer.MustSimple([]lexer.SimpleRule{
		SimpleRule(d),
		{Name: "Mark", Pattern: `[-+abx]`},
		{Name: "blank", Pattern: `\s+`},
	})
	return participle.MustBuild[thrice](append(more, Lexer(d, rules))...)
}

func TestAMappedNumberIsReadAsMapped(t *testing.T) {
	addZero := func(token lexer.Token) (lexer.Token, error) {
		token.Value += "0"
		return token, nil
	}
	got, err := buildThrice(participle.Map(addZero, tokenName)).ParseString("", "1 -2 +3")
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{"10", "-20", "30"} {
		if value := got.Numbers[i].Value(); value.String() != want {
			t.Errorf("got %v, want %s", value, want)
		}
	}
}

// The files have numbers at the same offsets.
func TestParsesAtOnceKeepTheirOwnNumbers(t *testing.T) {
	parser := buildThrice()
	const files = 8
	var lexed, done sync.WaitGroup
	lexed.Add(files)
	done.Add(files)
	for i := range files {
		go func() {
			defer done.Done()
			name := fmt.Sprint("file", i%2)
			want := fmt.Sprint(-10 - i%5)
			source, _ := parser.Lexer().Lex(name, strings.NewReader(strings.Repeat(want+" ", 20)))
			peeking, _ := lexer.Upgrade(source)
			lexed.Done()
			lexed.Wait()
			got, err := parser.ParseFromLexer(peeking)
			if err != nil || len(got.Numbers) != 20 {
				t.Errorf("got %v, %v", got, err)
				return
			}
			for _, n := range got.Numbers {
				if n.Value().String() != want || n.Literal().Pos.Filename != name {
					t.Errorf("%s has %v at %v, want %s", name, n.Value(), n.Literal().Pos, want)
				}
			}
		}()
	}
	done.Wait()
}
