package conformance

// This file writes and checks a record's "bits".

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// bfloat16 is the one format with bits that their count does not tell.
var bfloat16 = eval.BinaryFloat("float", 8, 127)

var knownFormats = []eval.Type{
	eval.Float("float", 64), eval.Float("float", 32), eval.Float("float", 16), eval.Float("float", 80), eval.Float("float", 128), bfloat16,
}

// bitsOf returns "" for a value that has no encoding of its own, or whose format
// a reader could not tell.
func bitsOf(v eval.Value) string {
	high, low, ok := v.FloatBits()
	if !ok {
		return ""
	}
	precision, maxExponent := v.Type().FloatParameters()
	isOwn := func(t eval.Type) bool {
		p, e := t.FloatParameters()
		return p == precision && e == maxExponent
	}
	if !slices.ContainsFunc(knownFormats, isOwn) {
		return ""
	}
	digits := v.Type().Bits() / 4
	text := [2 + 32]byte{'0', 'x'} // by hand, as "eval --json" does this for every float
	for i := 1 + digits; i >= 2; i-- {
		text[i] = "0123456789ABCDEF"[low&15]
		high, low = high>>4, high<<60|low>>4
	}
	return string(text[:2+digits])
}

// typeOfBits returns the standard float type that has such bits, or else an invalid type.
func typeOfBits(bits string) eval.Type {
	digits, prefixed := strings.CutPrefix(bits, "0x")
	if !prefixed || strings.Trim(digits, "0123456789ABCDEFabcdef") != "" {
		return eval.Type{}
	}
	return eval.Float("float", 4*len(digits))
}

// contradiction tells that a case's value differs from its bits, if it does. Any
// spelling that rounds to the bits agrees with them.
func (r Record) contradiction() string {
	if r.Value == "" || r.Bits == "" {
		return ""
	}
	agreesAs := func(t eval.Type) bool { return strings.EqualFold(r.Bits, bitsOf(parseFloat(t, r.Value))) }
	if agreesAs(typeOfBits(r.Bits)) || agreesAs(bfloat16) {
		return ""
	}
	return fmt.Sprintf(`"value" is %s, but "bits" %s are another number; only the bits are compared`, brief(r.Value), r.Bits)
}

// parseFloat reads what strconv.ParseFloat does, as a float of any width. Any other
// text is NaN.
func parseFloat(t eval.Type, text string) eval.Value {
	special := func(f float64) eval.Value {
		v, _ := eval.Of(f).Convert(t) // every float type has NaN and the infinities
		return v
	}
	f, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) || math.IsNaN(f) {
		return special(math.NaN())
	}
	if err == nil && math.IsInf(f, 0) {
		return special(f)
	}
	lit := ast.Literal{Base: 10}
	marker := "e"
	size, isHex := strings.CutPrefix(strings.ToLower(strings.TrimLeft(text, "+-")), "0x")
	if isHex {
		lit = ast.Literal{Prefix: "0x", Base: 16}
		marker = "p"
	}
	if math.Signbit(f) {
		lit.Sign = "-"
	}
	size, lit.Exponent, _ = strings.Cut(size, marker)
	lit.Digits, lit.Fraction, _ = strings.Cut(size, ".")
	v, err := t.Eval(lit)
	if err != nil {
		return special(math.Copysign(math.Inf(1), f))
	}
	return v
}
