package docs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The examples must work where a reader follows them: in another module, of Go 1.18.
func TestGeneratingInAnotherModule(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("it builds two commands; set NUMLIT_REAL")
	}
	t.Parallel()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	root, err := filepath.Abs("..")
	check(err)
	self, err := os.Executable()
	check(err)
	installed := t.TempDir()
	if err := os.Symlink(self, filepath.Join(installed, "numlit")); err != nil {
		t.Skip("the test cannot stand in for numlit: ", err)
	}

	const goMod = "module example.com/host\n\ngo 1.18\n"
	module := t.TempDir()
	check(os.CopyFS(module, os.DirFS("examples/testdata/generating")))
	check(os.Mkdir(filepath.Join(module, "gauge", "gen"), 0o755))
	for name, text := range map[string]string{
		"go.mod":                goMod,
		"gauge/gen/go.sum":      read(t, "../go.sum"), // so the modules that are already here will do
		"gauge/gen/main.go":     read(t, "examples/gauge/gaugelit/main.go"),
		"gauge/gen/cases.jsonl": read(t, "examples/gauge/testdata/cases.jsonl"),
	} {
		check(os.WriteFile(filepath.Join(module, name), []byte(text), 0o644))
	}

	var output []byte
	for _, args := range [][]string{
		{"-C", "gauge/gen", "mod", "init", "gen"},
		{"-C", "gauge/gen", "mod", "edit", "-replace", "github.com/numlit/numlit=" + root},
		{"-C", "gauge/gen", "list", "-mod=mod", "-deps"},
		{"generate", "./..."},
		{"test", "-vet=all", "-v", "./..."},
	} {
		command := exec.Command("go", args...)
		command.Dir = module
		command.Env = append(os.Environ(), "GOWORK=off", asCommand+"=1", "PATH="+installed+string(os.PathListSeparator)+os.Getenv("PATH"))
		output, err = command.CombinedOutput()
		if err != nil {
			t.Fatalf("go %s: %v\n%s", args, err, output)
		}
	}
	if passed := strings.Count(string(output), "NumberCases ("); passed != 4 {
		t.Errorf("%d generated tests ran, want 4:\n%s", passed, output)
	}
	if got := read(t, filepath.Join(module, "go.mod")); got != goMod {
		t.Errorf("go.mod has become\n%s", got)
	}
}
