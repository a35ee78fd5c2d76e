package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// process is a running adapter.
type process struct {
	stdout *os.File
	stderr tail // is whole once exit has been read
	exit   chan error
}

// startProcess feeds a command its inputs. Once ctx ends, as it must, the command is
// killed and its output is closed.
func startProcess(ctx context.Context, name string, args, inputs []string) (*process, error) {
	// Wait would close a StdoutPipe before its last replies were read.
	stdout, writeEnd, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer writeEnd.Close()
	context.AfterFunc(ctx, func() { stdout.Close() })
	var lines strings.Builder
	for _, input := range inputs {
		lines.WriteString(input + "\n")
	}
	p := &process{stdout: stdout, exit: make(chan error, 1)}
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(lines.String()), writeEnd, &p.stderr
	cmd.WaitDelay = 250 * time.Millisecond // for a child that keeps standard error open
	isolate(cmd)
	if err := cmd.Start(); err != nil {
		// The error has the name as it was given, and the cause has not.
		return nil, fmt.Errorf("the adapter %s did not start: %w", brief(name), cmp.Or(errors.Unwrap(err), err))
	}
	go func() {
		err := cmd.Wait()
		killChildren(cmd.Process) // one that is left would keep the output open
		if errors.Is(err, exec.ErrWaitDelay) {
			err = nil
		}
		p.exit <- err
	}()
	return p, nil
}

// tail keeps the end of an adapter's standard error.
type tail []byte

func (t *tail) Write(text []byte) (int, error) {
	const most = 4096
	*t = append(*t, text...)
	*t = (*t)[max(0, len(*t)-most):]
	return len(text), nil
}

// String returns it indented, as the end of a message.
func (t tail) String() string {
	text := ""
	for _, line := range strings.FieldsFunc(string(t), func(r rune) bool { return r == '\n' || r == '\r' }) {
		text += "\n    " + brief(strings.ReplaceAll(line, "\t", "  "))
	}
	if text == "" {
		return ""
	}
	return "; its standard error:" + text
}
