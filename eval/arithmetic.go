package eval

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numlit/numlit/internal/reader"
)

// Add returns v + w. Like every operation it takes values of one type, and
// otherwise fails with [ErrType]. Integers and decimals report
// [ast.ErrOverflow]; floats follow IEEE 754. A decimal keeps its operands'
// scale as far as that fits, and is rounded to the nearest, ties to even. A
// rational is exact.
func (v Value) Add(w Value) (Value, error) { return sealed(operate(v.open(), '+', w.open())) }

// Sub returns v - w, checked as by [Value.Add].
func (v Value) Sub(w Value) (Value, error) { return sealed(operate(v.open(), '-', w.open())) }

// Mul returns v × w, checked as by [Value.Add]. It refuses imaginary values,
// whose product has another type.
func (v Value) Mul(w Value) (Value, error) { return sealed(operate(v.open(), '*', w.open())) }

// Div returns v / w, checked as by [Value.Mul]. Integer division truncates
// toward zero. A divisor of zero is [ErrDivisionByZero], unless it is a float.
func (v Value) Div(w Value) (Value, error) { return sealed(operate(v.open(), '/', w.open())) }

// Neg returns -v, or [ast.ErrOverflow] if v's type cannot hold that.
func (v Value) Neg() (Value, error) {
	if err := v.Type().check(); err != nil {
		return Value{}, err
	}
	negated, ok := v.open().Negated()
	if !ok {
		return Value{}, v.Type().overflow("-(" + v.String() + ")")
	}
	negated.Loss = reader.Exact
	return seal(negated), nil
}

// operate tries the shortcut for the operands' type, and then the exact path.
func operate(x number, op byte, y number) (result number, err error) {
	var ok bool
	switch t := x.Type; {
	case t != y.Type || x.Large != nil || y.Large != nil:
	case t.Kind == reader.Integer:
		result, ok = operateOnShortIntegers(x, op, y)
	case t.Kind == reader.Imaginary && (op == '*' || op == '/'):
	case t.InWord:
		result, ok = operateOnWordFloats(t, op, x.Float(), y.Float())
	case isShort(x):
		result, ok = operateOnShortFractions(x, op, y)
	}
	if ok {
		return result, nil
	}
	return operateInFull(x, op, y)
}

// operateInFull takes any operands, and words every fault.
func operateInFull(x number, op byte, y number) (number, error) {
	t := typeOf(x.Type)
	if err := t.check(); err != nil {
		return x, err
	}
	switch {
	case x.Type != y.Type && t.Name() == y.Type.Name:
		return x, fmt.Errorf("%w: the two sides have different types that are both named %s; convert one first", ErrType, t)
	case x.Type != y.Type:
		return x, fmt.Errorf("%w: %s %c %s needs one side converted first", ErrType, t, op, y.Type.Name)
	case t.Kind() == ImaginaryKind && (op == '*' || op == '/'):
		return x, fmt.Errorf("%w: %s %c %s is not imaginary", ErrType, t, op, t)
	case x.Type.IsBinaryFloat():
		return operateOnFloats(x, op, y), nil
	case op == '/' && y.IsZero():
		return x, fmt.Errorf("%w: %s / %s", ErrDivisionByZero, abridge(textOf(x)), abridge(textOf(y)))
	}
	result, ok := operateExactly(x, op, y)
	if !ok {
		return x, t.tooLarge(fmt.Sprintf("%s %c %s", textOf(x), op, textOf(y)))
	}
	return result, nil
}

// operateExactly works on finite values, and rounds once.
func operateExactly(x number, op byte, y number) (result number, ok bool) {
	t := x.Type
	exact := exactResult(op, x.Rat(), y.Rat())
	if !t.IsBounded() && t.Horizon().Refuses && max(exact.Num().BitLen(), exact.Denom().BitLen()) > reader.UnboundedBits {
		return result, false
	}
	truncated := t.Kind == reader.Integer && !exact.IsInt()
	if truncated {
		exact.SetInt(new(big.Int).Quo(exact.Num(), exact.Denom()))
	}
	r := reader.NewRatio()
	defer r.Release()
	r.Set(exact)

	places := max(placesOf(x), placesOf(y))
	switch {
	case op == '*':
		places = placesOf(x) + placesOf(y)
	case op == '/' && t.Kind == reader.Decimal:
		places = t.PlacesFor(r, placesOf(x)-placesOf(y))
	}
	result, ok = t.Fit(exact.Sign() < 0, r, places, reader.HalfToEven)
	if truncated {
		result.Loss = reader.Rounded
	}
	return result, ok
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

// operateOnFloats leaves to the processor all that IEEE 754 defines without
// rounding: what comes of infinity and NaN, and the sign of a zero.
func operateOnFloats(x number, op byte, y number) number {
	f := floatResult(op, x.Float(), y.Float())
	if !x.IsFinite() || !y.IsFinite() || op == '/' && y.IsZero() {
		return x.Type.Float(math.Signbit(f), math.Abs(f), reader.Exact)
	}
	result, ok := operateExactly(x, op, y)
	switch {
	case !ok:
		return x.Type.Float(exactResult(op, x.Rat(), y.Rat()).Sign() < 0, math.Inf(1), reader.Infinite)
	case result.IsZero() && result.Loss == reader.Exact:
		return x.Type.Float(math.Signbit(f), 0, reader.Exact)
	}
	return result
}

func floatResult(op byte, x, y float64) float64 {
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
