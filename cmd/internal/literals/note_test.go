package literals_test

import (
	"io"
	"math/big"
	"os"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/numlit/numlit/ast"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/cli"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// spied counts how often the spy reads a text.
var spied atomic.Int64

func spy(options ...grammar.Option) *grammar.Dialect {
	type literal struct {
		Custom string `parser:"@(Digits '%')"`
	}
	return grammar.New[literal](grammar.Spec{
		Name:  "spy",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9]+`}, {Name: "Mark", Pattern: `%`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("int", 32)}}, Custom: func(ast.Literal) (*big.Rat, error) {
			spied.Add(1)
			return new(big.Rat), nil
		}},
	}, options...)
}

func TestALanguageIsAskedOnlyForANoteThatIsRead(t *testing.T) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer null.Close()
	for _, c := range []struct {
		args   string
		stderr io.Writer
		asked  bool
	}{
		{"eval -d rhai 1%", new(strings.Builder), true},
		{"eval -d rhai 1%", null, runtime.GOOS == "windows"},
		{"eval -d rhai 1", new(strings.Builder), false},
		{"eval -d rhai --json 1%", new(strings.Builder), false},
		{"check -d rhai -", new(strings.Builder), false},
	} {
		spied.Store(0)
		streams := console.New(strings.NewReader("0x 1%"), io.Discard, c.stderr)
		cli.Run(strings.Fields(c.args), streams, []languages.Language{spy})
		if asked := spied.Load() > 0; asked != c.asked {
			t.Errorf("numlit %s, to a %T: asked is %t", c.args, c.stderr, asked)
		}
	}
}
