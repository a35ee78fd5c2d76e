package main

import (
	"bufio"
	"io"
	"os/exec"
	"strings"
	"testing"
)

func TestEveryInputTakesEveryLineEnd(t *testing.T) {
	const wrong = `{"input":"12","type":"i64","value":"13"}`
	const right = `{"input":"1","type":"i64","value":"1"}`
	long := strings.Repeat(" ", 2*maxLine)
	inFolder(t, map[string]string{"rhai.jsonl": wrong})
	for _, ends := range [][2]string{{"\n", "\n"}, {"\r\n", "\r\n"}, {"\r", "\r"}, {"\r", "\n"}, {"\n", "\r"}, {"\r", "\r\n"}} {
		lines := func(first, second, third string) string { return first + ends[0] + second + ends[1] + third }
		checkCalls(t,
			call{args: "convert --from rhai --to json", stdin: lines("1", "0x2", "3"), stdout: "1\n2\n3\n"},
			call{args: "eval -d rhai", stdin: lines("1"+long, long+"2", "0x"), status: 1, stdout: "1 …1\n2 …2\n", stderr: "<stdin>:3:3: …"},
			call{args: "conformance -d rhai --cases=-", stdin: lines(right, right, wrong), status: 1, stdout: "FAIL …(<stdin>:3)…4 passed, 2 failed\n"},
			call{args: "conformance --cases rhai.jsonl --known=-", stdin: lines("# c", "12", "# d"), stdout: "…2 known to fail\n"},
		)
	}
}

func TestALineIsAnsweredAtItsCR(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	go func() {
		run([]string{"eval", "-d", "rhai", "--json"}, stdin, stdout, io.Discard)
		_ = stdout.Close()
	}()
	answers := bufio.NewScanner(screen)
	for _, c := range [][2]string{{"7\r", `…"value":"7"}`}, {"\n{\r", `…"line":2,…`}, {"8\r", `…"value":"8"}`}} {
		if _, err := io.WriteString(typing, c[0]); err != nil {
			t.Fatal(err)
		}
		if !answers.Scan() || !matches(answers.Text(), c[1]) {
			t.Fatalf("%q is answered with %q", c[0], answers.Text())
		}
	}
	if err := typing.Close(); err != nil || answers.Scan() {
		t.Errorf("at the end: %q, %v", answers.Text(), err)
	}
}

func TestAContradictoryCaseIsWarnedOfAndRun(t *testing.T) {
	checkCalls(t, call{
		args:   "conformance -d rhai --cases=-",
		stdin:  `{"input":"1.5","type":"f64","value":"2.5","bits":"0x3FF8000000000000"}`,
		stdout: "…2 passed, 0 failed\n",
		stderr: `<stdin>:1: warning: "value" is 2.5, but "bits" 0x3FF8000000000000 are 1.5; only the bits are compared` + "\n",
	})
}

func TestAnAdaptersArgumentsAreUnchanged(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	const script = `test "$0|$1|$2" = "$(printf 'caf\351||a,b')" && echo '{"error":"syntax"}'`
	args := []string{"conformance", "-d", "rhai", "--cases=-", "--", "sh", "-c", script, "caf\xE9", "", "a,b"}
	var output strings.Builder
	if status := run(args, strings.NewReader(`{"input":"x","error":"syntax"}`), &output, &output); status != 0 {
		t.Errorf("status %d: %s", status, &output)
	}
}
