package conformance

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"time"
)

const (
	// maxReply bounds a line. The longest literal and its value, even with every
	// character escaped, take far less.
	maxReply = 4 << 20
	// dyingTime is how long an adapter that wrote junk gets to show that it is dying.
	dyingTime = 2 * time.Second
)

// Adapter returns an outside command as an implementation. Each use starts it
// once, writes one literal a line, closes its input, and reads one record a
// line. It may exit with status 0 or 1.
//
// It has broken down if it crashes, writes anything else, gives too few or too
// many replies, or is silent for as long as patience; the error then ends with
// its standard error. That of a crash wraps an [exec.ExitError], and that of a
// silence is [os.ErrDeadlineExceeded]. It is always stopped, on Unix with its
// children, also when ctx ends.
func Adapter(ctx context.Context, patience time.Duration, name string, args ...string) Implementation {
	return func(inputs []string) ([]Record, error) {
		running, stop := context.WithCancelCause(ctx)
		defer stop(nil)
		p, err := startProcess(running, name, args, inputs)
		if err != nil {
			return nil, err
		}
		e := exchange{inputs: inputs, patience: patience}
		e.timer = time.AfterFunc(patience, func() { stop(silence(patience)) })
		defer e.timer.Stop()
		if err := e.collect(running, p.stdout); err != nil {
			stop(err)
		}
		exit := <-p.exit
		return e.replies, e.breakdown(exit, context.Cause(running), p.stderr.String())
	}
}

// silence is how long an adapter has said nothing.
type silence time.Duration

func (s silence) Error() string { return "silent for " + time.Duration(s).String() }

func (silence) Unwrap() error { return os.ErrDeadlineExceeded }

func isSilence(err error) bool { return errors.As(err, new(silence)) }

// exchange is the reading of one process's replies.
type exchange struct {
	inputs   []string
	patience time.Duration
	timer    *time.Timer // stops the process
	replies  []Record
	junk     error // of the first line that is no record
}

// collect reads replies until the output ends or breaks the protocol.
func (e *exchange) collect(running context.Context, output io.Reader) error {
	lines := bufio.NewScanner(output)
	lines.Buffer(nil, maxReply)
	for lines.Scan() && running.Err() == nil { // half a line that we cut off is no junk
		for _, line := range recordLines(lines.Text()) {
			if err := e.accept(line); err != nil {
				return err
			}
		}
	}
	if err := lines.Err(); err != nil {
		return fmt.Errorf("the adapter's output is unreadable: %w", err)
	}
	return nil
}

// accept waits after junk, which may be what a dying adapter leaves, such as half a
// record or a stack trace. No record follows that.
func (e *exchange) accept(line string) error {
	at := len(e.replies)
	neighbours := e.inputs[max(0, at-1):min(len(e.inputs), at+2)]
	switch reply, err := decode(line); {
	case err != nil && e.junk == nil:
		e.junk = fmt.Errorf("wrote junk, %s: %w", brief(line), err)
		e.timer.Reset(min(e.patience, dyingTime))
	case err != nil:
	case e.junk != nil:
		return fmt.Errorf("the adapter %w", e.junk)
	case at == len(e.inputs):
		return fmt.Errorf("the adapter gave too many replies: more than the %d asked for", at)
	case !reply.answers(e.inputs[at]) && slices.Contains(neighbours, reply.Input):
		return fmt.Errorf("the adapter is out of step, with too few or too many replies so far: this one is for %s", brief(reply.Input))
	default:
		e.replies = append(e.replies, reply)
		e.timer.Reset(e.patience)
	}
	return nil
}

// breakdown judges how a process ended, given why it was stopped, if it was.
func (e *exchange) breakdown(exit, stopped error, lastWords string) error {
	answeredAll := len(e.replies) == len(e.inputs)
	when := fmt.Sprintf("after %d of %d replies", len(e.replies), len(e.inputs))
	if answeredAll {
		when = "after its last reply"
	}
	var status *exec.ExitError
	if errors.As(exit, &status) && status.ExitCode() == 1 && answeredAll {
		exit = nil
	}
	switch {
	case e.junk != nil && (exit == nil || stopped != nil):
		return fmt.Errorf("the adapter %w%s", e.junk, lastWords)
	case e.junk != nil:
		return &crashError{cause: exit, when: when, lastWords: "; it " + e.junk.Error() + lastWords}
	case isSilence(stopped):
		return &crashError{cause: stopped, when: when, lastWords: lastWords}
	case stopped != nil:
		return fmt.Errorf("%w%s", stopped, lastWords)
	case exit != nil:
		return &crashError{cause: exit, when: when, lastWords: lastWords}
	case !answeredAll:
		return fmt.Errorf("the adapter gave too few replies: it exited %s%s", when, lastWords)
	}
	return nil
}
