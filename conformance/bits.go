package conformance

// This file writes, checks and reads a record's "bits".

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

const hexDigits = "0123456789ABCDEF"

// bitsOf returns "" for a value that has no encoding of its own.
func bitsOf(v eval.Value) string {
	high, low, ok := v.FloatBits()
	if !ok {
		return ""
	}
	const inWord = 16
	digits := v.Type().Bits() / 4
	if digits <= inWord {
		return hex(low, digits)
	}
	return hex(high, digits-inWord) + hex(low, inWord)[len("0x"):]
}

// hex returns 0x and the last digits of n, at most 16.
func hex(n uint64, digits int) string {
	text := [18]byte{'0', 'x'}
	for i := digits + 1; i >= 2; i-- {
		text[i] = hexDigits[n&15]
		n >>= 4
	}
	return string(text[:digits+2])
}

// typeOfBits returns the float type that has such bits, or else an invalid type.
func typeOfBits(bits string) eval.Type {
	digits, prefixed := strings.CutPrefix(bits, "0x")
	if !prefixed || strings.Trim(digits, hexDigits+"abcdef") != "" {
		return eval.Type{}
	}
	return eval.Float("float", 4*len(digits))
}

// formatOf returns a float type's precision in bits, and the exponent of the
// first power of two past its range.
func formatOf(t eval.Type) (precision, past int) {
	_, greatest, _ := t.Range()
	x, _ := greatest.Rat() // it is finite
	past = x.Num().BitLen()
	return past - int(x.Num().TrailingZeroBits()), past
}

// contradiction tells how a checked case's value differs from its bits, if it
// does. Any spelling that rounds to the bits agrees with them.
func (r *Record) contradiction() string {
	if r.Value == "" || r.Bits == "" {
		return ""
	}
	t := typeOfBits(r.Bits)
	compare := compareExactly
	if t.Bits() == 32 || t.Bits() == 64 {
		compare = compareQuickly
	}
	meant, same := compare(t, r.Value, r.Bits[len("0x"):])
	if same {
		return ""
	}
	return fmt.Sprintf(`"value" is %s, but "bits" %s are %s; only the bits are compared`, brief(r.Value), r.Bits, meant)
}

// compareQuickly is for the floats that Go has. Where the value is not what the
// hex digits encode, meant is.
func compareQuickly(t eval.Type, value, digits string) (meant string, same bool) {
	bits, _ := strconv.ParseUint(digits, 16, 64) // checkCase has read them
	f := math.Float64frombits(bits)
	if t.Bits() == 32 {
		f = float64(math.Float32frombits(uint32(bits)))
	}
	stated, err := strconv.ParseFloat(value, t.Bits())
	same = math.Float64bits(stated) == math.Float64bits(f) || math.IsNaN(stated) && math.IsNaN(f)
	if same && !errors.Is(err, strconv.ErrSyntax) {
		return "", true
	}
	return strconv.FormatFloat(f, 'g', -1, t.Bits()), false
}

// compareExactly is compareQuickly for a float of any width.
func compareExactly(t eval.Type, value, digits string) (meant string, same bool) {
	decoded := decodeFloat(t, digits)
	stated, ok := parseFloat(t, value)
	if ok && bitsOf(stated) == bitsOf(decoded) {
		return "", true
	}
	return decoded.String(), false
}

// decodeFloat returns the float that the hex digits encode.
func decodeFloat(t eval.Type, digits string) eval.Value {
	bits, _ := new(big.Int).SetString(digits, 16) // checkCase has read them
	precision, past := formatOf(t)
	leading := precision - 1
	stored := leading
	if t.Bits() == 80 { // only the x87 stores the leading one
		stored = precision
	}
	negative := bits.Bit(t.Bits()-1) == 1
	bits.SetBit(bits, t.Bits()-1, 0)
	upper, mantissa := new(big.Int).QuoRem(bits, powerOf(2, stored), new(big.Int))
	biased := int(upper.Int64())
	if stored == leading && biased > 0 {
		mantissa.SetBit(mantissa, leading, 1)
	}
	if biased == 2*past-1 && mantissa.Cmp(powerOf(2, leading)) != 0 {
		return special(t, math.NaN())
	}
	exponent := max(biased, 1) - (past - 1) - leading
	return roundFloat(t, negative, ast.Literal{Prefix: "0x", Base: 16, Digits: mantissa.Text(16), Exponent: strconv.Itoa(exponent)})
}

// These give the digits, the fraction and the exponent of a float's text.
var (
	decimalFloat = regexp.MustCompile(`(?i)^[-+]?(\d*)\.?(\d*)(?:e([-+]?\d+))?$`)
	hexFloat     = regexp.MustCompile(`(?i)^[-+]?0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)$`)
)

// parseFloat reads what strconv.ParseFloat does, as a float of any width.
func parseFloat(t eval.Type, text string) (v eval.Value, ok bool) {
	f, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return eval.Value{}, false
	}
	text = strings.ReplaceAll(text, "_", "")
	lit := ast.Literal{Base: 10}
	parts := decimalFloat.FindStringSubmatch(text)
	if parts == nil {
		lit = ast.Literal{Prefix: "0x", Base: 16}
		parts = hexFloat.FindStringSubmatch(text)
	}
	if parts == nil {
		return special(t, f), true
	}
	lit.Digits = parts[1]
	lit.Fraction = parts[2]
	lit.Exponent = parts[3]
	return roundFloat(t, text[0] == '-', lit), true
}

// roundFloat returns the nearest float, or infinity.
func roundFloat(t eval.Type, negative bool, size ast.Literal) eval.Value {
	infinity := math.Inf(1)
	if negative {
		size.Sign = "-"
		infinity = -infinity
	}
	v, err := t.Eval(size)
	if err != nil {
		return special(t, infinity)
	}
	return v
}

// special returns an infinity or NaN, which every float type has.
func special(t eval.Type, f float64) eval.Value {
	v, _ := eval.Of(f).Convert(t)
	return v
}
