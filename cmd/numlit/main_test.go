package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// call is a command line and what must come of it. Output is matched in full,
// or piece by piece where "…" stands between the pieces.
type call struct {
	args           string
	stdin          string
	status         int
	stdout, stderr string
}

func matches(got, want string) bool {
	pieces := strings.Split(want, "…")
	if len(pieces) == 1 {
		return got == want
	}
	got, ok := strings.CutPrefix(got, pieces[0])
	for _, piece := range pieces[1 : len(pieces)-1] {
		var found bool
		_, got, found = strings.Cut(got, piece)
		ok = ok && found
	}
	return ok && strings.HasSuffix(got, pieces[len(pieces)-1])
}

func checkCalls(t *testing.T, calls ...call) {
	t.Helper()
	for _, c := range calls {
		var stdout, stderr strings.Builder
		status := run(strings.Fields(c.args), strings.NewReader(c.stdin), &stdout, &stderr)
		if status != c.status || !matches(stdout.String(), c.stdout) || !matches(stderr.String(), c.stderr) {
			t.Errorf("numlit %s\ngot status %d, want %d\nstdout:\n%.2000s\nwant:\n%s\nstderr:\n%.2000s\nwant:\n%s",
				c.args, status, c.status, stdout.String(), c.stdout, stderr.String(), c.stderr)
		}
	}
}

// inFolder moves the test into a new folder that holds the given files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	before, err := os.Getwd()
	check(err)
	check(os.Chdir(t.TempDir()))
	t.Cleanup(func() { check(os.Chdir(before)) })
	for name, text := range files {
		check(os.MkdirAll(filepath.Dir(name), 0o755))
		check(os.WriteFile(name, []byte(text), 0o644))
	}
}

func TestUsage(t *testing.T) {
	checkCalls(t,
		call{args: "", status: 2, stdout: "Usage: numlit <command>…"},
		call{args: "--help", stdout: "Usage: numlit <command>…eval…"},
		call{args: "help eval", stdout: "Usage: numlit eval…Examples:…"},
		call{args: "evil", status: 2, stderr: "numlit: …evil…"},
		call{args: "eval 1", status: 2, stderr: "numlit: …--dialect…"},
		call{args: "eval -d rai 1", status: 2, stderr: `…unknown dialect "rai"; the dialects are wolf, rhai, grimoire…`},
		call{args: "eval -d rhai --jsn 1", status: 2, stderr: "…unknown flag --jsn…"},
		call{args: "eval -d rhai --as int 1", status: 2, stderr: `…no type "int"; its types are i64, f64, …`},
		call{args: "eval -d rhai -f absent.txt", status: 2, stderr: "…absent.txt…"},
		call{args: "eval -d rhai -f absent.txt 1", status: 2, stderr: "…not both\n"},
	)
}

func TestDescribingCommands(t *testing.T) {
	checkCalls(t,
		call{args: "ast -d rhai -0x1f", stdout: `ast.Literal{…Sign: "-",…Prefix: "0x",…Base: 16,…Digits: "1f",…`},
		call{args: "ast -d rhai 0x 1", status: 1, stdout: `…Digits: "1"…`, stderr: "<argument>:1:3: syntax: …"},
		call{args: "grammar -d rhai+only_i32", stdout: "Lexer…0_*[xX]…push Hex…Literal = …i32, INT…-2147483648 to 2147483647\n…"},
		call{args: "dialects", stdout: "DIALECT…wolf…rhai…only_i32 f32_float no_float decimal lenient\n…"},
	)
}

func TestCompare(t *testing.T) {
	checkCalls(t,
		call{args: "compare 010", stdout: "DIALECT     TYPE  VALUE\nwolf        int   10\n…go          int   8\njson        -     syntax: …rust        i32   10\n"},
		call{args: "compare -1x", status: 1, stdout: "DIALECT…"},
		call{args: "eval -d json 0o17", status: 1, stderr: "…  note: valid in rhai, grimoire, go, toml, python, javascript, rust\n"},
		call{args: "eval -d rhai --json 1n", status: 1, stdout: `…"note":"valid in javascript"}` + "\n"},
	)
}
