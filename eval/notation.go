package eval

import (
	"fmt"
	"math"
	"strings"

	"github.com/numlit/numlit/internal/reader"
)

// This file writes %e, %f and %g for the numbers that package strconv lacks.

// defaultPrecision is fmt's. It is also the exponent from which a %g that has no
// precision shows one.
const defaultPrecision = 6

// figures are decimal digits, of which the first counts 10^leading.
type figures struct {
	digits  string
	leading int
}

// decimalNotation writes the size of a finite v.
func decimalNotation(v number, s fmt.State, verb rune) string {
	precision, hasPrecision := s.Precision()
	if !hasPrecision {
		precision = defaultPrecision
	}
	keepPoint := s.Flag('#')
	var text string
	switch verb {
	case 'f', 'F':
		digits := roundedAt(v, -precision)
		text = figures{digits, len(digits) - 1 - precision}.plain(keepPoint)
	case 'e', 'E':
		text = significant(v, precision+1).scientific(keepPoint)
	default:
		text = compact(v, max(precision, 1), hasPrecision, keepPoint)
	}
	if verb == 'E' || verb == 'G' {
		return strings.ToUpper(text)
	}
	return text
}

// compact is %g, whose flag # keeps the point and the zeros after it.
func compact(v number, precision int, hasPrecision, keepZeros bool) string {
	var f figures
	if hasPrecision {
		f = significant(v, precision)
	} else {
		f = allFigures(v)
	}
	least := 1
	if keepZeros {
		least = precision
	}
	f.digits = padRight(strings.TrimRight(f.digits, "0"), least)
	if f.leading < leastPlain || f.leading >= precision {
		return f.scientific(keepZeros)
	}
	return f.plain(keepZeros)
}

// roundedAt returns the size of v in units of 10^exponent.
func roundedAt(v number, exponent int) string {
	r := v.Ratio()
	defer r.Release()
	r.Scale(10, -exponent)
	n, _ := r.Fixed(0, reader.HalfToEven)
	return n.String()
}

// significant rounds the size of v to count digits.
func significant(v number, count int) figures {
	if v.IsZero() {
		return figures{strings.Repeat("0", count), 0}
	}
	r := v.Ratio()
	defer r.Release()
	// The first guess is never too high, and each try rounds v itself.
	leading := int(math.Floor(float64(r.Log2()-2) * math.Log10(2)))
	for ; ; leading++ {
		digits := roundedAt(v, leading+1-count)
		if len(digits) <= count {
			return figures{digits, leading}
		}
	}
}

// allFigures returns the digits that tell v from every other value of its type,
// if they end.
func allFigures(v number) figures {
	if v.IsZero() {
		return figures{"0", 0}
	}
	if v.Type.IsBinaryFloat() {
		return shortestFigures(v)
	}
	decimal, err := exactly(v, apdType)
	if err != nil {
		return significant(v, reader.EndlessDigits)
	}
	digits := decimal.Magnitude().String()
	return figures{digits, int(decimal.Exponent) + len(digits) - 1}
}

func padRight(digits string, length int) string {
	return digits + strings.Repeat("0", max(0, length-len(digits)))
}

func (f figures) plain(keepPoint bool) string {
	whole := f.leading + 1
	if whole <= 0 {
		return "0." + strings.Repeat("0", -whole) + f.digits
	}
	digits := padRight(f.digits, whole)
	if whole == len(digits) && !keepPoint {
		return digits
	}
	return digits[:whole] + "." + digits[whole:]
}

func (f figures) scientific(keepPoint bool) string {
	mantissa := figures{f.digits, 0}.plain(keepPoint)
	return fmt.Sprintf("%se%+03d", mantissa, f.leading)
}
