package cli_test

import (
	"slices"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

type hexLiteral struct {
	Sign     string `parser:"@'-'?"`
	Constant string `parser:"( @'Dozen'"`
	Digits   string `parser:"| @Digits"`
	Prefix   string `parser:"  @'h' )"`
}

// hexLanguage has literals such as FFh and -Dozen, and the option Wide.
func hexLanguage(name, extension string) languages.Language {
	return func(options ...grammar.Option) *grammar.Dialect {
		whole := eval.Signed("word", 16)
		if slices.Contains(options, "Wide") {
			whole = eval.Signed("quad", 64)
		}
		return grammar.New[hexLiteral](grammar.Spec{
			Name:  name,
			Lexer: lexer.Rules{"Root": {{Name: "Mark", Pattern: `[-h]|Dozen`}, {Name: "Digits", Pattern: `[0-9A-F]+`}}},
			Bases: map[string]int{"h": 16},
			Types: eval.Rules{
				Literals:  []eval.Rule{{Form: ast.Integer, Type: whole}, {Form: ast.Float, Type: eval.Float("real", 64)}},
				Constants: map[string]float64{"Dozen": 12},
			},
			Source:  grammar.Source{Extensions: []string{extension}, Lexer: lexer.Rules{"Root": {{Name: "Number"}}}},
			Options: []grammar.Option{"Wide"},
		}, options...)
	}
}

func broken(options ...grammar.Option) *grammar.Dialect {
	return grammar.New[hexLiteral](grammar.Spec{
		Name:   "broken",
		Lexer:  lexer.Rules{"Root": {{Name: "Digits", Pattern: `[0-9`}}},
		Source: grammar.Source{Extensions: []string{".broken"}},
	}, options...)
}

func TestEveryCommandKnowsAUsersLanguage(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"src/a.asm": "10h", "src/b.rhai": "10",
		"asm.jsonl": `{"input":"10h","type":"word","value":"16"}`,
	})
	cmdtest.CheckWith(t, []languages.Language{hexLanguage("asm", ".asm")},
		cmdtest.Call{Args: "eval -d asm -FFh -Dozen", Stdout: "-FFh    word  -255\n-Dozen  real  -12.0\n"},
		cmdtest.Call{Args: "eval -dASM+wide 10000h", Stdout: "10000h  quad  65536\n"},
		cmdtest.Call{Args: "eval -d asm+narrow 1h", Status: 2, Stderr: "…narrow…"},
		cmdtest.Call{Args: "eval -d asm -x 1h", Status: 2, Stderr: "…unknown flag -x…"},
		cmdtest.Call{Args: "eval -d ams 1h", Status: 2, Stderr: `…unknown dialect "ams"; the dialects are wolf, …, asm …`},
		cmdtest.Call{Args: "ast -d asm 10h", Stdout: "…Base: 16,…"},
		cmdtest.Call{Args: "grammar -d asm", Stdout: "…\n  1Fh … 31 …"},
		cmdtest.Call{Args: "dialects", Stdout: "…\nrhai …\nasm … Wide lenient\n"},
		cmdtest.Call{Args: "compare 10h", Stdout: "…\nasm …word …16\n"},
		cmdtest.Call{Args: "convert --from asm --to go 10h", Stdout: "0x10\n"},
		cmdtest.Call{Args: "convert --from go --to asm 0x10", Stdout: "10h\n"},
		cmdtest.Call{Args: "scan src", Stdout: "src/a.asm:1:1: … 16\nsrc/b.rhai:1:1: … 10\n"},
		cmdtest.Call{Args: "check src", Stdout: "…2 literals read in 2 files\n"},
		cmdtest.Call{Args: "conformance --cases asm.jsonl", Stdout: "…\n2 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d asm", Stdout: "…\n2000 passed, 0 failed\n", Stderr: "numlit: asm has no embedded cases, so generated…"},
	)
}

func TestAUsersLanguageReplacesOurs(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.wf": "10h"})
	cmdtest.CheckWith(t, []languages.Language{hexLanguage("rust", ".old"), hexLanguage("rust", ".wf")},
		cmdtest.Call{Args: "eval -d rust 10h", Stdout: "10h  word  16\n"},
		cmdtest.Call{Args: "scan a.wf", Stdout: "a.wf:1:1: … 16\n"},
		cmdtest.Call{Args: "conformance -d rust", Stdout: "…\n2000 passed, 0 failed\n", Stderr: "…no embedded cases…"},
	)
}

func TestABrokenLanguageLeavesTheOthersWorking(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.broken": "1", "b.rhai": "2"})
	fault := broken().Build().Error()
	cmdtest.CheckWith(t, []languages.Language{broken},
		cmdtest.Call{Args: "eval -d broken 1", Status: 2, Stderr: "numlit: …" + fault + "…"},
		cmdtest.Call{Args: "eval -d rhai 1", Stdout: "1 …"},
		cmdtest.Call{Args: "compare 1", Stdout: "…\nrhai …i64 …\nbroken …does not build: " + fault + "\n"},
		cmdtest.Call{Args: "dialects", Stdout: "…\nbroken …", Stderr: "numlit: warning: " + fault + "\n"},
		cmdtest.Call{Args: "conformance --generate 3", Status: 2, Stdout: "…\nrhai … passed, 0 failed\n", Stderr: "numlit: " + fault + "\n"},
		cmdtest.Call{Args: "scan .", Status: 2, Stdout: "b.rhai:1:1: …", Stderr: "numlit: " + fault + "\n"},
	)
	cmdtest.CheckWith(t, []languages.Language{nil}, cmdtest.Call{Args: "dialects", Status: 2, Stderr: "…language 1 of cmd.Main is nil…"})
}
