package cli_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestUsage(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "", Status: 2, Stdout: "Usage: numlit <command>…"},
		cmdtest.Call{Args: "--help", Stdout: "Usage: numlit <command>…eval…"},
		cmdtest.Call{Args: "help eval", Stdout: "Usage: numlit eval…Examples:…"},
		cmdtest.Call{Args: "--version", Stdout: "numlit … go…\n"},
		cmdtest.Call{Args: "evil", Status: 2, Stderr: "numlit: …evil…"},
		cmdtest.Call{Args: "eval 1", Status: 2, Stderr: "numlit: …--dialect…"},
		cmdtest.Call{Args: "eval -d rai 1", Status: 2, Stderr: `…unknown dialect "rai"; the dialects are wolf, rhai, grimoire…`},
		cmdtest.Call{Args: "eval -d rhai --jsn 1", Status: 2, Stderr: "…unknown flag --jsn…"},
		cmdtest.Call{Args: "eval -d rhai --as int 1", Status: 2, Stderr: `…no type "int"; its types are i64, f64, …`},
		cmdtest.Call{Args: "eval -d rhai -f absent.txt", Status: 2, Stderr: "…absent.txt…"},
		cmdtest.Call{Args: "eval -d rhai -f absent.txt 1", Status: 2, Stderr: "…not both\n"},
	)
}
