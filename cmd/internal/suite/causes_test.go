package suite_test

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func output(args string, more ...string) string {
	var out strings.Builder
	cmdtest.Run(append(strings.Fields(args), more...), nil, &out, io.Discard)
	return out.String()
}

func planted(t *testing.T, words string) []string {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return append([]string{"--", self, "planted"}, strings.Fields(words)...)
}

func TestReportFitsAScreen(t *testing.T) {
	t.Parallel()
	report := output("conformance -d rhai --generate 3000", planted(t, "rhai point minus seven")...)
	const want = "FAIL rhai (adapter): a literal gets the wrong value…(1 case…\n  case: 9223372036854775807…" +
		"rejected with a syntax error when it has a point with no digit after it…--all…"
	if !cmdtest.Matches(report, want) || strings.Count(report, "\n") > 60 || strings.Contains(report, "Try") {
		t.Errorf("got\n%s", report)
	}
}

func TestOneFaultDoesNotBlurAnother(t *testing.T) {
	t.Parallel()
	// Rust gives no integer Rhai's type, so none passes.
	report := output("conformance -d rhai --generate 300", planted(t, "rust")...)
	if !strings.Contains(report, "rejected with a syntax error when it has the sign + (") ||
		strings.Contains(report, "rejected with a syntax error when it has the form of an integer (") {
		t.Errorf("got\n%s", report)
	}
}

func TestAllPrintsEveryFailure(t *testing.T) {
	t.Parallel()
	report := output("conformance -d rhai --all --generate 300", planted(t, "rhai point minus seven")...)
	shown := strings.Count(report, "\n  want: ")
	if shown < 3 || !strings.HasSuffix(report, ", "+strconv.Itoa(shown)+" failed\n") {
		t.Errorf("got\n%s", report)
	}
}

func TestAdvice(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ dialect, adapter, want string }{
		{"rhai", "rhai+lenient", "Try -d rhai+lenient:"},
		{"rhai+lenient", "rhai", "Try -d rhai:"},
		{"json --generate 300", "json evaluates", "Try --loose"},
	} {
		report := output("conformance -d "+c.dialect, planted(t, c.adapter)...)
		if !strings.Contains(report, c.want) {
			t.Errorf("%v: got\n%s", c, report)
		}
	}
}

func TestLooseLeavesOutOnlyWhatCouldBeCode(t *testing.T) {
	code := []string{"0+0", "- 1", "+-5", "1-1", "1..2", "1.e", "1.f", "1 2", "(1)", "x1", "_1", "1,5", "--1", "1//", "0xe+1", "-inf"}
	malformed := []string{"0x", "0b12", "1e", "1.0e+", "1.2.3", "1-", "-", ".", ".5", "0x_", "1L", "1'000", "−5", "٤٢", "-0o8"}
	var file []byte
	for _, input := range slices.Concat(code, malformed) {
		file = fmt.Appendf(file, `{"input":%q,"error":"syntax"}`+"\n", input)
	}
	kept := strings.SplitAfterN(string(file), "\n", len(code)+1)[len(code)]
	const limit = `{"input":"1","error":"limit"}`
	const otherError = `{"input":"0x","error":"overflow"}`
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance -d rhai --cases=- --loose --list", Stdin: string(file) + limit, Stdout: kept},
		cmdtest.Call{Args: "conformance -d rhai --cases=- --loose", Stdin: limit + "\n" + otherError, Stdout: "DIALECT…left out 1 case\n2 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d rhai --cases=-", Stdin: otherError, Status: 1, Stdout: "FAIL…"},
	)
}

func TestListIsACaseFile(t *testing.T) {
	t.Parallel()
	for _, flags := range []string{"-d rhai+lenient", "-d c --loose", "-d ada --generate 100 --seed 3"} {
		listed := output("conformance --list " + flags + " -- ./absent")
		dialect := strings.Fields(flags)[1]
		total := fmt.Sprintf("…\n%d passed, 0 failed\n", 2*strings.Count(listed, "\n"))
		cmdtest.Check(t,
			cmdtest.Call{Args: "conformance " + flags, Stdout: total},
			cmdtest.Call{Args: "conformance --cases=- -d " + dialect, Stdin: listed, Stdout: total},
			cmdtest.Call{Args: "conformance --cases=- --list -d " + dialect, Stdin: listed, Stdout: listed},
		)
	}
	cmdtest.Check(t, cmdtest.Call{Args: "conformance --list", Status: 2, Stderr: "…-d…"})
}

func TestLooseHoldsInShrinking(t *testing.T) {
	t.Parallel()
	// Python's reader takes much that JSON's does not, and +1 could be an expression.
	report := output("conformance -d json --generate 300 --loose --json", planted(t, "python")...)
	if !strings.Contains(report, `"original":`) || strings.Contains(report, `{"input":"+1`) {
		t.Errorf("got\n%s", report)
	}
	known := cmdtest.Call{Stdin: report, Stdout: "DIALECT…, 0 failed, … known to fail\n"}
	known.Args = "conformance -d json --generate 300 --loose --known=- " + strings.Join(planted(t, "python"), " ")
	cmdtest.Check(t, known)
}
