package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestEveryCommandHintsAtAnOverflow(t *testing.T) {
	const wraps = "…hint: write 256 or 256u16; the option lenient would give the u8 0\n…"
	const wider = "…hint: write 256 or 256u\n…"
	cmdtest.Check(t,
		cmdtest.Call{Args: "eval -d rust 256u8", Status: 1, Stderr: wraps},
		cmdtest.Call{Args: "check -d rust -", Stdin: "256u8", Status: 1, Stdout: "1 error…", Stderr: wraps},
		cmdtest.Call{Args: "eval -d grimoire 256b", Status: 1, Stderr: wider},
		cmdtest.Call{Args: "convert --from grimoire --to c 256b", Status: 1, Stderr: wider},
		cmdtest.Call{Args: "scan -d grimoire -", Stdin: "256b", Status: 1, Stderr: wider},
		cmdtest.Call{Args: "check -d grimoire -", Stdin: "256b", Status: 1, Stdout: "1 error…", Stderr: wider},
		cmdtest.Call{Args: "check -d java --json -", Stdin: "3000000000", Status: 1, Stdout: `…"hint":"write 3000000000L"…`, Stderr: "1 error…"},
		cmdtest.Call{Args: "eval -d json --json 1e999", Status: 1, Stdout: `…"hint":"the option lenient would give the float inf"…`},
		cmdtest.Call{Args: "eval -d java 1e999", Status: 1, Stderr: "…  1e999\n  ^\n"},
		cmdtest.Call{Args: "eval -d rust --as u8 256u8", Status: 1, Stderr: "…  256u8\n  ^\n"},
	)
}
