//go:build !unix

package conformance

import (
	"os"
	"os/exec"
)

func isolate(*exec.Cmd) {}

func killChildren(*os.Process) {}
