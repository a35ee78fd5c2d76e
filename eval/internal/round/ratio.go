package round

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
	r.num.SetUint64(0)
	r.den.SetUint64(1)
	return r
}

// Release hands r back for reuse.
func (r *Ratio) Release() { ratios.Put(r) }

// Set makes r the magnitude of x.
func (r *Ratio) Set(x *big.Rat) {
	r.num.Abs(x.Num())
	r.den.Set(x.Denom())
}

// Append makes a whole r into r × scale + digits.
func (r *Ratio) Append(scale, digits uint64) {
	r.multiply(&r.num, scale)
	r.num.Add(&r.num, r.word.SetUint64(digits))
}

// Scale multiplies r by base^n, in time that grows with the square of n.
func (r *Ratio) Scale(base uint64, n int) {
	target := &r.num
	if n < 0 {
		target, n = &r.den, -n
	}
	twos := bits.TrailingZeros64(base)
	if odd := base >> twos; odd > 1 {
		factor := uint64(1)
		for range n {
			if factor > math.MaxUint64/odd {
				r.multiply(target, factor)
				factor = 1
			}
			factor *= odd
		}
		r.multiply(target, factor)
	}
	target.Lsh(target, uint(twos*n))
}

// multiply goes through spare because big.Int allocates when a product
// overwrites one of its factors.
func (r *Ratio) multiply(z *big.Int, factor uint64) {
	z.Set(r.spare.Mul(z, r.word.SetUint64(factor)))
}

// IsZero reports whether r is zero.
func (r *Ratio) IsZero() bool { return r.num.Sign() == 0 }

// Log2 is within one of the binary logarithm of an r that is not zero.
func (r *Ratio) Log2() int { return r.num.BitLen() - r.den.BitLen() }

// Float rounds r as [Binary] does.
func (r *Ratio) Float(width int) (f float64, exact bool) {
	shift := 63 - r.Log2() // gives a quotient of 63 or 64 bits
	if shift >= 0 {
		r.quo.QuoRem(r.spare.Lsh(&r.num, uint(shift)), &r.den, &r.rem)
	} else {
		r.quo.QuoRem(&r.num, r.spare.Lsh(&r.den, uint(-shift)), &r.rem)
	}
	return Binary(width, r.quo.Uint64(), -shift, r.rem.Sign() != 0)
}

// Ties says where a number goes that lies halfway between two candidates.
type Ties bool

// The ways to break a tie.
const (
	ToEven       Ties = false
	AwayFromZero Ties = true
)

// Fixed rounds r × 10^scale to an integer, which is valid until r's next use.
func (r *Ratio) Fixed(scale int, ties Ties) (n *big.Int, exact bool) {
	r.quo.Set(&r.num)
	for range scale {
		r.multiply(&r.quo, 10)
	}
	r.quo.QuoRem(r.spare.Set(&r.quo), &r.den, &r.rem)
	side := r.rem.Lsh(&r.rem, 1).Cmp(&r.den)
	if side > 0 || side == 0 && (ties == AwayFromZero || r.quo.Bit(0) == 1) {
		r.quo.Add(&r.quo, r.word.SetUint64(1))
	}
	return &r.quo, r.rem.Sign() == 0
}
