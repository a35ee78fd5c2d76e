//go:build !unix

package sources

import "os"

func openRegular(path string) (*os.File, error) { return os.Open(path) }
