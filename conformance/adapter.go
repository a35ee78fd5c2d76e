package conformance

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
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
	return func(inputs []string) ([]Record, error) {
		p, err := startProcess(name, args)
		if err != nil {
			return nil, startError{err}
		}
		go feed(p.stdin, inputs)
		replies, err := collect(ctx, p, inputs, patience)
		if stderr := p.stop(); err != nil && stderr != "" {
			err = fmt.Errorf("%w; its standard error:\n%s", err, stderr)
		}
		return replies, err
	}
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

type reply struct {
	Record
	err error
}

func readReplies(ctx context.Context, stdout io.Reader, replies chan<- reply) {
	defer close(replies)
	send := func(r Record, err error) bool {
		select {
		case replies <- reply{r, err}:
			return err == nil
		case <-ctx.Done():
			return false
		}
	}
	lines := newLineScanner(stdout)
	for lines.Scan() {
		line := trimBlanks(lines.Bytes())
		if len(line) == 0 {
			continue
		}
		r, err := decode(line)
		if err != nil {
			err = fmt.Errorf("the adapter wrote junk, %s: %w", brief(lines.Text()), err)
		}
		if !send(r, err) {
			return
		}
	}
	if err := lines.Err(); err != nil {
		send(Record{}, fmt.Errorf("the adapter's output is unreadable: %w", err))
	}
}

func collect(ctx context.Context, p *process, inputs []string, patience time.Duration) (replies []Record, err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	incoming := make(chan reply, 64)
	go readReplies(ctx, p.stdout, incoming)
	silence := time.NewTimer(patience)
	defer silence.Stop()
	var exited <-chan struct{} // watched once the output has ended
	for {
		select {
		case r, open := <-incoming:
			switch {
			case !open:
				incoming, exited = nil, p.exited
				continue
			case r.err != nil:
				return replies, r.err
			case len(replies) == len(inputs):
				return replies, fmt.Errorf("the adapter gave too many replies: more than the %d asked for", len(inputs))
			case !r.answers(inputs[len(replies)]) && isNeighbour(r.Input, inputs, len(replies)):
				return replies, fmt.Errorf("the adapter is out of step, with too few or too many replies so far: this one is for %s", brief(r.Input))
			}
			replies = append(replies, r.Record)
			silence.Reset(patience)
		case <-exited:
			return replies, checkExit(p.exitErr, len(replies), len(inputs))
		case <-silence.C:
			if len(replies) == len(inputs) {
				return replies, fmt.Errorf("%w for %v after its last reply, and did not exit", errSilent, patience)
			}
			return replies, fmt.Errorf("%w for %v", errSilent, patience)
		case <-ctx.Done():
			return replies, fmt.Errorf("the run was stopped: %w", ctx.Err())
		}
	}
}

// isNeighbour recognises the reply that follows a missing or an extra one.
func isNeighbour(input string, inputs []string, at int) bool {
	return slices.Contains(inputs[max(0, at-1):min(len(inputs), at+2)], input)
}

func checkExit(err error, replies, inputs int) error {
	var exit *exec.ExitError
	switch {
	case replies == inputs && (err == nil || errors.As(err, &exit) && exit.ExitCode() == 1):
		return nil
	case err == nil:
		return fmt.Errorf("the adapter gave too few replies: it exited after %d of %d", replies, inputs)
	}
	return fmt.Errorf("the adapter crashed (%w) after %d of %d replies", err, replies, inputs)
}
