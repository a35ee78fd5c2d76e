package eval

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval/internal/round"
)

// A float is written without an exponent from 10^leastPlain to below
// 10^pastPlain, as in Python's repr and so in records.
const leastPlain, pastPlain = -4, 16

// String returns v in decimal. A float has the fewest digits that read back,
// and a point or an exponent, or is "inf", "-inf" or "nan". A decimal keeps its
// scale. A rational is in lowest terms, as "3/2" or "4". An imaginary value shows
// its coefficient.
func (v Value) String() string {
	var buf [32]byte
	switch l := v.typ.layout(); {
	case l.kind == 0:
		return "<invalid>"
	case l.kind == RationalKind:
		return v.rationalString()
	case !l.isBinaryFloat():
		return string(v.appendFixed(buf[:0]))
	case l.bits == 32 || l.bits == 64 || !v.isFinite() || v.isZero():
		return string(appendFloat(buf[:0], v.float(), l.bits == 32))
	case v.isNegative():
		return "-" + layOutFloat(v.shortestDigits())
	}
	return layOutFloat(v.shortestDigits())
}

func (v Value) rationalString() string {
	if v.wide == nil || v.wide.IsInt() {
		return v.rat().RatString()
	}
	if v.negative { // wide is in lowest terms already
		return "-" + v.wide.RatString()
	}
	return v.wide.RatString()
}

// appendFixed appends an integer or a decimal.
func (v Value) appendFixed(text []byte) []byte {
	if v.negative {
		text = append(text, '-')
	}
	start := len(text)
	if v.wide != nil {
		text = v.wide.Num().Append(text, 10)
	} else {
		text = strconv.AppendUint(text, v.word, 10)
	}
	switch scale := -int(v.exponent); {
	case scale > 0:
		missing := max(0, scale+1-(len(text)-start))
		text = slices.Insert(text, start, bytes.Repeat([]byte("0"), missing)...)
		text = slices.Insert(text, len(text)-scale, '.')
	case scale < 0 && !v.isZero():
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

// shortestDigits is for the floats that package strconv lacks. It returns the
// fewest digits that, times 10^exponent, read back as the size of v. Where zeros
// would only pad them up to the point, it returns the true digits instead.
func (v Value) shortestDigits() (digits string, exponent int) {
	const mostDigits = 40 // 36 tell any two floats of 128 bits apart
	r := newRatioOf(v)
	defer r.Release()
	leading := int(math.Floor(float64(r.Log2()) * math.Log10(2)))

	roundedAt := func(exponent int, mode round.Mode) (digits string, readBack bool) {
		v.ratio(r)
		r.Scale(10, -exponent)
		n, _ := r.Fixed(0, mode)
		digits = n.String()
		r.SetInt(n)
		r.Scale(10, exponent)
		back, ok := v.typ.fitFloat(v.isNegative(), r)
		return digits, ok && back.Equal(v)
	}
	digitsAt := func(exponent int) (digits string, readBack bool) {
		digits, readBack = roundedAt(exponent, round.HalfToEven)
		if readBack {
			return digits, true
		}
		// The gap above a power of two is twice that below, so the digits above it
		// may read back where the nearer ones do not.
		return roundedAt(exponent, round.AwayFromZero)
	}
	highest := leading + 1
	if leading < pastPlain {
		highest = 0
	}
	lowest := leading - mostDigits
	exponent = highest - sort.Search(highest-lowest, func(i int) bool {
		_, readBack := digitsAt(highest - i)
		return readBack
	})
	digits, _ = digitsAt(exponent)
	trimmed := strings.TrimRight(digits, "0")
	return trimmed, exponent + len(digits) - len(trimmed)
}

// layOutFloat writes digits × 10^exponent as appendFloat would.
func layOutFloat(digits string, exponent int) string {
	leading := exponent + len(digits) - 1
	switch {
	case leading < leastPlain || leading >= pastPlain:
		mantissa := strings.TrimSuffix(digits[:1]+"."+digits[1:], ".")
		return fmt.Sprintf("%se%+03d", mantissa, leading)
	case exponent >= 0:
		return digits + strings.Repeat("0", exponent) + ".0"
	case leading < 0:
		return "0." + strings.Repeat("0", -leading-1) + digits
	}
	return digits[:leading+1] + "." + digits[leading+1:]
}
