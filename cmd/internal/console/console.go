// Package console reads what the user gives, prints results, tables and diagnostics,
// and keeps the exit status.
package console

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
)

// The exit statuses besides 0.
const (
	StatusFailed = 1 // a bad literal or a failed case
	StatusUsage  = 2 // a wrong call, an unreadable file or a failed write

	// statusClosedPipe is what a shell reports for a death by SIGPIPE, which is
	// how Go ends a program whose standard output has no reader.
	statusClosedPipe = 141
)

const bufferSize = 64 << 10

// Console is the command's streams and exit status. Results and diagnostics are
// buffered, yet keep their order where they go to one place.
type Console struct {
	In        io.Reader
	out, diag *bufio.Writer
	colour    bool // for diagnostics
	status    int
	screen    *screen // nil unless standard error is a terminal that can show progress
	writeErr  error   // the first; it ends the command
}

// New returns a console on the given streams.
func New(stdin io.Reader, stdout, stderr io.Writer) *Console {
	screen := screenOf(stderr)
	return &Console{
		screen: screen,
		In:     stdin,
		out:    bufio.NewWriterSize(screen.share(stdout), bufferSize),
		diag:   bufio.NewWriterSize(screen.share(stderr), bufferSize),
		colour: isTerminal(stderr) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb",
	}
}

func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// Write writes results.
func (c *Console) Write(text []byte) (int, error) {
	if c.diag.Buffered() > 0 {
		_ = c.diag.Flush() // there is nowhere to report a failure
	}
	n, err := c.out.Write(text)
	if err != nil {
		c.writeErr = err
	}
	return n, err
}

// Printf formats results.
func (c *Console) Printf(format string, args ...any) {
	_, _ = fmt.Fprintf(c, format, args...) // Write keeps the error
}

// Tell writes to standard error.
func (c *Console) Tell(text string) {
	c.writeErr = cmp.Or(c.writeErr, c.out.Flush())
	_, _ = c.diag.WriteString(text)
}

// Problem reports a wrong call or an unreadable file.
func (c *Console) Problem(err error) {
	c.status = StatusUsage
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			c.Problem(each)
		}
		return
	}
	c.Tell("numlit: " + Printable(err.Error()) + "\n")
}

// Fail notes a bad literal or a failed case.
func (c *Console) Fail() { c.Raise(StatusFailed) }

// Raise makes the exit status at least the given one.
func (c *Console) Raise(status int) { c.status = max(c.status, status) }

// WriteErr returns the failure of a write, after which the command should stop.
func (c *Console) WriteErr() error { return c.writeErr }

// Flush writes out what is buffered.
func (c *Console) Flush() error {
	c.writeErr = cmp.Or(c.writeErr, c.out.Flush())
	_ = c.diag.Flush()
	return c.writeErr
}

// Finish flushes the streams, and returns the final exit status.
func (c *Console) Finish() int {
	err := c.Flush()
	if errors.Is(err, syscall.EPIPE) {
		return statusClosedPipe
	}
	if err != nil {
		c.Problem(fmt.Errorf("cannot write the output: %w", err))
		_ = c.diag.Flush() // there is nowhere to report a failure
	}
	return c.status
}
