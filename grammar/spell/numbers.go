package spell

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/template"
)

func isBinaryFloat(t eval.Type) bool {
	return t.Kind() == eval.FloatKind || t.Kind() == eval.ImaginaryKind
}

func isFinite(v eval.Value) bool {
	f, _ := v.Float64()
	return !isBinaryFloat(v.Type()) || math.Abs(f) <= math.MaxFloat64
}

func isNegative(v eval.Value) bool { return strings.HasPrefix(v.String(), "-") }

// numbers lists the ways to write v in a base, the most natural first.
func numbers(v eval.Value, base int) (all []template.Number) {
	f, _ := v.Float64()
	switch f = math.Abs(f); {
	case v.Type().Kind() == eval.IntegerKind:
		n, _ := v.BigInt()
		all = []template.Number{{Digits: n.Abs(n).Text(base)}}
	case v.Type().Kind() == eval.DecimalKind && base == 10:
		// A point would change the scale of a whole number; an exponent does not.
		whole, fraction, _ := strings.Cut(strings.TrimPrefix(v.String(), "-"), ".")
		all = []template.Number{{Digits: whole, Fraction: fraction}, {Digits: whole, Fraction: fraction, Exponent: "0"}}
		if fraction == "" { // nor does a zero for which the type has no room
			all = append(all, template.Number{Digits: whole, Fraction: "0"})
		}
	case !isBinaryFloat(v.Type()) || math.IsNaN(f):
	case base == 10 && math.IsInf(f, 0): // as a lenient dialect reads it
		all = floatForms(10, "1", 999, 1)
	case base == 10:
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, v.Type().Bits()), "e")
		digits := strings.Replace(mantissa, ".", "", 1)
		power, _ := strconv.Atoi(exponent)
		all = floatForms(10, digits, power-len(digits)+1, 1)
	case bits.OnesCount(uint(base)) == 1 && !math.IsInf(f, 0):
		all = dyadicForms(f, base)
	}
	negative := isNegative(v)
	for i := range all {
		all[i].Base, all[i].Negative = base, negative
	}
	return all
}

func dyadicForms(f float64, base int) []template.Number {
	const precision = 53
	width := bits.TrailingZeros(uint(base))
	fraction, twos := math.Frexp(f)
	// Move bits from the exponent to the digits, until it counts whole digits.
	spare := ((twos-precision)%width + width) % width
	digits := new(big.Int).Lsh(big.NewInt(int64(math.Ldexp(fraction, precision))), uint(spare)).Text(base)
	trimmed := strings.TrimRight(digits, "0")
	if trimmed == "" {
		return floatForms(base, "0", 0, width)
	}
	return floatForms(base, trimmed, (twos-precision-spare)/width+len(digits)-len(trimmed), width)
}

// floatForms spells digits × base^shift. One place is worth unit in an exponent.
func floatForms(base int, digits string, shift, unit int) []template.Number {
	bare := template.Positional(base, digits, shift)
	pointed := bare
	pointed.Fraction = cmp.Or(bare.Fraction, "0")
	marked := pointed
	marked.Exponent = "0" // some bases have no float without one
	positional := []template.Number{pointed, marked, bare}

	power := shift + len(digits) - 1
	exponent := strconv.Itoa(power * unit)
	scientific := []template.Number{
		{Digits: digits[:1], Fraction: digits[1:], Exponent: exponent},
		{Digits: digits[:1], Fraction: cmp.Or(digits[1:], "0"), Exponent: exponent},
		{Digits: digits, Exponent: strconv.Itoa(shift * unit)},
	}
	if -4 <= power && power < 16 { // as Value.String has it
		return slices.Concat(positional, scientific)
	}
	return slices.Concat(scientific, positional)
}
