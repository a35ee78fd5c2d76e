package generate_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func run(t *testing.T, folder, command string) string {
	t.Helper()
	words := strings.Fields(command)
	process := exec.Command(words[0], words[1:]...)
	process.Dir, process.Stderr = folder, os.Stderr
	output, err := process.Output()
	if err != nil {
		t.Fatalf("%s: %v", command, err)
	}
	return string(output)
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	check(t, err)
	return string(text)
}

func TestTheHeaderOfAUsersCommandMakesTheFilesAgain(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" || testing.Short() {
		t.Skip("it builds a command: set NUMLIT_REAL")
	}
	root, err := filepath.Abs("../../..")
	check(t, err)
	t.Setenv("GOWORK", "off")
	cmdtest.InFolder(t, map[string]string{
		"go.mod":          "module example.com/host\n",
		"gen/go.mod":      "module gen\n\nreplace github.com/numlit/numlit => " + root + "\n",
		"gen/go.sum":      read(t, root+"/go.sum"), // so the modules that are already here will do
		"gen/main.go":     read(t, root+"/docs/examples/gauge/gaugelit/main.go"),
		"gen/cases.jsonl": read(t, root+"/docs/examples/gauge/testdata/cases.jsonl"),
		"gen/inner/x":     "",
	})
	run(t, "gen", "go list -mod=mod -deps")
	for _, c := range []struct{ program, folder, want string }{
		{".", "..", "go run -C gen gen generate -d gauge --package p -o ../n.go --test --cases cases.jsonl"},
		{"main.go", "..", "go run -C gen main.go generate -d gauge --package p -o ../n.go --test --cases cases.jsonl"},
		{".", "inner", "go run gen generate -d gauge --package p -o n.go --test --cases ../cases.jsonl"},
	} {
		run(t, "gen", "go run "+c.program+" generate --cases ./cases.jsonl --test -d GAUGE --package p -o "+c.folder+"/n.go")
		folder := filepath.Join("gen", c.folder)
		for _, name := range []string{"n.go", "n_test.go"} {
			path := filepath.Join(folder, name)
			first := read(t, path)
			command := strings.Split(first, `"`)[1]
			if name == "n_test.go" && command != c.want {
				t.Errorf("the header has\n%s, want\n%s", command, c.want)
			}
			check(t, os.WriteFile(path, nil, 0o666))
			if again := run(t, folder, command) + read(t, path); again != first {
				t.Errorf("%s makes another %s:\n%.300s", command, name, again)
			}
		}
	}
}
