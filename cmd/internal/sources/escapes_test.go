package sources_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestNoNumberVanishes(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"spliced.c": "int a = 07\\\n89;\nint b = \\\n 08; // numlit:ignore\n",
		"A.java":    `int a = \u0031\u0030;`,
		"quad.c":    "f(-1.0q);",
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "check spliced.c", Status: 1, Stdout: "1 error, …", Stderr: "spliced.c:1:11: syntax: …"},
		cmdtest.Call{Args: "scan --json A.java", Stdout: `…"value":"10"…`},
		cmdtest.Call{Args: "scan quad.c", Stderr: "numlit: quad.c:1:4: 1.0q is not read, as it is no literal of the dialect c\n"},
		cmdtest.Call{Args: "check quad.c", Stdout: "0 errors, 0 warnings; 0 literals read in 1 file\n"},
	)
}
