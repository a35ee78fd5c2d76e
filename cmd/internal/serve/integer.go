package serve

import (
	"fmt"
	"math/big"

	"github.com/numlit/numlit/eval"
)

// mostBitsShown is the widest type whose bits are written out.
const mostBitsShown = 128

// integerBits is an integer's place in its type.
type integerBits struct {
	// Needs is the width of the narrowest type that holds it, and is signed if its own
	// is. Width is that of its own, and zero if that is unbounded.
	Needs, Width int
	// Spare and Used are its bits in two's complement, unless there are too many.
	Spare, Used string

	Least, Greatest string
	// Place and PlaceOfZero go from 0 at Least to 1 at Greatest.
	Place, PlaceOfZero float64
}

// integerOf returns nil for a value that is no integer.
func integerOf(v eval.Value) *integerBits {
	t := v.Type()
	if t.Kind() != eval.IntegerKind {
		return nil
	}
	n, _ := v.BigInt() // every integer is one
	i := &integerBits{Needs: bitsNeeded(n, t.IsUnsigned()), Width: t.Bits()}
	least, greatest, isBounded := t.Range()
	if !isBounded {
		return i
	}
	low, _ := least.Rat()
	high, _ := greatest.Rat()
	i.Least = decimal(low, wholeDigits)
	i.Greatest = decimal(high, wholeDigits)
	i.Place = placeBetween(new(big.Rat).SetInt(n), low, high)
	i.PlaceOfZero = placeBetween(new(big.Rat), low, high)
	if i.Width <= mostBitsShown {
		bits := fmt.Sprintf("%0*b", i.Width, n.Mod(n, power(2, i.Width)))
		i.Spare, i.Used = bits[:i.Width-i.Needs], bits[i.Width-i.Needs:]
	}
	return i
}

func bitsNeeded(n *big.Int, isUnsigned bool) int {
	switch {
	case isUnsigned:
		return max(1, n.BitLen())
	case n.Sign() < 0:
		return 1 + new(big.Int).Not(n).BitLen()
	}
	return 1 + n.BitLen()
}
