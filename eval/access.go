package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/cockroachdb/apd/v3"
)

// Int64 returns v as an int64. Like every accessor it is exact or fails: with
// [ast.ErrOverflow] if v is out of range, and with [ErrInexact] if it would
// have to be rounded. To round, call [Value.Convert] first.
func (v Value) Int64() (int64, error) {
	if v.typ.Kind() != IntegerKind || v.wide != nil || v.word > math.MaxInt64 {
		var err error
		if v, err = v.exactly(Signed("int64", 64)); err != nil {
			return 0, err
		}
	}
	if v.negative {
		return int64(-v.word), nil
	}
	return int64(v.word), nil
}

// Uint64 returns v as a uint64, checked as by [Value.Int64].
func (v Value) Uint64() (uint64, error) {
	if v.typ.Kind() == IntegerKind && v.wide == nil && !v.negative {
		return v.word, nil
	}
	v, err := v.exactly(Unsigned("uint64", 64))
	return v.word, err
}

// Float64 returns v as a float64, checked as by [Value.Int64]. Of an imaginary
// value it returns the coefficient.
func (v Value) Float64() (float64, error) {
	if v.typ.layout().isBinaryFloat() {
		return v.float(), nil
	}
	v, err := v.exactly(Float("float64", 64))
	return v.float(), err
}

// BigInt returns v as a new big.Int, checked as by [Value.Int64].
func (v Value) BigInt() (*big.Int, error) {
	v, err := v.exactly(Unbounded("big.Int"))
	if err != nil {
		return nil, err
	}
	return v.coefficient(), nil
}

// Decimal returns v as a new apd.Decimal, which holds every real value
// exactly: a decimal with its scale, and a float with all its digits.
func (v Value) Decimal() (*apd.Decimal, error) {
	if err := v.typ.convertible(Decimal("apd.Decimal")); err != nil {
		return nil, err
	}
	coefficient, scale, negative := v.coefficient(), int(v.scale), v.negative
	if v.typ.Kind() == FloatKind {
		f := v.float()
		if negative = math.Signbit(f); math.IsNaN(f) {
			return &apd.Decimal{Form: apd.NaN}, nil
		} else if math.IsInf(f, 0) {
			return &apd.Decimal{Form: apd.Infinite, Negative: negative}, nil
		}
		// n / 2^k is n × 5^k / 10^k.
		x := v.rat()
		scale = x.Denom().BitLen() - 1
		coefficient.Exp(big.NewInt(5), big.NewInt(int64(scale)), nil).Mul(coefficient, x.Num())
	}
	d := &apd.Decimal{Negative: negative, Exponent: int32(-scale)}
	d.Coeff.SetMathBigInt(coefficient.Abs(coefficient))
	return d, nil
}

func (v Value) exactly(t Type) (Value, error) {
	w, err := v.Convert(t)
	if err == nil && w.loss != Exact {
		return Value{}, fmt.Errorf("%w: %s cannot hold %s exactly", ErrInexact, t, abridge(v.String()))
	}
	return w, err
}
