package conformance

import (
	"errors"
	"fmt"
	"strconv"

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

func read(d *grammar.Dialect, input string) Record {
	v, err := d.Eval(input)
	return NewRecord(input, v, err)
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

// Run gives an implementation the inputs of the cases, all at once, and
// compares its replies. With no cases it fails, for that would prove nothing.
// A breakdown ends the run; [RunPastCrashes] goes on after a crash.
func Run(implementation Implementation, cases []Record) Result {
	if len(cases) == 0 {
		return Result{Failures: []Failure{{Breakdown: errors.New("there are no cases to run")}}}
	}
	replies, err := ask(implementation, cases)
	answered := len(cases)
	if err != nil { // after the last reply, a breakdown is laid to the last case
		answered = min(len(replies), len(cases)-1)
	}
	var result Result
	for i, want := range cases[:answered] {
		result.judge(want, replies[i])
	}
	if err != nil {
		result.Failures = append(result.Failures, Failure{Want: cases[answered], Breakdown: err})
	}
	return result
}

// ask uses an implementation once. Without an error, each case has a reply.
func ask(implementation Implementation, cases []Record) ([]Record, error) {
	inputs := make([]string, len(cases))
	for i := range cases {
		inputs[i] = cases[i].Input
	}
	replies, err := implementation(inputs)
	if err == nil && len(replies) != len(cases) {
		err = fmt.Errorf("%d replies came for %d cases", len(replies), len(cases))
	}
	return replies[:min(len(replies), len(cases))], err
}

func (r *Result) judge(want, got Record) {
	if want.Accepts(got) && got.answers(want.Input) {
		r.Passed = append(r.Passed, want)
	} else {
		r.Failures = append(r.Failures, Failure{Want: want, Got: got})
	}
}

// answers reports whether a reply may be for an input. It need not repeat the
// input, and may cut one that is too long.
func (r *Record) answers(input string) bool {
	return r.Input == "" || r.Input == input || r.Error == "limit"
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
	if f.Breakdown != nil {
		got = f.Breakdown.Error()
	} else if !f.Got.answers(f.Want.Input) {
		got += ", for another input: " + brief(f.Got.Input)
	} else if f.Got.Message != "" {
		got += ": " + brief(f.Got.Message)
	}
	return text + "\n  want: " + f.Want.verdict() + "\n  got:  " + got
}

func (r *Record) verdict() string {
	switch {
	case r.Error != "":
		return brief(r.Error) + " error"
	case r.Bits != "":
		return fmt.Sprintf("%s %s (%s)", brief(r.Type), brief(r.Value), brief(r.Bits))
	}
	return brief(r.Type) + " " + brief(r.Value)
}

// brief shortens a text from outside, and quotes it if it is not plain to see.
func brief(text string) string {
	const most = 200
	if len(text) > most {
		return fmt.Sprintf("%.60q… (%d bytes)", text, len(text))
	}
	for _, r := range text {
		if !strconv.IsPrint(r) || r == '\uFFFD' {
			return strconv.Quote(text)
		}
	}
	return text
}
