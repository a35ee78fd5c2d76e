package conformance

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"
)

var errSilent = errors.New("the adapter was silent")

// Adapter returns an outside command as an implementation. Each use starts it
// once, writes one literal a line, closes its input, and reads one record a
// line. It may exit with status 0 or 1.
//
// It has broken down if it crashes, writes anything else, gives too few or too
// many replies, or is silent for as long as patience; the error then ends with
// its standard error. It is always stopped, on Unix with its children, also
// when ctx ends.
func Adapter(ctx context.Context, patience time.Duration, name string, args ...string) Implementation {
	return WatchedAdapter(ctx, patience, func() {}, name, args...)
}

// WatchedAdapter is [Adapter] for a caller that shows progress. It calls replied
// as each reply arrives, on the goroutine that uses the implementation.
func WatchedAdapter(ctx context.Context, patience time.Duration, replied func(), name string, args ...string) Implementation {
	return func(inputs []string) ([]Record, error) {
		p, err := startProcess(name, args)
		if err != nil {
			return nil, startError{err}
		}
		go feed(p.stdin, inputs)
		e := exchange{process: p, inputs: inputs, patience: patience, replied: replied}
		err = e.collect(ctx)
		stderr := p.stop()
		return e.replies, withStandardError(err, stderr)
	}
}

func withStandardError(err error, stderr string) error {
	if err == nil || stderr == "" {
		return err
	}
	ending := "; its standard error:\n" + stderr
	var junk *lastJunkError
	if errors.As(err, &junk) {
		junk.crash.lastWords += ending
	}
	crash := asCrash(err)
	if crash == nil {
		return fmt.Errorf("%w%s", err, ending)
	}
	crash.lastWords += ending
	return crash
}

// startError escapes its cause, which may hold the adapter's name as it was given.
type startError struct{ cause error }

func (e startError) Unwrap() error { return e.cause }

func (e startError) Error() string {
	quoted := strconv.Quote(e.cause.Error())
	escaped := strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(quoted[1 : len(quoted)-1])
	return "the adapter did not start: " + escaped
}

// feed runs beside the reading, so that neither pipe can fill up for good. An
// adapter that stops reading shows that by its replies.
func feed(stdin io.WriteCloser, inputs []string) {
	lines := bufio.NewWriter(stdin)
	for _, input := range inputs {
		_, _ = lines.WriteString(input + "\n")
	}
	_ = lines.Flush()
	_ = stdin.Close()
}
