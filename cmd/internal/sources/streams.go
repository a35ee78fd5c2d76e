package sources

import (
	"io"
	"os"
	"slices"
)

// namedStreams remembers the inputs that can be read only once. Two readers of
// one would each get some of its pieces.
type namedStreams struct {
	stdin      io.Reader
	stdinNamed bool
	others     []os.FileInfo
}

// repeats notes a path, and reports whether it is a stream that came before.
func (s *namedStreams) repeats(path string) bool {
	if path == "-" || path == "/dev/stdin" || path == "/dev/fd/0" {
		return s.repeatsStdin()
	}
	info, err := os.Stat(path)
	if err != nil || info.IsDir() || info.Mode().IsRegular() {
		return false
	}
	if s.isStdin(info) {
		return s.repeatsStdin()
	}
	if slices.ContainsFunc(s.others, func(other os.FileInfo) bool { return os.SameFile(info, other) }) {
		return true
	}
	s.others = append(s.others, info)
	return false
}

func (s *namedStreams) repeatsStdin() bool {
	namedBefore := s.stdinNamed
	s.stdinNamed = true
	return namedBefore
}

func (s *namedStreams) isStdin(info os.FileInfo) bool {
	file, ok := s.stdin.(*os.File)
	if !ok {
		return false
	}
	stdinInfo, err := file.Stat()
	return err == nil && os.SameFile(info, stdinInfo)
}
