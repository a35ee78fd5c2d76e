package ast

// Code is a short name for the cause of an [Error], by which a host can choose
// its own words. A code keeps its name and meaning, where a message may change.
// Later releases may add codes.
type Code string

// The codes of [ErrSyntax].
const (
	CodeMissingDigits Code = "missing-digits" // a digit must come next: 0x, or 1. in JSON
	CodeBadDigit      Code = "bad-digit"      // the base has no such digit: 0b12
	CodeBadSeparator  Code = "bad-separator"  // a digit separator cannot stand there: 1__0
	CodeLeadingZero   Code = "leading-zero"   // the number cannot start with a zero: 01
	CodeBadSign       Code = "bad-sign"       // the literal cannot have this sign: --1
	CodeBadPrefix     Code = "bad-prefix"     // the language has no such prefix: 0x1F in JSON
	CodeBadPoint      Code = "bad-point"      // a point cannot stand there: 1.2.3
	CodeBadExponent   Code = "bad-exponent"   // an exponent is missing, malformed or out of place: 1e+
	CodeBadSuffix     Code = "bad-suffix"     // the number cannot take the letters after it: 1x
	CodeBadCharacter  Code = "bad-character"  // any other character that cannot stand there: 1,5
	CodeUnfinished    Code = "unfinished"     // the text ends before a closing mark or within a name: 16#FF
	CodeBadBase       Code = "bad-base"       // the written base is none of the language's: 37#1
	CodeBadWidth      Code = "bad-width"      // no integer has the written width: 0'd1
	CodeRefused       Code = "refused"        // the declaration rules it out, and the message says why
)

// The codes of [ErrOverflow].
const (
	CodeOutOfRange    Code = "out-of-range"   // the type cannot hold the value
	CodeUnderflow     Code = "underflow"      // it would become zero, which the language forbids
	CodeUnsignedMinus Code = "unsigned-minus" // a literal of an unsigned type has a minus
)

// The codes of [ErrLimit].
const (
	CodeTooLong  Code = "too-long"  // the input is too long, or nests too deeply
	CodeTooLarge Code = "too-large" // a value of an unbounded type would have too many digits
)

// CodeInexact is the code of eval.ErrInexact: an integer was wanted, and the number is not whole.
const CodeInexact Code = "inexact"
