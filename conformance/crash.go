package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// RunPastCrashes is [Run], but a crash or a hang of an [Adapter] costs one case. It
// finds by bisection the case that stops the adapter alone, gives that a [Failure] with
// a Breakdown, and goes on after it, at most restarts times.
//
// A crash that no case causes alone is laid to the first case that it left
// unanswered, or to the last case. The run ends at such a hang, at any other
// breakdown, and if the adapter seems to crash on every input.
func RunPastCrashes(implementation Implementation, cases []Record, restarts int) Result {
	if len(cases) == 0 {
		return Run(implementation, cases)
	}
	r := run{implementation: implementation, cases: cases, breakdowns: map[int]error{}}
	for goesOn := true; goesOn; {
		err := r.askUpTo(len(cases))
		if err == nil {
			break
		}
		at, err := r.bisect(err)
		r.lay(at, err)
		crash := asCrash(err)
		goesOn = crash != nil && r.next() < len(cases) && r.canGoOnAfter(crash, restarts)
	}
	return r.result()
}

// canGoOnAfter adds the reason to the crash, if it reports false.
func (r *run) canGoOnAfter(crash *crashError, restarts int) bool {
	switch {
	case isSilence(crash) && crash.notOfOneCase:
		crash.when += ", and the run ends"
	case len(r.breakdowns) > restarts:
		crash.when += fmt.Sprintf(", and the limit on restarts (%d) ends the run", max(0, restarts))
	case r.next() == 1 && !r.answersAPlainCase():
		crash.when, crash.notOfOneCase = "on every input that was tried, which ends the run", true
	default:
		return true
	}
	return false
}

// bisect returns the case behind a breakdown of the whole run, and what to say of it.
// The first that is unanswered is at fault unless the adapter buffers, so that one is
// tried before any half.
func (r *run) bisect(breakdown error) (at int, _ error) {
	first, end := r.next(), len(r.cases)
	crash := asCrash(breakdown)
	if crash == nil {
		return min(first, end-1), breakdown
	}
	crash.notOfOneCase = true // if this one is returned
	if first == end {
		return end - 1, crash
	}
	for size := 1; r.next() < end; size = (end - r.next() + 1) / 2 {
		batchEnd := r.next() + size
		err := r.askUpTo(batchEnd)
		switch again := asCrash(err); {
		case err == nil:
		case again == nil:
			return min(r.next(), batchEnd-1), err
		case r.next() == batchEnd: // it answered them all, so this is another crash
		case size == 1:
			again.when = "on this input alone"
			return r.next(), again
		default:
			end = batchEnd
		}
	}
	crash.when = "before this reply, but not on this input alone"
	if isSilence(crash) {
		crash.when += ", so it may need more time"
	}
	return first, crash
}

// answersAPlainCase tells an adapter that dies of the first case from one that cannot
// work at all, which is to be reported once and not for each case.
func (r *run) answersAPlainCase() bool {
	plainest := slices.MinFunc(r.cases[r.next():], func(a, b Record) int {
		return cmp.Or(cmp.Compare(a.Error, b.Error), cmp.Compare(len(a.Input), len(b.Input)))
	})
	replies, _ := r.implementation([]string{plainest.Input})
	return len(replies) > 0
}

// crashError is the death or the silence of an adapter.
type crashError struct {
	cause     error // its exit, or a silence
	when      string
	lastWords string // its junk and its standard error, to end the message
	// notOfOneCase says that the case which it is laid to was found not to be its cause.
	notOfOneCase bool
}

func (e *crashError) Unwrap() error { return e.cause }

func (e *crashError) Error() string {
	if isSilence(e) {
		return fmt.Sprintf("the adapter was %v %s%s", e.cause, e.when, e.lastWords)
	}
	return fmt.Sprintf("the adapter crashed (%v) %s%s", e.cause, e.when, e.lastWords)
}

// asCrash returns nil for any other error.
func asCrash(err error) *crashError {
	var crash *crashError
	if errors.As(err, &crash) {
		return crash
	}
	return nil
}
