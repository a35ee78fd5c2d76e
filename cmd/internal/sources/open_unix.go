//go:build unix

package sources

import (
	"os"
	"syscall"
)

// openRegular passes a flag that a regular file ignores. Without it, package os
// sets and clears that flag itself, in four more system calls.
func openRegular(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
}
