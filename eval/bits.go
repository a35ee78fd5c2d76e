package eval

import (
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/reader"
)

// FloatBits returns the encoding of a float, or of an imaginary value's
// coefficient: as many bits as its type has, of which low holds the last 64. ok
// is false for any other value, and for NaN, which has many encodings.
func (v Value) FloatBits() (high, low uint64, ok bool) {
	n := v.open()
	switch {
	case !n.Type.IsBinaryFloat() || math.IsNaN(n.Float()):
		return 0, 0, false
	case n.Type.Format.IsFloat32():
		return 0, uint64(math.Float32bits(float32(n.Float()))), true
	case n.Type.Format.IsFloat64():
		return 0, n.Word, true
	}
	mantissa, exponent := big.NewInt(1), n.Type.Format.MaxExponent+1
	if n.IsFinite() {
		mantissa, exponent = binaryParts(n)
	}
	high, low = encode(n.Type, n.IsNegative(), mantissa, exponent)
	return high, low, true
}

// binaryParts returns the size of a finite float as mantissa × 2^exponent.
func binaryParts(n number) (mantissa *big.Int, exponent int) {
	if !n.Type.InWord {
		return n.Magnitude(), int(n.Exponent)
	}
	word, exponent := reader.FloatParts(n.Float())
	return new(big.Int).SetUint64(word), exponent
}

// interval returns the float mantissa × 2^exponent, which is not zero, and the
// least and the most that round to it, in tenths of 10^unit. The last digit of
// each only tells on which side of a whole unit it lies.
func interval(f reader.Format, mantissa *big.Int, exponent, unit int) (least, middle, most *big.Int) {
	last := max(f.LeastExponent(), exponent+mantissa.BitLen()-f.Precision) // the weight of the last bit
	quarters := new(big.Int).Lsh(mantissa, uint(f.Precision+2))
	quarters.Rsh(quarters, uint(f.Precision+last-exponent))
	below := int64(-2)
	if int(quarters.TrailingZeroBits()) == f.Precision+1 && last > f.LeastExponent() {
		below = -1 // the gap below a power of two is half that above
	}

	r := reader.NewRatio()
	defer r.Release()
	tenths := func(offset, ifExact int64) *big.Int {
		n := big.NewInt(offset)
		r.SetInt(n.Add(n, quarters))
		r.Scale(5, -unit)
		r.Scale(2, last-2-unit)
		digit := int64(5)
		whole, exact := r.Fixed(0, reader.TowardZero)
		if exact {
			digit = ifExact
		}
		n.Mul(whole, big.NewInt(10))
		return n.Add(n, big.NewInt(digit))
	}
	odd := int64(quarters.Bit(2)) // a tie goes to the even neighbour
	return tenths(below, odd), tenths(0, 0), tenths(2, -odd)
}

// encode returns the bits of ±mantissa × 2^exponent, which the format must hold.
// The first power of two past its range gives infinity.
func encode(t *reader.Layout, negative bool, mantissa *big.Int, exponent int) (high, low uint64) {
	f := t.Format
	unit := f.LeastExponent() // the weight of the last bit
	if mantissa.Sign() != 0 {
		unit = max(unit, exponent+mantissa.BitLen()-f.Precision)
	}
	encoded := new(big.Int).Lsh(mantissa, uint(max(0, exponent-unit)))
	encoded.Rsh(encoded, uint(max(0, unit-exponent)))

	leading := f.Precision - 1
	biased := 0
	if encoded.Bit(leading) == 1 {
		biased = unit - f.LeastExponent() + 1
	}
	stored := f.Precision // only the x87 stores the leading one
	if f != standardFormats[80] {
		stored = leading
		encoded.SetBit(encoded, leading, 0)
	}
	encoded.Or(encoded, new(big.Int).Lsh(big.NewInt(int64(biased)), uint(stored)))
	if negative {
		encoded.SetBit(encoded, t.Bits-1, 1)
	}

	upper := new(big.Int).Rsh(encoded, 64)
	encoded.Sub(encoded, new(big.Int).Lsh(upper, 64))
	return upper.Uint64(), encoded.Uint64()
}
