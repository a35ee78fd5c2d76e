package describe_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/cli"
	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// declare makes the language "mine", whose tokens are digits and the given marks.
func declare[G any](marks string, spec grammar.Spec) languages.Language {
	digits := `[0-9]+`
	if spec.Bases != nil {
		digits = `[0-9A-F]+`
	}
	spec.Name = "mine"
	spec.Lexer = lexer.Rules{"Root": {{Name: "Mark", Pattern: marks}, {Name: "Digits", Pattern: digits}}}
	return func(options ...grammar.Option) *grammar.Dialect { return grammar.New[G](spec, options...) }
}

func integersOf(bits int) eval.Rules {
	return eval.Rules{Literals: []eval.Rule{{Type: eval.Signed("int", bits)}}}
}

// checkEnd compares the end of what "numlit grammar" prints, but for its alignment.
func checkEnd(t *testing.T, mine languages.Language, want ...string) {
	t.Helper()
	var output strings.Builder
	status := cli.Run([]string{"grammar", "-d", "mine"}, console.New(nil, &output, &output), []languages.Language{mine})
	got := regexp.MustCompile(`(?m)^ +| ( )+`).ReplaceAllString(output.String(), "$1")
	if status != 0 || !strings.HasSuffix(got, "\n"+strings.Join(want, "\n")+"\n") {
		t.Errorf("status %d:\n%s\nwant it to end in:\n%s", status, &output, strings.Join(want, "\n"))
	}
}

func TestExamplesTellBasesAndExponents(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{
		Args:   "grammar -d go",
		Stdout: "…\n  017i … 17.0 …\n  017 … 15 … -017 … -15\n…  12.5e2 … 1250.0 … -12.5e-2 … -0.125 … i\n…\n  0x1F.8p2 … 126.0 …",
	})
}

func TestSuffixesMergeOnlyIfTheyMeanTheSame(t *testing.T) {
	type suffixed struct {
		Digits string `parser:"@Digits"`
		Suffix string `parser:"@Mark"`
	}
	types := eval.Rules{Literals: []eval.Rule{
		{Suffixes: []string{"ul", "lu", "UL"}, Type: eval.Unsigned("ulong", 64)},
		{Suffixes: []string{"m"}, Type: eval.Signed("small", 8)},
		{Suffixes: []string{"M"}, Type: eval.Signed("large", 64)},
	}}
	checkEnd(t, declare[suffixed](`ul|lu|UL|m|M`, grammar.Spec{Types: types}),
		"EXAMPLE TYPE VALUE LIKEWISE",
		"17m small 17",
		"17M large 17",
		"17ul ulong 17 lu UL",
		"017m small 17 M ul lu UL")
}

func TestBasesMergeOnlyIfTheirNumeralsAreRight(t *testing.T) {
	type based struct {
		Prefix string `parser:"@Mark"`
		Digits string `parser:"@Digits"`
	}
	bases := map[string]int{"#8#": 8, "#9#": 9, "#10#": 10, "#16#": 16, "#12#": 11}
	checkEnd(t, declare[based](`#(8|9|10|12|16)#`, grammar.Spec{Types: integersOf(32), Bases: bases}),
		"EXAMPLE TYPE VALUE LIKEWISE",
		"#12#17 int 18",
		"#16#1F int 31 bases 8 9 10 16")
}

func TestWrittenBasesShareARow(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{Args: "grammar -d erlang", Stdout: "…\n  16#1F … 31 … bases 2 to 36\n…"})
}

func TestGrammarShowsRefusals(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{Args: "grammar -d starlark", Stdout: "…\nRefused, …  _      digits take no separator\n…"})
}

func TestOneRowStandsForAnOpenSuffix(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{Args: "grammar -d cpp", Stdout: "…  17l …  L z Z\n  17a …  (any suffix)\n  17ul …"})
}
