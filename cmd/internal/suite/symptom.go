package suite

import (
	"errors"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"strings"

	"github.com/numlit/numlit/conformance"
)

// gravity orders the report. A wrong value is first, as nobody else would notice it. The
// graver a fault, the further a reader got before it.
type gravity int

const (
	wrongValue gravity = iota
	wrongType
	wrongRange
	wrongSyntax
	wrongError
	brokeDown
)

// symptom is how a reply differs from what was wanted, whatever the input.
type symptom struct {
	gravity gravity
	text    string // a sentence, which a condition may follow
}

// A text that is out of range has been taken for a literal, so these two cover it too.
var (
	acceptance = symptom{wrongSyntax, "a text that is no literal is accepted"}
	rejection  = symptom{wrongSyntax, "a literal is rejected with a syntax error"}
)

func symptomOf(f conformance.Failure) symptom {
	var exit *exec.ExitError
	_, gotInteger := new(big.Int).SetString(f.Got.Value, 10)
	switch want, got := f.Want.Error, f.Got.Error; {
	case errors.As(f.Breakdown, &exit):
		return symptom{brokeDown, fmt.Sprintf("the adapter crashed (%v)", exit)}
	case errors.Is(f.Breakdown, os.ErrDeadlineExceeded):
		return symptom{brokeDown, "the adapter hung"}
	case f.Breakdown != nil:
		return symptom{brokeDown, "the run broke down"}
	case f.Got.Input != "" && f.Got.Input != f.Want.Input && got != "limit":
		return symptom{brokeDown, "a case gets the reply for another input"}
	case want == "syntax" && (got == "" || got == "overflow"):
		return acceptance
	case got == "syntax" && (want == "" || want == "overflow"):
		return rejection
	case want != "" && got != "":
		return symptom{wrongError, subjects[want] + " gets " + errorName(f.Got)}
	case want == "overflow" && f.Got.Bits == "" && gotInteger: // a wrap, more often than not
		return symptom{wrongRange, subjects[want] + " is accepted as an integer"}
	case want != "":
		return symptom{wrongRange, subjects[want] + " is accepted"}
	case got != "":
		return symptom{wrongRange, "a valid literal is rejected with " + errorName(f.Got)}
	case f.Want.Type != f.Got.Type:
		return symptom{wrongType, "a literal gets the wrong type"}
	}
	return symptom{wrongValue, describeValue(f.Want, f.Got)}
}

// isOtherError reports whether a text was refused, as wanted, but with another kind of error.
func isOtherError(f conformance.Failure) bool {
	return f.Want.Error != "" && f.Got.Error != "" && symptomOf(f).gravity != brokeDown
}

// subjects name a text by the error that it should get.
var subjects = map[string]string{
	"syntax":   "a text that is no literal",
	"overflow": "a literal that is out of range",
	"limit":    "a text beyond numlit's limit",
	"inexact":  "a literal that its type cannot hold exactly",
}

func errorName(got conformance.Record) string {
	switch got.Error {
	case "syntax", "limit":
		return "a " + got.Error + " error"
	case "overflow", "inexact":
		return "an " + got.Error + " error"
	}
	return "an error of an unknown kind"
}

func describeValue(want, got conformance.Record) string {
	const wrongSign = "a literal gets a value of the wrong sign"
	wanted, given := magnitude(want.Bits), magnitude(got.Bits)
	switch {
	case want.Bits == "" && (want.Value == "-"+got.Value || got.Value == "-"+want.Value):
		return wrongSign
	case want.Bits != "" && got.Bits == "":
		return `a float gets no "bits"`
	case wanted == nil || given == nil || len(want.Bits) != len(got.Bits):
	case wanted.Cmp(given) == 0:
		return wrongSign
	// Zero and infinity are one bit from their neighbours, but no matter of rounding.
	case given.Sign() == 0:
		return "a float that is not zero becomes zero"
	case wanted.Sign() == 0:
		return "a float that should be zero is not"
	case strings.HasSuffix(got.Value, "inf"), strings.HasSuffix(want.Value, "inf"):
		return "a float is wrongly finite or infinite"
	case wanted.Sub(wanted, given).BitLen() == 1:
		return "a float gets a value that is wrong in its last bit"
	}
	return "a literal gets the wrong value"
}

// magnitude returns a float's bits without the sign, or nil if they are malformed.
func magnitude(bits string) *big.Int {
	digits := strings.TrimPrefix(bits, "0x")
	n, ok := new(big.Int).SetString(digits, 16)
	if !ok {
		return nil
	}
	return n.SetBit(n, 4*len(digits)-1, 0)
}
