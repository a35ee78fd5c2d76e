package reader

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
)

// Ratio is an exact number, zero or more: the slow path behind every shortcut.
// Unlike a big.Rat it is never reduced, and its memory is reused, so that
// rounding to a float allocates nothing.
type Ratio struct {
	num, den              big.Int
	word, spare, quo, rem big.Int
}

var ratios = sync.Pool{New: func() any { return new(Ratio) }}

// NewRatio returns a zero Ratio. Call Release when done with it.
func NewRatio() *Ratio {
	r := ratios.Get().(*Ratio)
	r.SetUint64(0)
	return r
}

// Release hands r back for reuse.
func (r *Ratio) Release() { ratios.Put(r) }

// SetUint64 makes r the whole number n.
func (r *Ratio) SetUint64(n uint64) {
	r.num.SetUint64(n)
	r.den.SetUint64(1)
}

// SetInt makes r the magnitude of n.
func (r *Ratio) SetInt(n *big.Int) {
	r.num.Abs(n)
	r.den.SetUint64(1)
}

// Set makes r the magnitude of x.
func (r *Ratio) Set(x *big.Rat) {
	r.SetUint64(1)
	r.Mul(x)
}

// Mul multiplies r by the magnitude of x. It works on copies, so that x does not escape.
func (r *Ratio) Mul(x *big.Rat) {
	r.num.Set(r.spare.Mul(&r.num, r.quo.Abs(x.Num())))
	if !x.IsInt() {
		r.den.Set(r.spare.Mul(&r.den, r.quo.Set(x.Denom())))
	}
}

// Rat returns r in lowest terms, as a new big.Rat.
func (r *Ratio) Rat() *big.Rat {
	if r.IsZero() {
		return new(big.Rat)
	}
	twos := r.den.TrailingZeroBits()
	if own := r.num.TrailingZeroBits(); own < twos {
		twos = own
	}
	r.num.Rsh(&r.num, twos)
	r.den.Rsh(&r.den, twos)
	if int(r.den.TrailingZeroBits()) < r.den.BitLen()-1 {
		return new(big.Rat).SetFrac(&r.num, &r.den)
	}
	// Over a power of two nothing else cancels, and SetFrac would divide to find that out.
	x := new(big.Rat).SetInt(&r.num)
	x.Denom().Set(&r.den)
	return x
}

// Denom returns r's denominator, which is not reduced. It is valid until r's next use.
func (r *Ratio) Denom() *big.Int { return &r.den }

// SetDigits makes r the whole number that some runs of digits spell together.
func (r *Ratio) SetDigits(runs [2]string, base int) {
	r.SetUint64(0)
	factor, digits := uint64(1), uint64(0)
	for _, run := range runs {
		for i := 0; i < len(run); i++ {
			if digit := DigitValue(run[i]); digit < base {
				factor *= uint64(base)
				digits = digits*uint64(base) + uint64(digit)
			}
			if factor > math.MaxUint64/36 || i == len(run)-1 {
				r.multiply(&r.num, factor)
				r.num.Add(&r.num, r.word.SetUint64(digits))
				factor, digits = 1, 0
			}
		}
	}
}

// Scale multiplies r by base^n.
func (r *Ratio) Scale(base, n int) {
	if n < 0 {
		r.raise(&r.den, uint64(base), -n)
	} else if n > 0 {
		r.raise(&r.num, uint64(base), n)
	}
}

// raise multiplies z by base^n.
func (r *Ratio) raise(z *big.Int, base uint64, n int) {
	// A word at a time allocates nothing, but takes quadratic time.
	const mostByWords = 2048
	twos := bits.TrailingZeros64(base)
	odd := base >> twos
	shift := uint(twos * n)
	switch {
	case odd == 1 || n == 0:
	case isLibrary && odd == 5 && n >= fiveStep && n/fiveStep < greatFiveCount:
		r.raise(z, odd, n%fiveStep)
		z.Set(r.spare.Mul(z, greatFive(n/fiveStep)))
	case n > mostByWords:
		r.rem.Exp(r.word.SetUint64(odd), big.NewInt(int64(n)), nil)
		z.Set(r.spare.Mul(z, &r.rem))
	default:
		factor := uint64(1)
		most := math.MaxUint64 / odd
		for ; n > 0; n-- {
			if factor > most {
				r.multiply(z, factor)
				factor = 1
			}
			factor *= odd
		}
		r.multiply(z, factor)
	}
	z.Lsh(z, shift)
}

// multiply goes through spare because big.Int allocates when a product
// overwrites one of its factors.
func (r *Ratio) multiply(z *big.Int, factor uint64) {
	z.Set(r.spare.Mul(z, r.word.SetUint64(factor)))
}

// IsZero reports whether r is zero.
func (r *Ratio) IsZero() bool { return r.num.Sign() == 0 }

// Exceeds reports whether r is greater than n.
func (r *Ratio) Exceeds(n *big.Int) bool { return r.num.Cmp(r.spare.Mul(n, &r.den)) > 0 }

// Log2 is within one of the binary logarithm of an r that is not zero.
func (r *Ratio) Log2() int { return r.num.BitLen() - r.den.BitLen() }

// divide sets quo to r × 2^shift, rounded down, and reports whether that is exact.
func (r *Ratio) divide(shift int) (exact bool) {
	if shift >= 0 {
		r.quo.QuoRem(r.spare.Lsh(&r.num, uint(shift)), &r.den, &r.rem)
	} else {
		r.quo.QuoRem(&r.num, r.spare.Lsh(&r.den, uint(-shift)), &r.rem)
	}
	return r.rem.Sign() == 0
}

// Float rounds r as Binary does.
func (r *Ratio) Float(format Format) (f float64, exact bool) {
	shift := 63 - r.Log2() // gives a quotient of 63 or 64 bits
	exact = r.divide(shift)
	return format.Binary(r.quo.Uint64(), -shift, !exact)
}

// Wide rounds r to mantissa × 2^exponent in any format, ties to even. The result
// may be too large for the format, and is valid until r's next use.
func (r *Ratio) Wide(f Format) (mantissa *big.Int, exponent int, exact bool) {
	if r.IsZero() {
		return r.quo.SetUint64(0), 0, true
	}
	shift := f.Precision + 2 - r.Log2() // gives a quotient with bits to spare
	sticky := !r.divide(shift)
	drop := r.quo.BitLen() - f.Precision
	if subnormal := f.LeastExponent() + shift; subnormal > drop {
		drop = subnormal
	}
	half := r.quo.Bit(drop-1) == 1
	sticky = sticky || int(r.quo.TrailingZeroBits()) < drop-1

	r.quo.Rsh(&r.quo, uint(drop))
	if half && (sticky || r.quo.Bit(0) == 1) {
		r.quo.Add(&r.quo, r.word.SetUint64(1))
	}
	return &r.quo, drop - shift, !half && !sticky
}

// Mode says which neighbour takes the place of a number that is not whole.
type Mode uint8

// The ways to round.
const (
	HalfToEven Mode = 1 + iota
	HalfAwayFromZero
	AwayFromZero
	TowardZero
)

// GoesUp reports whether a number takes the greater of its neighbours. side compares
// its fraction with a half, and odd tells of the lesser neighbour.
func (m Mode) GoesUp(side int, exact, odd bool) bool {
	switch m {
	case HalfToEven:
		return side > 0 || side == 0 && odd
	case HalfAwayFromZero:
		return side >= 0
	case AwayFromZero:
		return !exact
	}
	return false
}

// Fixed rounds r × 10^scale to an integer, which is valid until r's next use.
// The scale is not negative.
func (r *Ratio) Fixed(scale int, mode Mode) (n *big.Int, exact bool) {
	r.raise(r.quo.Set(&r.num), 10, scale)
	if r.den.BitLen() == 1 {
		return &r.quo, true
	}
	r.spare.Set(&r.quo)
	if twos := r.den.TrailingZeroBits(); int(twos) == r.den.BitLen()-1 { // as that of a float is
		r.rem.Sub(&r.spare, r.rem.Lsh(r.quo.Rsh(&r.spare, twos), twos))
	} else {
		r.quo.QuoRem(&r.spare, &r.den, &r.rem)
	}
	exact = r.rem.Sign() == 0
	side := r.rem.Lsh(&r.rem, 1).Cmp(&r.den)
	if mode.GoesUp(side, exact, r.quo.Bit(0) == 1) {
		r.quo.Add(&r.quo, r.word.SetUint64(1))
	}
	return &r.quo, exact
}

// DropZeros takes decimal zeros from the end of a result of Fixed, up to the
// given number, and returns how many.
func (r *Ratio) DropZeros(n *big.Int, most int) (dropped int) {
	for _, step := range [...]struct {
		zeros   int
		divisor uint64
	}{{19, 1e19}, {1, 10}} {
		for dropped+step.zeros <= most {
			r.spare.QuoRem(n, r.word.SetUint64(step.divisor), &r.rem)
			if r.rem.Sign() != 0 {
				break
			}
			n.Set(&r.spare)
			dropped += step.zeros
		}
	}
	return dropped
}
