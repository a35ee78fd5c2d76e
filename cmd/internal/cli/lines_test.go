package cli_test

import (
	"bufio"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
)

func TestEveryInputTakesEveryLineEnd(t *testing.T) {
	const wrong = `{"input":"12","type":"i64","value":"13"}`
	const right = `{"input":"1","type":"i64","value":"1"}`
	long := strings.Repeat(" ", 2*console.MaxLine)
	cmdtest.InFolder(t, map[string]string{"rhai.jsonl": wrong})
	for _, ends := range [][2]string{{"\n", "\n"}, {"\r\n", "\r\n"}, {"\r", "\r"}, {"\r", "\n"}, {"\n", "\r"}, {"\r", "\r\n"}} {
		lines := func(first, second, third string) string { return first + ends[0] + second + ends[1] + third }
		cmdtest.Check(t,
			cmdtest.Call{Args: "convert --from rhai --to json", Stdin: lines("1", "0x2", "3"), Stdout: "1\n2\n3\n"},
			cmdtest.Call{Args: "eval -d rhai", Stdin: lines("1"+long, "2", "0x"), Status: 1, Stdout: "1 …1\n2 …2\n", Stderr: "<stdin>:3:3: …"},
			cmdtest.Call{Args: "conformance -d rhai --cases=-", Stdin: lines(right, right, wrong), Status: 1, Stdout: "FAIL …(<stdin>:3)…4 passed, 2 failed\n"},
			cmdtest.Call{Args: "conformance --cases rhai.jsonl --known=-", Stdin: lines("# c", "12", "# d"), Stdout: "…2 known to fail\n"},
		)
	}
}

func TestALineIsAnsweredAtItsCR(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	go func() {
		cmdtest.Run([]string{"eval", "-d", "rhai", "--json"}, stdin, stdout, io.Discard)
		_ = stdout.Close()
	}()
	answers := bufio.NewScanner(screen)
	for _, c := range [][2]string{{"7\r", `…"value":"7"}`}, {"\n{\r", `…"line":2,…`}, {"8\r", `…"value":"8"}`}} {
		if _, err := io.WriteString(typing, c[0]); err != nil {
			t.Fatal(err)
		}
		if !answers.Scan() || !cmdtest.Matches(answers.Text(), c[1]) {
			t.Fatalf("%q is answered with %q", c[0], answers.Text())
		}
	}
	if err := typing.Close(); err != nil || answers.Scan() {
		t.Errorf("at the end: %q, %v", answers.Text(), err)
	}
}

func TestAContradictoryCaseIsWarnedOfAndRun(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{
		Args:   "conformance -d rhai --cases=-",
		Stdin:  `{"input":"1.5","type":"f64","value":"2.5","bits":"0x3FF8000000000000"}`,
		Stdout: "…2 passed, 0 failed\n",
		Stderr: `<stdin>:1: warning: "value" is 2.5, but "bits" 0x3FF8000000000000 are another number; only the bits are compared` + "\n",
	})
}

func TestAnAdaptersArgumentsAreUnchanged(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	const script = `test "$0|$1|$2" = "$(printf 'caf\351||a,b')" && echo '{"error":"syntax"}'`
	args := []string{"conformance", "-d", "rhai", "--cases=-", "--", "sh", "-c", script, "caf\xE9", "", "a,b"}
	var output strings.Builder
	if status := cmdtest.Run(args, strings.NewReader(`{"input":"x","error":"syntax"}`), &output, &output); status != 0 {
		t.Errorf("status %d: %s", status, &output)
	}
}
