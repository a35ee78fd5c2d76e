//go:build unix

package conformance

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate gives the adapter a process group, by which killChildren finds them.
func isolate(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killChildren(p *os.Process) { _ = syscall.Kill(-p.Pid, syscall.SIGKILL) } // it fails if there are none
