package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestWhatTheImplementationRejects(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.rhai": "let a = -0x10;\n"})
	const warning = "a.rhai:1:9: warning: …[rejected]…hint: write -16\n"
	cmdtest.Check(t,
		cmdtest.Call{Args: "convert --from rust --to grimoire 0xFFu32", Stdout: "255u\n"},
		cmdtest.Call{Args: "convert --from rust --to grimoire 0u8", Stdout: "0b\n", Stderr: "<argument>:1:1: warning: …no other spelling…"},
		cmdtest.Call{Args: "check a.rhai", Stdout: "0 errors, 1 warning…", Stderr: warning},
		cmdtest.Call{Args: "check --strict a.rhai", Status: 1, Stdout: "0 errors, 1 warning…", Stderr: warning},
	)
}
