package examples_test

import (
	"os"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestEveryCommandTakesAFileOfExamples(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"knob.numlit":    "-1_000 int64\n0xFF int64\n1.5s int64 duration = 1500000000\npi float64 = 3.14\n010 error\n",
		"my/JSON.numlit": "1 int8\n",
		"bad.numlit":     "1 int\n\x1b[2J error\n2\x1b int8\n",
		"c++.numlit":     "1 int8\n",
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "eval -d knob.numlit 2s -pi", Stdout: "2s…duration…2000000000\n-pi…float64…-3.14…"},
		cmdtest.Call{Args: "ast -d knob.numlit 0x1s", Stdout: "…0x…"},
		cmdtest.Call{Args: "grammar -d knob.numlit", Stdout: "…Grammar:\n  literal = Sign? ( Constant | prefixed | float | integer ) .\n…"},
		cmdtest.Call{Args: "grammar -d my/JSON.numlit --regex", Stdout: "…[1-9]…"},
		cmdtest.Call{Args: "grammar -d knob.numlit --svg", Stdout: "<svg…"},
		cmdtest.Call{Args: "grammar -d my/JSON.numlit --go", Stdout: "// Package json declares the numbers of json: 1.\npackage json\n…"},
		cmdtest.Call{Args: "convert --from go --to knob.numlit 0o17", Stdout: "15\n"},
		cmdtest.Call{Args: "convert --from knob.numlit --to json 0xFF", Stdout: "255\n"},
		cmdtest.Call{Args: "conformance -d knob.numlit", Stdout: "…5 passed…5 passed…"},
		cmdtest.Call{Args: "conformance -d my/JSON.numlit --list", Stdout: `{"input":"1","type":"int8","value":"1"}` + "\n"},
		cmdtest.Call{Args: "diff knob.numlit knob.numlit", Stdout: "no difference found…"},
		cmdtest.Call{Args: "diff my/JSON.numlit json", Status: 1, Stdout: "DIFFERS…my/JSON.numlit…json…"},
		cmdtest.Call{Args: "generate -d knob.numlit --package p -o my/number.go --test"},

		cmdtest.Call{Args: "eval -d bad.numlit 1", Status: 2, Stderr: "numlit: bad.numlit:1: …\nnumlit: bad.numlit:3: 2\\x1b is not…"},
		cmdtest.Call{Args: "eval -d none.numlit 1", Status: 2, Stderr: "numlit: --dialect: open none.numlit: …"},
		cmdtest.Call{Args: "eval -d c++.numlit 1", Status: 2, Stderr: "…rename c++.numlit…"},
		cmdtest.Call{Args: "grammar -d json --go", Status: 2, Stderr: "numlit: --go takes a file of examples…"},
		cmdtest.Call{Args: "serve -d json", Status: 2, Stderr: "numlit: the page has json already…"},
	)
	test, _ := os.ReadFile("my/number_test.go")
	for _, want := range []string{"numlit generate -d ../knob.numlit --package p", `{"1.5s", "duration: int64(1500000000)", 4}`, `{"010", "syntax error", 3}`} {
		if !strings.Contains(string(test), want) {
			t.Errorf("the test lacks %s:\n%s", want, test)
		}
	}
}
