// Package cmdtest runs the command for the tests of its packages.
package cmdtest

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cli"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// Run runs the command with the built-in languages alone, and returns its exit status.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	return cli.Run(args, console.New(stdin, stdout, stderr), nil)
}

// Check makes each call, and reports those that go wrong.
func Check(t *testing.T, calls ...Call) {
	t.Helper()
	CheckWith(t, nil, calls...)
}

// CheckWith is [Check] for a command that has a user's languages too.
func CheckWith(t *testing.T, users []languages.Language, calls ...Call) {
	t.Helper()
	for _, c := range calls {
		var stdout, stderr strings.Builder
		streams := console.New(strings.NewReader(c.Stdin), &stdout, &stderr)
		status := cli.Run(strings.Fields(c.Args), streams, users)
		if status != c.Status || !Matches(stdout.String(), c.Stdout) || !Matches(stderr.String(), c.Stderr) {
			t.Errorf("numlit %s\ngot status %d, want %d\nstdout:\n%.4000s\nwant:\n%s\nstderr:\n%.2000s\nwant:\n%s",
				c.Args, status, c.Status, stdout.String(), c.Stdout, stderr.String(), c.Stderr)
		}
	}
}

// Call is a command line and what must come of it. Output is matched in full,
// or piece by piece where "…" stands between the pieces.
type Call struct {
	Args           string
	Stdin          string
	Status         int
	Stdout, Stderr string
}

// Matches reports whether an output is as wanted, by the rule of [Call].
func Matches(got, want string) bool {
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

// InFolder moves the test into a new folder that holds the given files.
func InFolder(t *testing.T, files map[string]string) {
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
