package adapters_test

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
)

// excuses reports whether a failure is this difference. A breakdown never is.
func (d difference) excuses(f conformance.Failure) bool {
	switch {
	case f.Breakdown != nil:
		return false
	case d.Want != "" && d.Want != cmp.Or(f.Want.Error, f.Want.Type):
		return false
	case d.Got != "" && d.Got != cmp.Or(f.Got.Error, f.Got.Type):
		return false
	case d.Pattern != nil:
		return d.Pattern.MatchString(f.Want.Input)
	}
	return slices.Contains(d.Inputs, f.Want.Input)
}

// vanished returns the inputs, or the pattern, that no failure bears out.
func (d difference) vanished(failures []conformance.Failure) []string {
	var excused []string
	for _, f := range failures {
		if d.excuses(f) {
			excused = append(excused, f.Want.Input)
		}
	}
	if d.Pattern != nil && len(excused) == 0 {
		return []string{d.Pattern.String()}
	}
	return slices.DeleteFunc(slices.Clone(d.Inputs), func(input string) bool {
		return slices.Contains(excused, input)
	})
}

// complaints tells of each failure that is not listed, and each listed
// difference that has vanished.
func complaints(failures []conformance.Failure, differences []difference) []string {
	var found []string
	for _, f := range failures {
		if f.Breakdown != nil { // the cases after it are unanswered, so nothing else can be judged
			return []string{f.String()}
		}
		if !slices.ContainsFunc(differences, func(d difference) bool { return d.excuses(f) }) {
			found = append(found, f.String())
		}
	}
	for _, d := range differences {
		for _, gone := range d.vanished(failures) {
			found = append(found, fmt.Sprintf("%s no longer differs, so remove it: %s", gone, d.Reason))
		}
	}
	return found
}

func TestComplaints(t *testing.T) {
	wraps := conformance.Failure{
		Want: conformance.Record{Input: "0x100", Error: "overflow"},
		Got:  conformance.Record{Type: "u8", Value: "0"},
	}
	crashes := conformance.Failure{Want: wraps.Want, Breakdown: errors.New("crashed")}
	hex := regexp.MustCompile("^0x")
	for name, c := range map[string]struct {
		failure conformance.Failure
		listed  difference
		want    []string
	}{
		"listed input":   {wraps, difference{Inputs: []string{"0x100"}}, nil},
		"listed pattern": {wraps, difference{Pattern: hex, Want: "overflow", Got: "u8"}, nil},
		"one input gone": {wraps, difference{Inputs: []string{"0x100", "7"}}, []string{"7 no longer"}},
		"another want":   {wraps, difference{Pattern: hex, Want: "syntax"}, []string{"0x100", "^0x no longer"}},
		"another reply":  {wraps, difference{Pattern: hex, Got: "i8"}, []string{"0x100", "^0x no longer"}},
		"breakdown":      {crashes, difference{Pattern: hex}, []string{"0x100"}},
	} {
		got := complaints([]conformance.Failure{c.failure}, []difference{c.listed})
		if !slices.EqualFunc(got, c.want, strings.HasPrefix) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
