package eval

import (
	"bytes"
	"math"
	"slices"
	"strconv"
)

// String returns v in decimal. A float has the fewest digits that read back,
// and a point or an exponent, or is "inf", "-inf" or "nan". A decimal keeps its
// scale. An imaginary value shows its coefficient.
func (v Value) String() string {
	var buf [32]byte
	l := v.typ.layout()
	switch {
	case l.kind == 0:
		return "<invalid>"
	case l.isBinaryFloat():
		return string(appendFloat(buf[:0], v.float(), int(l.bits)))
	}
	text := buf[:0]
	if v.wide != nil {
		text = v.wide.Append(text, 10)
	} else {
		text = strconv.AppendUint(text, v.word, 10)
	}
	if scale := int(v.scale); scale > 0 {
		text = slices.Insert(text, 0, bytes.Repeat([]byte("0"), max(0, scale+1-len(text)))...)
		text = slices.Insert(text, len(text)-scale, '.')
	}
	if v.negative {
		return "-" + string(text)
	}
	return string(text)
}

func appendFloat(text []byte, f float64, bits int) []byte {
	// Exponents start where they do in Python's repr, as records have them.
	small, large := 1e-4, 1e16
	if bits == 32 {
		small, large = float64(float32(small)), float64(float32(large))
	}
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return append(text, "nan"...)
	case math.IsInf(f, 1):
		return append(text, "inf"...)
	case math.IsInf(f, -1):
		return append(text, "-inf"...)
	case size != 0 && (size < small || size >= large):
		return strconv.AppendFloat(text, f, 'e', -1, bits)
	}
	text = strconv.AppendFloat(text, f, 'f', -1, bits)
	if bytes.IndexByte(text, '.') < 0 {
		text = append(text, ".0"...)
	}
	return text
}
