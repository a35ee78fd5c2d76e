package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/conformance"
)

// console is the command's streams and exit status. Results and diagnostics are
// buffered, yet keep their order where they go to one place.
type console struct {
	in           io.Reader
	out, diag    *bufio.Writer
	colour       bool // for diagnostics
	status       int
	writeErr     error // the first; it ends the command
	otherReaders otherReaders
}

func newConsole(stdin io.Reader, stdout, stderr io.Writer) *console {
	const size = 64 << 10
	return &console{
		in:     stdin,
		out:    bufio.NewWriterSize(stdout, size),
		diag:   bufio.NewWriterSize(stderr, size),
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
func (c *console) Write(text []byte) (int, error) {
	if c.diag.Buffered() > 0 {
		_ = c.diag.Flush() // there is nowhere to report a failure
	}
	n, err := c.out.Write(text)
	if err != nil {
		c.writeErr = err
	}
	return n, err
}

func (c *console) printf(format string, args ...any) {
	_, _ = fmt.Fprintf(c, format, args...) // Write keeps the error
}

func (c *console) record(r *conformance.Record) {
	_, _ = c.Write(append(r.AppendJSON(c.out.AvailableBuffer()), '\n'))
}

// tell writes a diagnostic.
func (c *console) tell(text string) {
	c.writeErr = cmp.Or(c.writeErr, c.out.Flush())
	_, _ = c.diag.WriteString(text)
}

// problem reports a wrong call or an unreadable file.
func (c *console) problem(err error) {
	c.status = statusUsage
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			c.problem(each)
		}
		return
	}
	c.tell("numlit: " + printable(err.Error()) + "\n")
}

func (c *console) fail() { c.status = max(c.status, statusFailed) }

func (c *console) flush() error {
	c.writeErr = cmp.Or(c.writeErr, c.out.Flush())
	_ = c.diag.Flush()
	return c.writeErr
}

// printable escapes what a terminal would obey or hide rather than show.
func printable(text string) string {
	hidden := func(r rune) bool { return r == utf8.RuneError || !unicode.IsGraphic(r) }
	if !strings.ContainsFunc(text, hidden) {
		return text
	}
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		char := text[:size]
		if hidden(r) {
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		out.WriteString(char)
		text = text[size:]
	}
	return out.String()
}

// abridge cuts a text to about the given number of bytes.
func abridge(text string, most int) string {
	if len(text) <= most {
		return text
	}
	for most > 0 && !utf8.RuneStart(text[most]) {
		most--
	}
	return text[:most] + "…"
}
