package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestConvert(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "convert --from wolf --to rhai 0xABC.DEF -0xFF", Stdout: "2748.870849609375\n-255\n"},
		cmdtest.Call{Args: "convert --from go --to rust --base 2 --group 4", Stdin: "0644\n", Stdout: "0b1_1010_0100\n"},
		cmdtest.Call{Args: "convert --from wolf --to rhai nan 1_ 1", Status: 1, Stdout: "1\n", Stderr: "<argument>:1:1: refused: rhai has no literal for nan\n…<argument>:2:2: syntax…"},
		cmdtest.Call{Args: "convert --from wolf --to rhai --base 1 1", Status: 2, Stderr: "…--base…"},
	)
}
