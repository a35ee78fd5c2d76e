package main

import (
	"io"
	"os"
	"strings"
	"testing"
)

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "numlit" {
		os.Args = os.Args[1:]
		main()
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
	inFolder(t, map[string]string{
		"wolf.jsonl": cases, "utf16.jsonl": savedForms(t, cases)[3], "empty.jsonl": "\n", "bad.jsonl": cases + "\n{}\n[]",
		"known.txt": "# to do\n010\n1\n", "known.jsonl": `{"input":"010","status":"failed"}` + "\n" + `{"status":"summary"}`,
	})
	checkCalls(t,
		call{args: "conformance", stdout: "DIALECT…COMPILED…PARTICIPLE\nwolf …rhai+no_float+decimal…grimoire+lenient… passed, 0 failed\n"},
		call{args: "conformance --cases wolf.jsonl", status: 1, stdout: "FAIL wolf (compiled): 010 (wolf.jsonl:1): octal\n  want: int 8\n  got:  int 10\nFAIL wolf (participle)…2 passed, 2 failed\n"},
		call{args: "conformance -d wolf --cases utf16.jsonl --json", status: 1, stdout: `{"input":"010","status":"failed","dialect":"wolf","implementation":"compiled","want":{…"got":{"input":"010","type":"int","value":"10"}}
{"status":"summary","dialect":"wolf","implementation":"compiled","cases":2,"passed":1,"failed":1,"known":0,"unanswered":0}…`},
		call{args: "conformance --cases wolf.jsonl --known known.txt", stdout: "FIXED wolf (compiled): 1 now passes…2 passed, 0 failed, 2 known to fail\n"},
		call{args: "conformance --cases wolf.jsonl --known known.jsonl", stdout: "DIALECT…2 known to fail\n"},
		call{args: "conformance -d wolf --cases empty.jsonl", status: 1, stdout: "FAIL …no cases…"},
		call{args: "conformance -d wolf --generate 0", status: 1, stdout: "FAIL …no cases…"},
		call{args: "conformance -d wolf --cases bad.jsonl", status: 2, stderr: "numlit: bad.jsonl:3: …\nnumlit: bad.jsonl:4: …"},
		call{args: "conformance --cases bad.jsonl", status: 2, stderr: "…-d…"},
		call{args: "conformance -d wolf --timeout 0", status: 2, stderr: "…no time…"},
		call{args: "conformance -d wolf --", status: 2, stderr: "…no command…"},
		call{args: "conformance -d wolf --known=", status: 2, stderr: "…empty…"},
		call{args: "conformance -d json " + self + " numlit eval -d json --json", stdout: "DIALECT…ADAPTER…, 0 failed\n"},
		call{args: "conformance -d wolf -- ./absent", status: 2, stderr: "…absent…"},
		call{args: "conformance -d rhai --timeout 60" + as("rhai"), stdout: "DIALECT…ADAPTER…, 0 failed\n"},
		call{args: "conformance -d rhai --generate 300 --seed 5" + as("rhai"), stdout: "…\n300 passed, 0 failed\n"},
		call{args: "conformance -d rhai --generate 300" + as("rhai+lenient"), status: 1, stdout: "FAIL rhai (adapter): …shrunk\n  want: overflow error…"},
		call{args: "conformance -d rhai" + as("nothing"), status: 1, stdout: "FAIL …crashed (exit status 2)…unknown dialect…unanswered\n"},
	)

	var failures strings.Builder
	generate := "conformance -d rhai --generate 200"
	run(strings.Fields(generate+" --json"+as("rust")), nil, &failures, io.Discard)
	checkCalls(t, call{args: generate + " --known=-" + as("rust"), stdin: failures.String(), stdout: "DIALECT… passed, 0 failed, … known to fail\n"})
}
