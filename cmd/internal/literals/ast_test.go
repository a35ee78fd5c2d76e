package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestAST(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "ast -d rhai -0x1f", Stdout: `ast.Literal{…Sign: "-",…Prefix: "0x",…Base: 16,…Digits: "1f",…`},
		cmdtest.Call{Args: "ast -d rhai 0x 1", Status: 1, Stdout: `…Digits: "1"…`, Stderr: "<argument>:1:3: syntax: …"},
	)
}
