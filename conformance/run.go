package conformance

import (
	"errors"
	"fmt"

	"github.com/numlit/numlit/grammar"
)

// Implementation reads literals, and replies with a record for each, in order.
// If it breaks down, it returns the replies so far and an error.
type Implementation func(inputs []string) ([]Record, error)

// Of returns a dialect as an implementation.
func Of(d *grammar.Dialect) Implementation {
	return func(inputs []string) ([]Record, error) {
		if err := d.Build(); err != nil {
			return nil, err
		}
		replies := make([]Record, len(inputs))
		for i, input := range inputs {
			replies[i] = read(d, input)
		}
		return replies, nil
	}
}

// Result is the outcome of a run.
type Result struct {
	// Passed holds the cases that passed.
	Passed []Record
	// Failures holds those that did not. The cases after a breakdown that ends
	// the run are in neither list.
	Failures []Failure
}

// Failure is a case that got a wrong reply, or at which the implementation
// broke down.
type Failure struct {
	Want, Got Record
	// Breakdown is the implementation's error, if there is one in place of Got.
	Breakdown error
	// Original is the input before [Shrink], if that shortened it.
	Original string
}

// String tells the input, what was wanted and what came, on a few lines.
func (f Failure) String() string {
	if f.Want.Input == "" && f.Breakdown != nil {
		return f.Breakdown.Error()
	}
	text := brief(f.Want.Input)
	if f.Want.File != "" {
		text += fmt.Sprintf(" (%s:%d)", brief(f.Want.File), f.Want.Line)
	}
	if f.Want.Note != "" {
		text += ": " + brief(f.Want.Note)
	}
	got := f.Got.verdict()
	switch {
	case f.Breakdown != nil:
		got = f.Breakdown.Error()
	case !f.Got.answers(f.Want.Input):
		got += ", for another input: " + brief(f.Got.Input)
	case f.Got.Message != "":
		got += ": " + brief(f.Got.Message)
	}
	return text + "\n  want: " + f.Want.verdict() + "\n  got:  " + got
}

// Run gives an implementation the inputs of the cases, all at once, and
// compares its replies. With no cases it fails, for that would prove nothing.
// A breakdown ends the run; [RunPastCrashes] goes on after a crash.
func Run(implementation Implementation, cases []Record) Result {
	if len(cases) == 0 {
		return Result{Failures: []Failure{{Breakdown: errors.New("there are no cases to run")}}}
	}
	r := run{implementation: implementation, cases: cases, breakdowns: map[int]error{}}
	if err := r.askUpTo(len(cases)); err != nil {
		r.lay(min(r.next(), len(cases)-1), err)
	}
	return r.result()
}

// run keeps the replies of every use of an implementation, so it only moves forward.
type run struct {
	implementation Implementation
	cases          []Record
	replies        []Record      // one for each case that is settled, empty if none came
	breakdowns     map[int]error // by the case's index; one overrides a reply
}

// next returns the index of the first case that is not settled.
func (r *run) next() int { return len(r.replies) }

// askUpTo uses the implementation once, for the cases from the next one up to end.
// Without an error, they are all settled.
func (r *run) askUpTo(end int) error {
	var inputs []string
	for _, c := range r.cases[r.next():end] {
		inputs = append(inputs, c.Input)
	}
	replies, err := r.implementation(inputs)
	if err == nil && len(replies) != len(inputs) {
		err = fmt.Errorf("%d replies came for %d cases", len(replies), len(inputs))
	}
	r.replies = append(r.replies, replies[:min(len(replies), len(inputs))]...)
	return err
}

// lay settles a case, which is the next one or an earlier one, as a breakdown.
func (r *run) lay(at int, breakdown error) {
	if at == r.next() {
		r.replies = append(r.replies, Record{})
	}
	r.breakdowns[at] = breakdown
}

func (r *run) result() (result Result) {
	for i, got := range r.replies {
		switch want := r.cases[i]; {
		case r.breakdowns[i] != nil:
			result.Failures = append(result.Failures, Failure{Want: want, Breakdown: r.breakdowns[i]})
		case want.Accepts(got) && got.answers(want.Input):
			result.Passed = append(result.Passed, want)
		default:
			result.Failures = append(result.Failures, Failure{Want: want, Got: got})
		}
	}
	return result
}
