package serve

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// floatBits is a binary float, or an imaginary value's coefficient, taken apart.
type floatBits struct {
	Sign, Exponent, Fraction field
	// Line holds the written number and its neighbours in ascending order. It is empty
	// if the value is not next to what was written, as infinity is not.
	Line []mark
}

// field is some of a float's bits, and what they stand for.
type field struct{ Bits, Meaning string }

// mark is a number on a line.
type mark struct {
	Digits string
	Place  float64 // from 0 to 1
	// One mark is what was written, and one, perhaps the same, what was stored.
	IsWritten, IsStored bool
	// IsBeyond is set for the first power of two past the type's range.
	IsBeyond bool
}

// floatOf takes a verdict of the given rules apart. It returns nil for NaN, and for
// what is no float.
func floatOf(rules eval.Rules, v verdict) *floatBits {
	high, low, ok := v.Value.FloatBits()
	if !ok {
		return nil
	}
	e := split(v.Value.Type(), high, low)
	f := e.fields()
	stored, err := v.Value.Coefficient().Rat()
	if err != nil {
		return f
	}
	written, err := writtenNumber(rules, v)
	switch {
	case err == nil:
		f.Line = e.line(stored, written)
	case v.Value.Loss() == eval.Underflow: // any number that is far nearer to zero than a float will do
		written = powerOfTwo(-2*e.maxExponent - 2*e.precision)
		if e.sign == "1" {
			written.Neg(written)
		}
		f.Line = e.line(stored, written)
		f.Line[1].Digits = "very nearly 0"
	}
	return f
}

// writtenNumber fails for a number whose exponent is too far from zero to work out.
func writtenNumber(rules eval.Rules, v verdict) (*big.Rat, error) {
	exact := eval.Rational("rational")
	evaluate := func(lit ast.Literal) (eval.Value, error) { return rules.EvalWritten(lit, exact) }
	if v.Value.Type().Kind() == eval.ImaginaryKind {
		evaluate = exact.Eval // which ignores the suffix
	}
	written, err := evaluate(v.Literal)
	if err != nil {
		return nil, err
	}
	return written.Rat()
}

// encoding is a float's bits, by field.
type encoding struct {
	precision, maxExponent   int
	sign, exponent, fraction string
	biased                   int
}

func split(t eval.Type, high, low uint64) encoding {
	precision, maxExponent := t.FloatParameters()
	all := fmt.Sprintf("%064b%064b", high, low)[128-t.Bits():]
	end := 1 + big.NewInt(int64(2*maxExponent+1)).BitLen()
	return encoding{precision, maxExponent, all[:1], all[1:end], all[end:], int(parseBits(all[1:end]).Int64())}
}

func parseBits(bits string) *big.Int {
	n, _ := new(big.Int).SetString(bits, 2) // they were printed here
	return n
}

// significand has the leading one, which only the x87 stores.
func (e encoding) significand() *big.Int {
	n := parseBits(e.fraction)
	if e.biased > 0 {
		n.SetBit(n, e.precision-1, 1)
	}
	return n
}

// power is the weight of the leading bit, which subnormals share with the least normal.
func (e encoding) power() int { return max(e.biased, 1) - e.maxExponent }

// digits is enough to tell neighbours apart, with a few to place a number between them.
func (e encoding) digits() int { return digitsFor(e.precision) + 7 }

func (e encoding) fields() *floatBits {
	f := &floatBits{Sign: field{e.sign, "positive"}, Exponent: field{Bits: e.exponent}, Fraction: field{Bits: e.fraction}}
	if e.sign == "1" {
		f.Sign.Meaning = "negative"
	}
	if e.biased > 2*e.maxExponent {
		f.Exponent.Meaning = "infinity"
		return f
	}
	f.Exponent.Meaning = "2" + superscript(e.power())
	if e.biased == 0 {
		f.Exponent.Meaning += ", with no leading one"
	}
	significand := new(big.Rat).SetFrac(e.significand(), power(2, e.precision-1))
	f.Fraction.Meaning = "×\u00a0" + decimal(significand, e.digits())
	return f
}

func superscript(n int) string {
	raise := func(char rune) rune {
		return []rune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹")[strings.IndexRune("-0123456789", char)]
	}
	return strings.Map(raise, strconv.Itoa(n))
}

// neighbours returns the floats on either side of the one that is encoded.
func (e encoding) neighbours(stored *big.Rat) (below, above *big.Rat) {
	gapBelow := powerOfTwo(e.power() + 1 - e.precision)
	gapAbove := gapBelow
	if e.biased > 1 && int(e.significand().TrailingZeroBits()) == e.precision-1 {
		gapBelow = powerOfTwo(e.power() - e.precision) // floats lie closer under a power of two
	}
	if e.sign == "1" {
		gapBelow, gapAbove = gapAbove, gapBelow
	}
	return new(big.Rat).Sub(stored, gapBelow), new(big.Rat).Add(stored, gapAbove)
}

func (e encoding) line(stored, written *big.Rat) []mark {
	below, above := e.neighbours(stored)
	switch written.Cmp(stored) {
	case -1:
		above = stored
	case +1:
		below = stored
	}
	place := placeBetween(written, below, above)
	if place < 0 || place > 1 {
		return nil
	}
	past := power(2, e.maxExponent+1)
	at := func(x *big.Rat, place float64) mark {
		return mark{
			Digits:    decimal(x, e.digits()),
			Place:     place,
			IsWritten: x == written,
			IsStored:  x.Cmp(stored) == 0,
			IsBeyond:  x.IsInt() && x.Num().CmpAbs(past) == 0,
		}
	}
	return []mark{at(below, 0), at(written, place), at(above, 1)}
}
