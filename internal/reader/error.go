package reader

import "strconv"

// NumberError tells why a text has no value. For errors.Is it is strconv.ErrSyntax if its
// Kind is NumberKindSyntax, and else strconv.ErrRange.
type NumberError struct {
	Kind   string // such as NumberKindOverflow
	Code   string // the cause, such as NumberCodeLeadingZero
	Offset int    // of the first byte at fault
	Msg    string
}

// Error returns the Msg, which has neither the text nor the Offset.
func (e *NumberError) Error() string { return e.Msg }

// Unwrap returns strconv.ErrSyntax or strconv.ErrRange.
func (e *NumberError) Unwrap() error {
	if e.Kind == NumberKindSyntax {
		return strconv.ErrSyntax
	}
	return strconv.ErrRange
}

// ErrNoNumber is the error of ReadNumber for a text that starts with something else.
var ErrNoNumber error = &NumberError{Kind: NumberKindSyntax, Code: NumberCodeNoNumber, Msg: "not a number"}

// The kinds of error.
const (
	NumberKindSyntax   = "syntax"   // the text is no literal
	NumberKindOverflow = "overflow" // its type cannot hold it
	NumberKindInexact  = "inexact"  // its type is an integer, and it is not whole
	NumberKindLimit    = "limit"    // it has too many digits to be read
)

// The causes of errors. A dialect may never meet some of them.
const (
	NumberCodeNoNumber      = "no-number"
	NumberCodeMissingDigits = "missing-digits"
	NumberCodeBadDigit      = "bad-digit"
	NumberCodeBadSeparator  = "bad-separator"
	NumberCodeLeadingZero   = "leading-zero"
	NumberCodeBadSign       = "bad-sign"
	NumberCodeBadPrefix     = "bad-prefix"
	NumberCodeBadPoint      = "bad-point"
	NumberCodeBadExponent   = "bad-exponent"
	NumberCodeBadSuffix     = "bad-suffix"
	NumberCodeBadCharacter  = "bad-character"
	NumberCodeUnfinished    = "unfinished"
	NumberCodeBadBase       = "bad-base"
	NumberCodeBadWidth      = "bad-width"
	NumberCodeRefused       = "refused"
	NumberCodeOutOfRange    = "out-of-range"
	NumberCodeUnderflow     = "underflow"
	NumberCodeUnsignedMinus = "unsigned-minus"
	NumberCodeInexact       = "inexact"
	NumberCodeTooLong       = "too-long"
	NumberCodeTooLarge      = "too-large"
)

// outcome returns the number or the error of a text that has been parsed.
func outcome[T Text](text T, r Result) (n Number, err error) {
	switch {
	case r.Fault == NoFault:
		n = toNumber(r.Value, r.Base)
		if hasOpenSuffixes {
			n.SuffixLength = r.SuffixLength
		}
		if hasWidths && r.Value.Type.Kind == Integer && r.Value.Type != &layouts[n.Type] {
			n.Bits = r.Width
		}
		return n, nil
	case r.Fault == Malformed:
		stop := ReachOf(&dialect, text).Stop
		return n, &NumberError{NumberKindSyntax, stop.Code, Offset(&dialect, text, stop.At), stop.Msg}
	case r.Fault == BadDigit:
		return n, &NumberError{NumberKindSyntax, NumberCodeBadDigit, r.Offset, "invalid digit in number"}
	case hasWrittenBases && r.Fault == BadBase:
		return n, &NumberError{NumberKindSyntax, NumberCodeBadBase, r.Offset, "invalid base in number"}
	case hasWidths && r.Fault == BadWidth:
		return n, &NumberError{NumberKindSyntax, NumberCodeBadWidth, 0, "invalid width in number"}
	case r.Fault == TooLong:
		return n, &NumberError{NumberKindLimit, NumberCodeTooLong, 0, "number is longer than 65536 bytes"}
	case hasCustom && r.Fault == RefusedByCustom:
		if own, isOwn := r.Err.(*NumberError); isOwn { //nolint:errorlint // one that is wrapped is a syntax error
			return Number{Type: r.Value.Type.ID}, own
		}
		return n, &NumberError{NumberKindSyntax, NumberCodeRefused, 0, r.Err.Error()}
	}
	return Number{Type: r.Value.Type.ID}, rangeError(r.Fault, r.Value.Type)
}

// rangeError words why a type cannot hold a literal.
func rangeError(fault Fault, t *Layout) error {
	if hasRatios && fault == Inexact {
		return &NumberError{NumberKindInexact, NumberCodeInexact, 0, "number is not whole, so it is no " + t.Name}
	}
	if hasBig && fault == TooLarge {
		return &NumberError{NumberKindLimit, NumberCodeTooLarge, 0, "number has too many digits for " + t.Name}
	}
	code, msg := NumberCodeOutOfRange, "number is out of range for "
	if fault == Underflow {
		code, msg = NumberCodeUnderflow, "number is too small for "
	}
	if t.Unsigned && fault == UnsignedMinus {
		code, msg = NumberCodeUnsignedMinus, "a minus is out of range for "
	}
	if t.Raises != "" {
		msg = t.Raises + ": " + msg
	}
	return &NumberError{NumberKindOverflow, code, 0, msg + t.Name}
}
