package serve

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
)

const (
	// fewDigits is enough to show that a float of 64 bits is not what was written.
	fewDigits = 21
	// wholeDigits is enough for any integer of 128 bits.
	wholeDigits = 39
	// exactDigits is enough for any float of 64 bits.
	exactDigits = 800
)

// briefDigitsOf returns all of a value's digits if they are few, and otherwise its first.
func briefDigitsOf(v eval.Value) string {
	if whole := digitsOf(v, wholeDigits); !strings.Contains(whole, "…") {
		return whole
	}
	return digitsOf(v, fewDigits)
}

// digitsOf returns the exact number of a value, cut to so many significant digits.
func digitsOf(v eval.Value, most int) string {
	if v.Type().Kind() == eval.ImaginaryKind {
		return digitsOf(v.Coefficient(), most) + "i"
	}
	x, err := v.Rat()
	switch {
	case err != nil: // infinity or NaN
		return v.String()
	case x.Sign() == 0 && strings.HasPrefix(v.String(), "-"):
		return "-0"
	}
	return decimal(x, most)
}

// decimal writes x with at most so many significant digits, and then "…" if it has
// more. It never rounds, so each digit is one of x's own.
func decimal(x *big.Rat, most int) string {
	if x.Sign() == 0 {
		return "0"
	}
	digits, exponent, isCut := leadingDigits(x, most)
	sign, more := "", ""
	if x.Sign() < 0 {
		sign = "-"
	}
	if isCut {
		more = "…"
	} else {
		digits = strings.TrimRight(digits, "0")
	}

	const leastPlain = -7
	zeros := exponent + 1 - len(digits) // between the last digit and the point
	switch {
	case exponent < leastPlain || exponent >= min(most, wholeDigits) || isCut && zeros >= 0:
		mantissa := strings.TrimSuffix(digits[:1]+"."+digits[1:], ".")
		return sign + mantissa + more + "e" + strconv.Itoa(exponent)
	case exponent < 0:
		return sign + "0." + strings.Repeat("0", -exponent-1) + digits + more
	case zeros >= 0:
		return sign + digits + strings.Repeat("0", zeros)
	}
	return sign + digits[:exponent+1] + "." + digits[exponent+1:] + more
}

// leadingDigits returns so many digits of x, which is not zero, the power of ten of
// the first, and whether any but zeros follow.
func leadingDigits(x *big.Rat, count int) (digits string, exponent int, isCut bool) {
	const margin = 2 // the size in bits may put it out by one
	shift := count + margin - digitsFor(x.Num().BitLen()-x.Denom().BitLen())
	scaled := new(big.Int).Abs(x.Num())
	scaled.Mul(scaled, power(10, max(0, shift)))
	divisor := power(10, max(0, -shift))
	divisor.Mul(divisor, x.Denom())
	_, rest := scaled.QuoRem(scaled, divisor, new(big.Int))

	digits = scaled.String()
	isCut = rest.Sign() != 0 || strings.Trim(digits[count:], "0") != ""
	return digits[:count], len(digits) - 1 - shift, isCut
}

// withoutMiddle keeps the two ends of a long text.
func withoutMiddle(text string) string {
	const longest, kept = 40, 16
	chars := []rune(text)
	if len(chars) <= longest {
		return text
	}
	return string(chars[:kept]) + "…" + string(chars[len(chars)-kept:])
}

// placeBetween returns how far x lies on the way from low to high, from 0 to 1.
func placeBetween(x, low, high *big.Rat) float64 {
	way := new(big.Rat).Sub(x, low)
	way.Quo(way, new(big.Rat).Sub(high, low))
	place, _ := way.Float64()
	return place
}

// digitsFor returns how many whole decimal digits so many bits are worth.
func digitsFor(bits int) int { return int(math.Floor(float64(bits) / math.Log2(10))) }

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

func powerOfTwo(exponent int) *big.Rat {
	return new(big.Rat).SetFrac(power(2, max(0, exponent)), power(2, max(0, -exponent)))
}
