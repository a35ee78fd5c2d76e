package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numlit/numlit/eval/internal/round"
)

// Add returns v + w. Like every operation it takes values of one type, and
// otherwise fails with [ErrType]. Integers and decimals report
// [ast.ErrOverflow]; floats follow IEEE 754. A decimal keeps its operands'
// scale as far as that fits, and is rounded to the nearest, ties to even.
func (v Value) Add(w Value) (Value, error) { return v.operate('+', w) }

// Sub returns v - w, checked as by [Value.Add].
func (v Value) Sub(w Value) (Value, error) { return v.operate('-', w) }

// Mul returns v × w, checked as by [Value.Add]. It refuses imaginary values,
// whose product has another type.
func (v Value) Mul(w Value) (Value, error) { return v.operate('*', w) }

// Div returns v / w, checked as by [Value.Mul]. Integer division truncates
// toward zero. An integer or decimal divisor of zero is [ErrDivisionByZero].
func (v Value) Div(w Value) (Value, error) { return v.operate('/', w) }

// Neg returns -v, or [ast.ErrOverflow] if v's type cannot hold that.
func (v Value) Neg() (Value, error) {
	if err := v.typ.check(); err != nil {
		return Value{}, err
	}
	l := v.typ.layout()
	if l.isBinaryFloat() {
		return v.typ.float(!math.Signbit(v.float()), v.float(), Exact), nil
	}
	magnitude := v.coefficient()
	if !l.holds(!v.negative, magnitude.Abs(magnitude)) {
		return Value{}, v.typ.overflow("-(" + v.String() + ")")
	}
	return v.typ.scaled(!v.negative, magnitude, int(v.scale), Exact), nil
}

func (v Value) operate(op byte, w Value) (Value, error) {
	t := v.typ
	if err := t.check(); err != nil {
		return Value{}, err
	}
	switch {
	case t != w.typ && t.Name() == w.typ.Name():
		return Value{}, fmt.Errorf("%w: the two sides have different types that are both named %s; convert one first", ErrType, t)
	case t != w.typ:
		return Value{}, fmt.Errorf("%w: %s %c %s needs one side converted first", ErrType, t, op, w.typ)
	case t.Kind() == ImaginaryKind && (op == '*' || op == '/'):
		return Value{}, fmt.Errorf("%w: %s %c %s is not imaginary", ErrType, t, op, t)
	case t.layout().isBinaryFloat():
		return v.operateOnFloats(op, w), nil
	case op == '/' && w.word == 0 && w.wide == nil:
		return Value{}, fmt.Errorf("%w: %s / %s", ErrDivisionByZero, abridge(v.String()), w)
	}
	x := exactResult(op, v.rat(), w.rat())
	truncated := t.Kind() == IntegerKind && !x.IsInt()
	if truncated {
		x.SetInt(new(big.Int).Quo(x.Num(), x.Denom()))
	}
	r := round.NewRatio()
	defer r.Release()
	r.Set(x)
	scale := int(max(v.scale, w.scale))
	switch op {
	case '*':
		scale = int(v.scale + w.scale)
	case '/':
		scale = fewestPlaces(r, int(v.scale)-int(w.scale))
	}
	result, ok := t.fit(x.Sign() < 0, r, scaling{scale, round.ToEven})
	if !ok {
		return Value{}, t.overflow(fmt.Sprintf("%s %c %s", v, op, w))
	}
	if truncated {
		result.loss = Rounded
	}
	return result, nil
}

func exactResult(op byte, x, y *big.Rat) *big.Rat {
	switch op {
	case '+':
		return x.Add(x, y)
	case '-':
		return x.Sub(x, y)
	case '*':
		return x.Mul(x, y)
	}
	return x.Quo(x, y)
}

func (v Value) operateOnFloats(op byte, w Value) Value {
	var f float64
	if v.typ.Bits() == 32 {
		f = float64(floatResult(op, float32(v.float()), float32(w.float())))
	} else {
		f = floatResult(op, v.float(), w.float())
	}
	result := v.typ.float(math.Signbit(f), f, Exact)
	switch {
	case !v.isFinite() || !w.isFinite() || op == '/' && w.float() == 0:
		// IEEE 754 defines these results, so nothing is lost.
	case !result.isFinite():
		result.loss = Infinite
	default:
		result.loss = lossOf(exactResult(op, v.rat(), w.rat()).Cmp(result.rat()) == 0, f == 0)
	}
	return result
}

func floatResult[F float32 | float64](op byte, x, y F) F {
	switch op {
	case '+':
		return x + y
	case '-':
		return x - y
	case '*':
		return x * y
	}
	return x / y
}
