package eval

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval/internal/round"
)

// maxExponent is where a written exponent stops counting. No run of digits
// within ast.MaxLength brings such a number back into any range.
const maxExponent = 100_000_000

// digits is a literal's number in brief: about leading × base^shift, times the
// written exponent's power.
type digits struct {
	base      uint64
	leading   uint64 // as many of the first digits as fit
	shift     int
	truncated bool // a digit other than 0 did not fit
	exponent  int
	count     int // of all digits
	fraction  int // how many of them follow the point
	lastValue uint64
	lastAt    int // how many digits precede lastValue, the last that is not 0
}

func digitValue(c rune) uint64 {
	switch lower := c | 0x20; {
	case '0' <= c && c <= '9':
		return uint64(c - '0')
	case 'a' <= lower && lower <= 'z':
		return uint64(lower-'a') + 10
	}
	return math.MaxUint64
}

func checkSign(lit *ast.Literal) *ast.Error {
	if lit.Sign != "" && lit.Sign != "-" && lit.Sign != "+" {
		return malformed(lit, fmt.Sprintf("%q is not a sign", abridge(lit.Sign)))
	}
	return nil
}

// read checks lit, which may have been built by hand, as it sums it up.
func (d *digits) read(lit *ast.Literal) *ast.Error {
	base, separator := cmp.Or(lit.Base, 10), cmp.Or(lit.Separator, '_')
	if base < 2 || base > 36 {
		return malformed(lit, fmt.Sprintf("base %d is not between 2 and 36", base))
	}
	if lit.Base == 0 && lit.Prefix != "" {
		return malformed(lit, fmt.Sprintf("the literal has the prefix %q but no Base", abridge(lit.Prefix)))
	}
	if err := checkSign(lit); err != nil {
		return err
	}
	if len(lit.Digits)+len(lit.Fraction)+len(lit.Exponent) > ast.MaxLength {
		return over(lit, &ast.Error{Kind: ast.ErrLimit, Msg: fmt.Sprintf("the literal is longer than %d bytes", ast.MaxLength)})
	}
	d.base = uint64(base)
	whole, full := 0, false
	for _, run := range [...]string{lit.Digits, lit.Fraction} {
		whole = d.count
		for _, c := range run {
			value := digitValue(c)
			if c == separator {
				continue
			} else if value >= d.base {
				return malformed(lit, fmt.Sprintf("%q is not a digit in base %d", c, base))
			}
			high, low := bits.Mul64(d.leading, d.base)
			low, carry := bits.Add64(low, value, 0)
			if full = full || high|carry != 0; full {
				d.shift++
				d.truncated = d.truncated || value != 0
			} else {
				d.leading = low
			}
			if value != 0 {
				d.lastValue, d.lastAt = value, d.count
			}
			d.count++
		}
	}
	if d.count == 0 {
		return malformed(lit, "the literal has no digits")
	}
	d.fraction = d.count - whole
	d.shift -= d.fraction
	if !d.readExponent(lit.Exponent, separator) {
		return malformed(lit, fmt.Sprintf("the exponent %q is not a decimal integer", abridge(lit.Exponent)))
	}
	return nil
}

func (d *digits) readExponent(text string, separator rune) (ok bool) {
	unsigned, negative := strings.CutPrefix(text, "-")
	if !negative {
		unsigned = strings.TrimPrefix(text, "+")
	}
	for _, c := range unsigned {
		if value := digitValue(c); value < 10 {
			d.exponent, ok = min(d.exponent*10+int(value), maxExponent), true
		} else if c != separator {
			return false
		}
	}
	if negative {
		d.exponent = -d.exponent
	}
	return ok || text == ""
}

// mayBeDyadic reports whether a decimal number could be a float or a tie. A
// fraction over a power of two ends in 5.
func (d *digits) mayBeDyadic() bool {
	lastPower := d.count - d.fraction - 1 - d.lastAt + d.exponent
	return lastPower >= 0 || d.lastValue == 5
}

// Numbers beyond 2^±farBits are out of every bounded range, or round to zero.
const farBits = 1200

// exact sets r to lit's magnitude. So that the work is bounded, it reports
// false for a number above 2^mostBits, and raises one below 2^-farBits to that.
func (d *digits) exact(lit *ast.Literal, r *round.Ratio, mostBits int) bool {
	scale, chunk := uint64(1), uint64(0)
	for _, run := range [...]string{lit.Digits, lit.Fraction} {
		for _, c := range run {
			if value := digitValue(c); value < d.base && c != lit.Separator {
				if scale > math.MaxUint64/36 {
					r.Append(scale, chunk)
					scale, chunk = 1, 0
				}
				scale, chunk = scale*d.base, chunk*d.base+value
			}
		}
	}
	r.Append(scale, chunk)
	if r.IsZero() {
		return true
	}
	power := uint64(2)
	if d.base == 10 {
		power = 10
	}
	log2 := float64(r.Log2()) - float64(d.fraction)*math.Log2(float64(d.base)) + float64(d.exponent)*math.Log2(float64(power))
	switch {
	case log2 > float64(mostBits):
		return false
	case log2 < -farBits:
		r.Scale(2, -farBits-r.Log2())
	case d.base == 10:
		r.Scale(10, d.exponent-d.fraction)
	default:
		r.Scale(d.base, -d.fraction)
		r.Scale(2, d.exponent)
	}
	return true
}
