package eval_test

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
)

// A power of two has a nearer neighbour below than above, so its fewest digits
// need not be the nearest ones.
func TestPowersOfTwoPrintInTheFewestDigits(t *testing.T) {
	formats := []struct {
		bits      int
		precision uint
		least     int
	}{{16, 11, -13}, {80, 64, -300}, {128, 113, -300}}
	for _, format := range formats {
		for exponent := format.least; exponent < 0; exponent++ {
			power := math.Ldexp(1, exponent)
			v, err := eval.Of(power).Convert(eval.Float("float", format.bits))
			if err != nil {
				t.Fatal(err)
			}
			got, _ := new(big.Rat).SetString(v.String())
			want := fewestDigitsOf(power, format.precision)
			if got.Cmp(want) != 0 {
				t.Errorf("2^%d in %d bits is %s, want %s", exponent, format.bits, v, strings.TrimRight(want.FloatString(150), "0"))
			}
		}
	}
}

// fewestDigitsOf returns the shortest decimal that rounds to a fraction at the
// given precision. Of two, it is the nearer, and then the even one.
func fewestDigitsOf(fraction float64, precision uint) *big.Rat {
	exact := big.NewFloat(fraction)
	for places := int(-math.Log10(fraction)); ; places++ {
		nearest, _ := new(big.Rat).SetString(exact.Text('f', places))
		unit, _ := new(big.Rat).SetString("1e-" + strconv.Itoa(places))
		above := new(big.Rat).Add(nearest, unit)
		below := new(big.Rat).Sub(nearest, unit)
		for _, candidate := range []*big.Rat{nearest, above, below} {
			if new(big.Float).SetPrec(precision).SetRat(candidate).Cmp(exact) == 0 {
				return candidate
			}
		}
	}
}
