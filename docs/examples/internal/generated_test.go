package internal_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/docs/examples/internal/powershell"
	"github.com/numlit/numlit/docs/examples/internal/scheme"
	"github.com/numlit/numlit/docs/examples/internal/smalltalk"
	"github.com/numlit/numlit/docs/examples/internal/sml"
	"github.com/numlit/numlit/docs/examples/internal/solidity"
	"github.com/numlit/numlit/docs/examples/internal/verilog"
	"github.com/numlit/numlit/grammar"
)

// asCommand is set when the test's program is to be the command with these languages.
const asCommand = "NUMLIT_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		cmd.Main(verilog.New, solidity.New, sml.New, powershell.New, scheme.New, smalltalk.New)
	}
	m.Run()
}

func TestGeneratedReadersAgreeWithParticiple(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" || testing.Short() {
		t.Skip("it builds programs: set NUMLIT_REAL")
	}
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	self, err := os.Executable()
	check(err)
	module := t.TempDir()
	check(os.WriteFile(filepath.Join(module, "go.mod"), []byte("module scan\n\ngo 1.18\n"), 0o666))
	run := func(input []byte, name string, args ...string) string {
		command := exec.Command(name, args...)
		command.Dir, command.Stdin = module, bytes.NewReader(input)
		command.Env = append(os.Environ(), "GOWORK=off", asCommand+"=1")
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%.3000s", args, err, output)
		}
		return string(output)
	}

	all := []*grammar.Dialect{inVerilog, inSolidity, inSML, inPowerShell, inScheme, inSmalltalk}
	for _, d := range all {
		cases, err := conformance.Generate(d.Interpreted(), 1000, 1)
		check(err)
		var lines bytes.Buffer
		for _, c := range cases {
			check(json.NewEncoder(&lines).Encode(c))
		}
		name := d.Name()
		run(lines.Bytes(), self, "generate", "-d", name, "--package", "scan", "--prefix", name, "-o", name+".go", "--test", "--cases=-")
	}
	if output := run(nil, "go", "test", "-vet=all", "-v"); strings.Count(output, "--- PASS") != len(all) {
		t.Errorf("not every reader was tested:\n%s", output)
	}
}
