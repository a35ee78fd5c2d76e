package cli_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestEveryFileIsReadInOrder(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a": "010", "b,c": "\uFEFF2\r\n09\r\n"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "eval -d go -f b,c -f - --file=a", Stdin: "3\n", Status: 1, Stdout: "2 … 2\n3 … 3\n010 … 8\n", Stderr: "b,c:2:2: syntax…"},
		cmdtest.Call{Args: "convert --from go --to json -f a -f missing -f -", Stdin: "3\n", Status: 2, Stdout: "8\n3\n", Stderr: "numlit: open missing…"},
		cmdtest.Call{Args: "eval -d go -f a 1", Status: 2, Stderr: "…not both\n"},
	)
}

func TestEveryFileOfKnownFailuresCounts(t *testing.T) {
	const wrong = `{"input":"1","error":"syntax"}` + "\n" + `{"input":"2","error":"syntax"}`
	cmdtest.InFolder(t, map[string]string{"go.jsonl": wrong, "a": "1", "b": "2"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance --cases go.jsonl --known b", Status: 1, Stdout: "FAIL…"},
		cmdtest.Call{Args: "conformance --cases go.jsonl --known a --known b", Stdout: "…0 failed, 4 known to fail\n"},
	)
}

func TestNoValueIsDropped(t *testing.T) {
	for args, flag := range map[string]string{
		"eval -d go -drust 1":                          "dialect",
		"eval -d rust --as u8 --as=i8 1":               "as",
		"convert --from go --to c --to rust 1":         "to",
		"diff json --regex a --regex b":                "regex",
		"check --format github --format sarif a.py":    "format",
		"conformance -d go --generate 1 --generate 2":  "generate",
		"generate -d go --package a --package b":       "package",
		"convert --from go --to c --base 2 1 --base 8": "base",
	} {
		cmdtest.Check(t, cmdtest.Call{Args: args, Status: 2, Stderr: "numlit: --" + flag + " takes one value…"})
	}
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance -d go --seed 3", Status: 2, Stderr: "numlit: --seed needs --generate\n"},
		cmdtest.Call{Args: "conformance -d go --cases - --known -", Status: 2, Stderr: "…cannot both read standard input\n"},
		cmdtest.Call{Args: "eval -d go --json 1 --json", Stdout: `{"input":"1"…`},
	)
}
