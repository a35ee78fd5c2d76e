package suite_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestCasesForSomeOptions(t *testing.T) {
	const (
		strict  = `{"input":"1e999","error":"overflow","if_options":"-lenient"}` + "\n"
		lenient = `{"input":"1e999","type":"float","value":"inf","if_options":"+lenient"}` + "\n"
		slip    = `{"input":"1","type":"int","value":"1","if_options":"+lenent"}` + "\n"
		passes  = "DIALECT…\n2 passed, 0 failed\n"
	)
	cmdtest.InFolder(t, map[string]string{
		"json.jsonl":         strict + lenient,
		"json+lenient.jsonl": strict + lenient,
		"lenient.jsonl":      lenient,
		"slip.jsonl":         slip,
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance --cases json.jsonl", Stdout: passes},
		cmdtest.Call{Args: "conformance --cases json+lenient.jsonl", Stdout: passes},
		cmdtest.Call{Args: "conformance -d json+lenient --cases json.jsonl", Stdout: passes},
		cmdtest.Call{Args: "conformance -d json --cases lenient.jsonl", Status: 1, Stdout: "FAIL …no cases…"},
		cmdtest.Call{Args: "conformance -d json --cases slip.jsonl", Stdout: passes, Stderr: "slip.jsonl:1: warning: …+lenent…"},
	)
}
