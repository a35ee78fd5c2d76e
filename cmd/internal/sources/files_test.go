package sources_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestStandardInputNamedTwiceIsReadOnce(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{
		Args:   "check -d rhai - -",
		Stdin:  strings.Repeat("x = \"0x\" + 0x10;\n", 20_000),
		Stdout: "0 errors, 0 warnings; 20000 literals read in 1 file\n",
	})
}

func TestMixedLineEnds(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan -d rhai -", Stdin: "1\r2\n3\r\n\r é+4 // c\r5", Stdout: "<stdin>:1:1:…:2:1:…:3:1:…:5:4:…:6:1:…"},
		cmdtest.Call{Args: "scan -d wolf -", Stdin: "-- c\r1\n2", Stdout: "<stdin>:2:1:…:3:1:…"},
		cmdtest.Call{
			Args: "check -d rhai -", Stdin: "a\nb\rx = 0b2;\rc", Status: 1, Stdout: "1 error…",
			Stderr: "<stdin>:3:7: syntax: …\n  x = 0b2;\n        ^\n…",
		},
		cmdtest.Call{
			Args: "scan -d rhai -", Stdin: "\n\r a `\r${ 1 }", Status: 1,
			Stdout: "<stdin>:4:4:…", Stderr: "<stdin>:3:4: syntax: unclosed…",
		},
		// Rhai's strings may hold a CR.
		cmdtest.Call{Args: "check -d rhai -", Stdin: "\"a\r0x\"\n1", Stdout: "0 errors, 0 warnings; 1 literal…"},
	)
}
