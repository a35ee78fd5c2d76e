package fixed

import (
	"math"
	"math/big"
)

// Number is the value of a literal. Beside an overflow, it has only the Type that was too small.
type Number struct {
	Type NumberType
	// Bits is the width that the literal gives its type, or zero.
	Bits int
	// SuffixLength is the length of the suffix in bytes, so that a unit can be cut out.
	SuffixLength int

	negative bool
	size     uint64   // without the sign: an integer, or the bits of a float64
	tens     int      // a decimal or a rational is size × 10^tens
	large    *big.Rat // the size if it needs more than a word, or nil
}

// NumberType is a type of the language. It prints as its name.
type NumberType uint8

func (t NumberType) String() string { return layouts[t].name }

// Int64 returns n, if it is of an integer type and fits. A float is not converted.
func (n Number) Int64() (value int64, ok bool) {
	minus := bit(n.negative)
	ok = layouts[n.Type].kind == integerKind && n.size <= math.MaxInt64+minus
	return int64(n.size ^ -minus + minus), ok && (!hasBig || n.large == nil)
}

// Uint64 returns n, if it is of an integer type and fits.
func (n Number) Uint64() (value uint64, ok bool) {
	ok = layouts[n.Type].kind == integerKind && (!n.negative || n.size == 0)
	return n.size, ok && (!hasBig || n.large == nil)
}

// Float64 returns n, if it is of a float type of up to 64 bits. An integer is not converted.
func (n Number) Float64() (value float64, ok bool) {
	return math.Float64frombits(n.size | bit(n.negative)<<63), layouts[n.Type].kind == floatKind && (!hasImaginary || !layouts[n.Type].imaginary)
}

// Any returns n as the Go type that holds it exactly.
func (n Number) Any() any {
	if hasUnsigned && layouts[n.Type].unsigned && (!hasBig || n.bitCount() <= 64) {
		return n.size
	}
	if value, ok := n.Int64(); ok {
		return value
	}
	if hasBig && layouts[n.Type].kind != floatKind {
		return n.anyLarge()
	}
	value, _ := n.Float64()
	if hasImaginary && layouts[n.Type].imaginary {
		return complex(0, value)
	}
	return value
}

// NumberError tells why a text has no value.
type NumberError struct {
	Kind    string // "syntax", "overflow", "limit" or "inexact"
	Code    string // a stable name for the cause, such as "missing-digits"
	Offset  int    // of the byte at which the text goes wrong; zero if it is well formed
	Msg     string
	ofValue bool // the text has the form of a literal
}

func (e *NumberError) Error() string { return e.Msg }

// ErrNoNumber is the error of ReadNumber for a text that starts with something else.
var ErrNoNumber error = &NumberError{Kind: "syntax", Code: "no-number", Msg: "not a number"}

type input interface{ ~string | ~[]byte }

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
