package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestCompare(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "compare 010", Stdout: "DIALECT     TYPE               VALUE\nwolf        int                10\n…go          int                8\njson        -                  syntax: …kubernetes  quantity           10\n…"},
		cmdtest.Call{Args: "compare -1..", Status: 1, Stdout: "DIALECT…"},
	)
}
