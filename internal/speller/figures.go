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

// figuresOf returns all of x's digits in a base, if they end.
func figuresOf(x *big.Rat, base int) (f figures, ends bool) {
	places := x.Denom().BitLen() - 1 // it has no prime factor more often
	if base == 10 {
		places, _ = x.FloatPrec()
	}
	n, rest := new(big.Int).QuoRem(power(base, places), x.Denom(), new(big.Int))
	if rest.Sign() != 0 {
		return figures{}, false
	}
	return figures{n.Mul(n, x.Num()).Text(base), -places}.trimmed(), true
}
