package eval

import (
	"bytes"
	"math"
	"math/big"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/numlit/numlit/internal/reader"
)

// A float is written without an exponent from 10^leastPlain to below
// 10^pastPlain, as in Python's repr and so in records.
const leastPlain, pastPlain = -4, 16

// String returns v in decimal. A float has the fewest digits that read back,
// and a point or an exponent, or is "inf", "-inf" or "nan". A decimal keeps its
// scale. A rational is in lowest terms, as "3/2" or "4". An imaginary value shows
// its coefficient.
func (v Value) String() string { return textOf(v.open()) }

func textOf(v number) string {
	var buf [32]byte
	switch l := v.Type; {
	case l.Kind == 0:
		return "<invalid>"
	case l.Kind == reader.Rational:
		return rationalText(v)
	case !l.IsBinaryFloat():
		return string(appendFixed(v, buf[:0]))
	case isGoFloat(l) || !v.IsFinite() || v.IsZero():
		return string(appendFloat(buf[:0], v.Float(), l.Bits == 32))
	}
	return signText(v) + shortestFigures(v).asFloat()
}

func rationalText(v number) string {
	if v.Large != nil && (!v.Large.Rat.IsInt() || v.Large.Power < 0) {
		return v.Rat().RatString()
	}
	if v.Exponent >= 0 {
		return string(appendFixed(v, nil))
	}
	// No more tens can cancel than the magnitude has bits, so the rest stay zeros.
	zeros := max(0, -int(v.Exponent)-v.Magnitude().BitLen())
	v.Exponent += int32(zeros)
	if v.IsZero() {
		return "0"
	}
	return v.Rat().RatString() + strings.Repeat("0", zeros)
}

func isGoFloat(t *reader.Layout) bool { return t.Format.IsFloat64() || t.Format.IsFloat32() }

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

func signText(v number) string {
	if v.IsNegative() {
		return "-"
	}
	return ""
}

// appendFixed appends an integer or a decimal.
func appendFixed(v number, text []byte) []byte {
	if v.Negative {
		text = append(text, '-')
	}
	start := len(text)
	if v.Large != nil {
		text = v.Magnitude().Append(text, 10)
	} else {
		text = strconv.AppendUint(text, v.Word, 10)
	}
	switch scale := -int(v.Exponent); {
	case scale > 0:
		missing := max(0, scale+1-(len(text)-start))
		text = slices.Insert(text, start, bytes.Repeat([]byte("0"), missing)...)
		text = slices.Insert(text, len(text)-scale, '.')
	case scale < 0 && !v.IsZero():
		text = append(text, strings.Repeat("0", -scale)...)
	}
	return text
}

func appendFloat(text []byte, f float64, single bool) []byte {
	bits := 64
	small, large := math.Pow10(leastPlain), math.Pow10(pastPlain)
	if single {
		bits = 32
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

// shortestFigures is for the floats that package strconv lacks. It returns the
// fewest digits that read back as the size of v. Where zeros
// would only pad them up to the point, it returns the true digits instead.
func shortestFigures(v number) figures {
	const mostDigits = 40 // 36 tell any two floats of 128 bits apart
	mantissa, twos := binaryParts(v)
	leading := int(math.Floor(float64(mantissa.BitLen()+twos-1) * math.Log10(2)))
	lowest := leading - mostDigits
	least, middle, most := interval(v.Type.Format, mantissa, twos, lowest)

	r := reader.NewRatio()
	defer r.Release()
	var back big.Int
	roundedAt := func(exponent int, mode reader.Mode) (n *big.Int, readBack bool) {
		r.SetInt(middle)
		r.Scale(10, lowest-exponent-1)
		n, _ = r.Fixed(0, mode)
		back.Mul(n, r.Denom())
		return n, least.Cmp(&back) <= 0 && back.Cmp(most) <= 0
	}
	digitsAt := func(exponent int) (n *big.Int, readBack bool) {
		n, readBack = roundedAt(exponent, reader.HalfToEven)
		if readBack {
			return n, true
		}
		// The gap above a power of two is twice that below, so the digits above it
		// may read back where the nearer ones do not.
		return roundedAt(exponent, reader.AwayFromZero)
	}
	highest := leading + 1
	// leading may be one short, and middle counts tenths of 10^lowest.
	if leading < pastPlain-1 || leading < pastPlain && middle.Cmp(powerOfTen(pastPlain+1-lowest)) < 0 {
		highest = min(0, highest)
	}
	exponent := highest - sort.Search(highest-lowest, func(i int) bool {
		_, readBack := digitsAt(highest - i)
		return readBack
	})
	n, _ := digitsAt(exponent)
	digits := n.String()
	return figures{strings.TrimRight(digits, "0"), exponent + len(digits) - 1}
}

// asFloat lays the figures out as appendFloat would.
func (f figures) asFloat() string {
	if f.leading < leastPlain || f.leading >= pastPlain {
		return f.scientific(false)
	}
	f.digits = padRight(f.digits, f.leading+2) // so that one follows the point
	return f.plain(true)
}
