// Package round rounds exact numbers, once, to floats, integers and decimals.
package round

import (
	"math"
	"math/bits"
)

// Binary rounds m × 2^exp to the nearest float of the given width, 32 or 64,
// ties to even. Too large a number gives infinity.
//
// sticky says that the number lies strictly between that and (m+1) × 2^exp; m
// must then have at least 56 bits, so that the gap cannot hide a tie.
func Binary(width int, m uint64, exp int, sticky bool) (f float64, exact bool) {
	if m == 0 {
		return 0, true
	}
	precision, bias := 53, 1023
	if width == 32 {
		precision, bias = 24, 127
	}
	zeros := bits.LeadingZeros64(m)
	m <<= zeros
	biased, drop := exp-zeros+63+bias, 64-precision
	if biased > 2*bias {
		return math.Inf(1), false
	}
	if biased < 1 { // subnormal
		biased, drop = 1, drop+1-biased
		if drop > 64 {
			return 0, false
		}
	}
	kept, rest := m>>uint(drop), m<<uint(64-drop)
	if sticky {
		rest |= 1
	}
	_, up := bits.Add64(rest, 1<<63-1+kept&1, 0)
	// The leading bit of kept adds one to the exponent field, and so does a
	// carry out of it, up to infinity.
	encoded := uint64(biased-1)<<(precision-1) + kept + up
	if width == 32 {
		return float64(math.Float32frombits(uint32(encoded))), rest == 0
	}
	return math.Float64frombits(encoded), rest == 0
}
