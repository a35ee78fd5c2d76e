package suite_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd"
	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "numlit" {
		os.Args = os.Args[1:]
		cmd.Main()
	}
	os.Exit(m.Run())
}

func TestConformance(t *testing.T) {
	self, err := os.Executable()
	if err != nil || strings.Contains(self, " ") {
		t.Skip("the test binary has no path that can be passed on: ", err)
	}
	as := func(dialect string) string { return " -- " + self + " numlit eval --json -d " + dialect }
	const cases = `{"input":"010","type":"int","value":"8","note":"octal"}` + "\n" + `{"input":"1","type":"int","value":"1"}`
	cmdtest.InFolder(t, map[string]string{
		"wolf.jsonl": cases, "utf16.jsonl": cmdtest.SavedForms(t, cases)[3], "empty.jsonl": "\n", "bad.jsonl": cases + "\n{}\n[]",
		"known.txt": "# to do\n010\n1\n", "known.jsonl": `{"input":"010","status":"failed"}` + "\n" + `{"status":"summary"}`,
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance --cases wolf.jsonl", Status: 1, Stdout: "FAIL wolf (compiled): 010 (wolf.jsonl:1): octal\n  want: int 8\n  got:  int 10\nFAIL wolf (participle)…2 passed, 2 failed\n"},
		cmdtest.Call{Args: "conformance -d wolf --cases utf16.jsonl --json", Status: 1, Stdout: `{"input":"010","status":"failed","dialect":"wolf","implementation":"compiled","want":{…"got":{"input":"010","type":"int","value":"10"}}
{"status":"summary","dialect":"wolf","implementation":"compiled","cases":2,"passed":1,"failed":1,"known":0,"unanswered":0}…`},
		cmdtest.Call{Args: "conformance --cases wolf.jsonl --known known.txt", Stdout: "FIXED wolf (compiled): 1 now passes…2 passed, 0 failed, 2 known to fail\n"},
		cmdtest.Call{Args: "conformance --cases wolf.jsonl --known known.jsonl", Stdout: "DIALECT…2 known to fail\n"},
		cmdtest.Call{Args: "conformance -d wolf --cases empty.jsonl", Status: 1, Stdout: "FAIL …no cases…"},
		cmdtest.Call{Args: "conformance -d wolf --generate 0", Status: 1, Stdout: "FAIL …no cases…"},
		cmdtest.Call{Args: "conformance -d wolf --cases bad.jsonl", Status: 2, Stderr: "numlit: bad.jsonl:3: …\nnumlit: bad.jsonl:4: …"},
		cmdtest.Call{Args: "conformance --cases bad.jsonl", Status: 2, Stderr: "…-d…"},
		cmdtest.Call{Args: "conformance -d wolf --timeout 0", Status: 2, Stderr: "…no time…"},
		cmdtest.Call{Args: "conformance -d wolf --", Status: 2, Stderr: "…no command…"},
		cmdtest.Call{Args: "conformance -d wolf --known=", Status: 2, Stderr: "…empty…"},
		cmdtest.Call{Args: "conformance -d json " + self + " numlit eval -d json --json", Stdout: "DIALECT…ADAPTER…, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d wolf -- ./absent", Status: 2, Stderr: "…absent…"},
		cmdtest.Call{Args: "conformance -d rhai --timeout 60" + as("rhai"), Stdout: "DIALECT…ADAPTER…, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d rhai --generate 300 --seed 5" + as("rhai"), Stdout: "…\n300 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d rhai --generate 300" + as("rhai+lenient"), Status: 1, Stdout: "FAIL rhai (adapter): …shrunk\n  want: overflow error…"},
		cmdtest.Call{Args: "conformance -d rhai" + as("nothing"), Status: 1, Stdout: "FAIL …crashed (exit status 2)…unknown dialect…unanswered\n"},
	)

	var failures strings.Builder
	generate := "conformance -d rhai --generate 200"
	cmdtest.Run(strings.Fields(generate+" --json"+as("rust")), nil, &failures, io.Discard)
	cmdtest.Check(t, cmdtest.Call{Args: generate + " --known=-" + as("rust"), Stdin: failures.String(), Stdout: "DIALECT… passed, 0 failed, … known to fail\n"})
}

func TestWithNoDialectEveryVariantIsRun(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("it takes every case through participle: set NUMLIT_REAL")
	}
	cmdtest.Check(t, cmdtest.Call{Args: "conformance", Stdout: "DIALECT…COMPILED…PARTICIPLE\nwolf …rhai+no_float+decimal…grimoire+lenient… passed, 0 failed\n"})
}
