package record

// This file writes, checks and reads a record's "bits".

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/suite/numeral"
)

const hexDigits = "0123456789ABCDEF"

// bfloat16 is the one format with bits that their count does not tell.
var bfloat16 = eval.BinaryFloat("float", 8, 127)

// bitsOf returns "" for a value that has no encoding of its own, or whose format
// a reader could not tell.
func bitsOf(v eval.Value) string {
	high, low, ok := v.FloatBits()
	if !ok {
		return ""
	}
	precision, maxExponent := v.Type().FloatParameters()
	if t := eval.BinaryFloat("float", precision, maxExponent); t != eval.Float("float", t.Bits()) && t != bfloat16 {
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

// typeOfBits returns the standard float type that has such bits, or else an invalid type.
func typeOfBits(bits string) eval.Type {
	digits, prefixed := strings.CutPrefix(bits, "0x")
	if !prefixed || strings.Trim(digits, hexDigits+"abcdef") != "" {
		return eval.Type{}
	}
	return eval.Float("float", 4*len(digits))
}

// contradiction tells how a checked case's value differs from its bits, if it
// does. Any spelling that rounds to the bits agrees with them.
func (r *Record) contradiction() string {
	if r.Value == "" || r.Bits == "" {
		return ""
	}
	t := typeOfBits(r.Bits)
	if r.agreesAs(t) || t.Bits() == bfloat16.Bits() && r.agreesAs(bfloat16) {
		return ""
	}
	meant := decodeFloat(t, r.Bits[len("0x"):]).String()
	if t.Bits() == bfloat16.Bits() {
		meant = fmt.Sprintf("%s (%s as a bfloat16)", meant, decodeFloat(bfloat16, r.Bits[len("0x"):]))
	}
	return fmt.Sprintf(`"value" is %s, but "bits" %s are %s; only the bits are compared`, Brief(r.Value), r.Bits, meant)
}

func (r *Record) agreesAs(t eval.Type) bool {
	stated, ok := parseFloat(t, r.Value)
	if !ok {
		return false
	}
	bits := bitsOf(stated)
	return strings.EqualFold(bits, r.Bits) || bits == bitsOf(decodeFloat(t, r.Bits[len("0x"):])) // NaN has many encodings
}

// decodeFloat returns the float that the hex digits encode.
func decodeFloat(t eval.Type, digits string) eval.Value {
	bits, _ := new(big.Int).SetString(digits, 16) // checkCase has read them
	precision, past := numeral.Format(t)
	leading := precision - 1
	stored := leading
	if t.Bits() == 80 { // only the x87 stores the leading one
		stored = precision
	}
	negative := bits.Bit(t.Bits()-1) == 1
	bits.SetBit(bits, t.Bits()-1, 0)
	upper, mantissa := new(big.Int).QuoRem(bits, numeral.Power(2, stored), new(big.Int))
	biased := int(upper.Int64())
	if stored == leading && biased > 0 {
		mantissa.SetBit(mantissa, leading, 1)
	}
	if biased == 2*past-1 && mantissa.Cmp(numeral.Power(2, leading)) != 0 {
		return special(t, math.NaN())
	}
	exponent := max(biased, 1) - (past - 1) - leading
	return roundFloat(t, negative, ast.Literal{Prefix: "0x", Base: 16, Digits: mantissa.Text(16), Exponent: strconv.Itoa(exponent)})
}

// parseFloat reads what strconv.ParseFloat does, as a float of any width.
func parseFloat(t eval.Type, text string) (v eval.Value, ok bool) {
	f, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return eval.Value{}, false
	}
	if strings.ContainsAny(text, "nN") { // inf or nan
		return special(t, f), true
	}
	size := strings.ToLower(strings.TrimLeft(strings.ReplaceAll(text, "_", ""), "+-"))
	lit := ast.Literal{Base: 10}
	marker := "e"
	size, isHex := strings.CutPrefix(size, "0x")
	if isHex {
		lit = ast.Literal{Prefix: "0x", Base: 16}
		marker = "p"
	}
	size, lit.Exponent, _ = strings.Cut(size, marker)
	lit.Digits, lit.Fraction, _ = strings.Cut(size, ".")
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
