package suite

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/numlit/numlit/conformance"
)

// gravity orders the report. A wrong value is first, as nobody else would notice it.
type gravity int

const (
	wrongValue gravity = iota
	wrongType
	wrongVerdict
	wrongError
	brokeDown
)

// symptom is how a reply differs from what was wanted, whatever the input.
type symptom struct {
	gravity gravity
	text    string // a sentence, which a condition may follow
}

func symptomOf(f conformance.Failure) symptom {
	switch {
	case f.Breakdown != nil:
		return symptom{brokeDown, headline(f.Breakdown.Error())}
	case isMisdirected(f):
		return symptom{brokeDown, "a case gets the reply for another input"}
	case isOtherError(f):
		return symptom{wrongError, fmt.Sprintf("%s gets %s", subjectOf(f.Want), errorName(f.Got))}
	case f.Want.Error != "":
		return symptom{wrongVerdict, subjectOf(f.Want) + " is accepted"}
	case f.Got.Error != "":
		return symptom{wrongVerdict, "a valid literal is rejected with " + errorName(f.Got)}
	case f.Want.Type != f.Got.Type:
		return symptom{wrongType, "a literal gets the wrong type"}
	case f.Want.Bits != "" && f.Got.Bits == "":
		return symptom{wrongValue, `a float gets no "bits"`}
	case differsInSign(f.Want, f.Got):
		return symptom{wrongValue, "a literal gets a value of the wrong sign"}
	case areNeighbours(f.Want.Bits, f.Got.Bits):
		return symptom{wrongValue, "a float gets a value that is wrong in its last bit"}
	}
	return symptom{wrongValue, "a literal gets the wrong value"}
}

// headline drops the details of a breakdown, which vary from case to case.
func headline(message string) string {
	line := firstLine(message)
	upToStatus, _, hasStatus := strings.Cut(line, ")")
	if hasStatus {
		return upToStatus + ")"
	}
	line, _, _ = strings.Cut(line, ":")
	return line
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// isMisdirected reports whether a reply names another input. One that refuses
// a long input may cut it.
func isMisdirected(f conformance.Failure) bool {
	return f.Got.Input != "" && f.Got.Input != f.Want.Input && f.Got.Error != "limit"
}

func subjectOf(want conformance.Record) string {
	switch want.Error {
	case "overflow":
		return "a literal that is out of range"
	case "limit":
		return "a text beyond numlit's limit"
	}
	return "a text that is no literal"
}

func errorName(got conformance.Record) string {
	switch got.Error {
	case "syntax", "limit":
		return "a " + got.Error + " error"
	case "overflow":
		return "an overflow error"
	}
	return "an error of an unknown kind"
}

func differsInSign(want, got conformance.Record) bool {
	if want.Bits == "" {
		return want.Value == "-"+got.Value || got.Value == "-"+want.Value
	}
	width := 4 * (len(want.Bits) - len("0x"))
	signBit := new(big.Int).Lsh(big.NewInt(1), uint(width-1))
	return areApart(want.Bits, got.Bits, signBit)
}

func areNeighbours(bits, otherBits string) bool { return areApart(bits, otherBits, big.NewInt(1)) }

func areApart(bits, otherBits string, distance *big.Int) bool {
	first, firstOK := new(big.Int).SetString(bits, 0)
	second, secondOK := new(big.Int).SetString(otherBits, 0)
	return firstOK && secondOK && first.Sub(first, second).CmpAbs(distance) == 0
}
