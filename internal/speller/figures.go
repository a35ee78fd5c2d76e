package speller

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
)

// figures are a size in some base: digits × base^shift.
type figures struct {
	digits string
	shift  int
}

// power is the exponent of the leading digit.
func (f figures) power() int { return f.shift + len(f.digits) - 1 }

// trimmed drops the zeros at both ends.
func (f figures) trimmed() figures {
	digits := strings.TrimRight(f.digits, "0")
	if digits == "" {
		return figures{"0", 0}
	}
	return figures{strings.TrimLeft(digits, "0"), f.shift + len(f.digits) - len(digits)}
}

// positional has a fraction only if the shift is negative.
func (f figures) positional(base int) Numeral {
	digits := Padded(f.digits, -f.shift) + strings.Repeat("0", max(0, f.shift))
	point := len(digits) + min(0, f.shift)
	return Numeral{Base: base, Digits: trimZeros(digits[:point]), Fraction: digits[point:]}
}

// trimZeros drops leading zeros, and leaves at least one digit.
func trimZeros(digits string) string { return cmp.Or(strings.TrimLeft(digits, "0"), "0") }

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// figuresOfText reads a finite size as Value.String prints a float or a decimal.
func figuresOfText(text string) figures {
	mantissa, exponent, _ := strings.Cut(text, "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent) // zero if there is none
	return figures{whole + fraction, power - len(fraction)}.trimmed()
}

// figuresOf returns all of x's digits in a base, if they end. They do when each
// prime of its denominator divides the base.
func figuresOf(x *big.Rat, base int) (f figures, ends bool) {
	rest := new(big.Int).Set(x.Denom())
	places := 0
	for prime, unfactored := 2, base; unfactored > 1; prime++ {
		inBase := 0
		for ; unfactored%prime == 0; unfactored /= prime {
			inBase++
		}
		if inBase > 0 {
			inDenominator := divideOut(rest, big.NewInt(int64(prime)))
			places = max(places, (inDenominator+inBase-1)/inBase)
		}
	}
	if rest.BitLen() > 1 {
		return figures{}, false
	}
	n := power(base, places)
	n.Quo(n, x.Denom())
	n.Mul(n, x.Num())
	return figures{n.Text(base), -places}.trimmed(), true
}

// divideOut divides n by factor as often as it can, and tells how often. It
// squares the factor as it goes, so a huge power takes few steps.
func divideOut(n, factor *big.Int) (times int) {
	if factor.BitLen() == 2 && factor.Bit(0) == 0 {
		twos := n.TrailingZeroBits()
		n.Rsh(n, twos)
		return int(twos)
	}
	if !divide(n, factor) {
		return 0
	}
	times = 1 + 2*divideOut(n, new(big.Int).Mul(factor, factor))
	if divide(n, factor) {
		times++
	}
	return times
}

// divide changes n only if factor divides it.
func divide(n, factor *big.Int) bool {
	quotient, remainder := new(big.Int).QuoRem(n, factor, new(big.Int))
	if remainder.Sign() != 0 {
		return false
	}
	n.Set(quotient)
	return true
}
