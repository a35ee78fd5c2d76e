package eval

import (
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"testing"

	"github.com/numlit/numlit/internal/reader"
)

var wordTestTypes = []Type{
	{}, Signed("i1", 1), Signed("i8", 8), Signed("i32", 32), Signed("i64", 64), Signed("i65", 65),
	Unsigned("u8", 8), Unsigned("u64", 64), Unsigned("u128", 128), Unbounded("int"),
	Float("f16", 16), Float("f32", 32), Float("f64", 64), Float("f64", 64).WithoutNegativeZero(),
	Float("f80", 80), Imaginary("imaginary"), BinaryFloat("bfloat16", 8, 127), BinaryFloat("e3m1", 2, 3),
	BigDecimal("limited").WithLimits(3, 2),
	Decimal("decimal"), Decimal("cents").WithPlaces(2, TowardZero), BigDecimal("big"),
	BigDecimal("nanos").WithPlaces(9, AwayFromZero).WithoutTrailingZeros(), Rational("rational"),
}

// edgeValues returns the values of t at which a shortcut could go wrong, with
// both signs.
func edgeValues(t Type) []Value {
	var sources []Value
	if t.layout().IsBinaryFloat() {
		for _, f := range []float64{
			0, 0.1, 0.5, 1, 1 + 0x1p-52, 1.5, 2.5, 3, 127.5, 2049, 2051, 4095, 65504, 65520, 0x1p-24, 0x1p-25, 0x1p-14,
			0x1p-149, 0x1p-126, math.MaxFloat32, 0x1.ffffffp127, 0x1p103, 0x1p63, 0x1p64, 0x1p970, math.MaxFloat64,
			0x1p-1074, 0x3p-1074, 0x1p-1022, 0x1.0000000000001p-1000, 0x1.0000000000001p-500, math.Inf(1), math.NaN(),
		} {
			sources = append(sources, Of(f), Of(-f))
		}
	} else {
		for _, word := range []uint64{0, 1, 3, 25, 127, 128, 150, 255, 1 << 32, 1<<53 + 1, 1<<63 - 1, 1 << 63, 1<<64 - 1} {
			sources = append(sources, scaledValues(t, word, 0, 2, -1, -20)...)
		}
	}
	return valuesOf(t, sources)
}

func scaledValues(t Type, word uint64, exponents ...int) (values []Value) {
	for _, exponent := range exponents {
		for _, negative := range []bool{false, true} {
			l := reader.Literal{Minus: negative, Base: 10, ExponentBase: 10, Leading: word, Exponent: exponent}
			if t.Kind() == 0 {
				continue
			}
			if n, fault := l.Written(t.layout()); fault == reader.NoFault {
				values = append(values, seal(n))
			}
		}
	}
	return values
}

func seededValues(t Type, random *rand.Rand) []Value {
	var sources []Value
	for range 300 {
		word := random.Uint64() >> random.Intn(64)
		sources = append(sources, scaledValues(t, word, 0, 2-random.Intn(12))...)
		if t.layout().IsBinaryFloat() {
			reach := min(t.layout().Format.MaxExponent, 1023) + 64
			sources = append(sources, Of(math.Ldexp(float64(word), random.Intn(2*reach)-reach-32)))
		}
	}
	return valuesOf(t, sources)
}

// valuesOf brings to t those of the sources that it holds.
func valuesOf(t Type, sources []Value) []Value {
	values := []Value{seal(number{Type: t.layout()})}
	for _, v := range sources {
		n := v.open()
		if t.Kind() == ImaginaryKind {
			n.Type = t.layout()
		}
		if n.Type == t.layout() {
			values = append(values, seal(n))
		} else if w, err := convertInFull(seal(n), t); err == nil {
			values = append(values, w)
		}
	}
	return values
}

// convertInFull is Convert without its shortcuts.
func convertInFull(v Value, to Type) (Value, error) {
	n := v.open()
	if convertible(n.Type, to.layout()) != nil || !n.IsFinite() {
		return v.Convert(to)
	}
	if converted, ok := convertExactly(n, to.layout()); ok {
		return seal(converted), nil
	}
	return Value{}, to.tooLarge(v.String())
}

// outcome is all that a caller can tell about a result.
type outcome struct {
	typ      Type
	text     string
	negative bool
	loss     Loss
	fault    string
}

func outcomeOf(v Value, err error) outcome {
	if err != nil {
		return outcome{fault: err.Error()}
	}
	n := v.open()
	o := outcome{typ: v.Type(), negative: n.IsNegative(), loss: v.Loss()}
	switch {
	case !n.Type.IsBinaryFloat():
		o.text = v.String()
	case n.Type.InWord || !n.IsFinite():
		o.text = fmt.Sprint(n.Float())
		o.negative = o.negative && !math.IsNaN(n.Float())
	default:
		o.text = n.Rat().String()
	}
	return o
}

func checkPair(t *testing.T, v, w Value) {
	for _, op := range []byte("+-*/") {
		got := outcomeOf(sealed(operate(v.open(), op, w.open())))
		want := outcomeOf(sealed(operateInFull(v.open(), op, w.open())))
		if got != want {
			t.Fatalf("%s: %v %c %v = %+v, want %+v", v.Type(), v, op, w, got, want)
		}
	}
	x, y := v.open(), w.open()
	if x.Type.Kind != 0 && x.IsFinite() && y.IsFinite() && v.Equal(w) != (x.Type == y.Type && x.Rat().Cmp(y.Rat()) == 0) {
		t.Fatalf("%s: %v.Equal(%v) = %t", v.Type(), v, w, v.Equal(w))
	}
}

func TestShortOperationsAgreeWithTheExactPath(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for _, typ := range wordTestTypes {
		if typ.Bits() == 80 {
			continue // it has no shortcut
		}
		edges := edgeValues(typ)
		for _, v := range edges {
			for _, w := range edges {
				checkPair(t, v, w)
			}
		}
		seeded := seededValues(typ, random)
		for _, v := range seeded {
			checkPair(t, v, seeded[random.Intn(len(seeded))])
		}
		checkPair(t, edges[0], Of(int16(1)))
	}
}

// checkAccessor wants what an exact conversion to the type gives, or else a fault.
func checkAccessor[N int64 | uint64 | float64](t *testing.T, v Value, access func(Value) (N, error), to Type) {
	n, err := access(v)
	want, fault := convertInFull(v, to)
	succeeds := fault == nil && want.Loss() == Exact
	if succeeds != (err == nil) || succeeds && Of(n).String() != want.String() {
		t.Fatalf("%s %v as %s = %v, %v; converted, it is %v, %v", v.Type(), v, to, n, err, want, fault)
	}
}

func TestShortConversionsAgreeWithTheExactPath(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for _, from := range wordTestTypes {
		seeded := seededValues(from, random)
		for _, v := range append(edgeValues(from), seeded[:min(len(seeded), 60)]...) {
			checkAccessor(t, v, Value.Int64, int64Type)
			checkAccessor(t, v, Value.Uint64, uint64Type)
			if from.Kind() != ImaginaryKind {
				checkAccessor(t, v, Value.Float64, float64Type)
			}
			for _, to := range wordTestTypes {
				got := outcomeOf(v.Convert(to))
				want := outcomeOf(convertInFull(v, to))
				if got != want {
					t.Fatalf("%s %v to %s = %+v, want %+v", from, v, to, got, want)
				}
			}
		}
	}
}

func TestSignedSumAgainstBig(t *testing.T) {
	words := []uint64{0, 1, 1<<63 - 1, 1 << 63, 1<<64 - 1}
	signed := func(negative bool, word uint64) *big.Int {
		n := new(big.Int).SetUint64(word)
		if negative {
			n.Neg(n)
		}
		return n
	}
	for signs := range 4 {
		xNegative := signs&1 != 0
		yNegative := signs&2 != 0
		for _, x := range words {
			for _, y := range words {
				want := new(big.Int).Add(signed(xNegative, x), signed(yNegative, y))
				negative, sum, ok := signedSum(xNegative, x, yNegative, y)
				if ok != (want.BitLen() <= 64) || ok && signed(negative, sum).Cmp(want) != 0 {
					t.Errorf("got %t, %d, %t for the sum %v", negative, sum, ok, want)
				}
			}
		}
	}
}

func TestShortValuesDoNotAllocate(t *testing.T) {
	for _, typ := range wordTestTypes[1:] {
		if typ.Bits() == 1 || typ.Bits() == 80 || typ.Kind() == ImaginaryKind {
			continue
		}
		allocations := testing.AllocsPerRun(10, func() {
			v, _ := Of(12.0).Convert(typ)
			w, _ := Of(5).Convert(typ)
			for _, op := range []byte("+-*/") {
				if result, err := sealed(operate(v.open(), op, w.open())); err != nil || result.Equal(v) {
					t.Errorf("%s: 12 %c 5 = %v, %v", typ, op, result, err)
				}
			}
			i, _ := v.Int64()
			u, _ := v.Uint64()
			f, _ := v.Float64()
			if i != 12 || u != 12 || f != 12 {
				t.Errorf("%s: 12 reads as %d, %d and %g", typ, i, u, f)
			}
		})
		if allocations != 0 {
			t.Errorf("%s: %g allocations", typ, allocations)
		}
	}
}
