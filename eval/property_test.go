package eval_test

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Flags on the command line override these, for longer runs.
func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "200", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

func forEachType(t *testing.T, property func(*rapid.T, eval.Type)) {
	types := []eval.Type{eval.Unbounded("int"), f16, f32, f64, f80, f128, bfloat16, e5m2, e11m20, e8m55, decimal, bigDecimal, nanos, rational}
	for _, bits := range []int{1, 7, 8, 32, 63, 64, 65, 128, 256, 2000} {
		types = append(types, eval.Signed(fmt.Sprint("i", bits), bits), eval.Unsigned(fmt.Sprint("u", bits), bits))
	}
	for _, typ := range types {
		t.Run(typ.Name(), rapid.MakeCheck(func(t *rapid.T) { property(t, typ) }))
	}
}

func power(base, n int) *big.Rat {
	x := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		x.Inv(x)
	}
	return x
}

// drawLiteral draws a literal that is often near a limit of typ or a tie in it.
func drawLiteral(t *rapid.T, typ eval.Type) (ast.Literal, *big.Rat) {
	base := rapid.SampledFrom([]int{10, 10, 10, 2, 8, 16, 3, 36}).Draw(t, "base")
	n := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), 0, 24).Draw(t, "bytes"))
	places, exponent := rapid.SampledFrom([]int{0, 0, 1, 3, 28, 29, 60}).Draw(t, "places"), 0
	switch shape := rapid.IntRange(0, 3).Draw(t, "shape"); {
	case shape == 0:
		exponent = rapid.OneOf(rapid.IntRange(-40, 40), rapid.IntRange(-1300, 1300), rapid.IntRange(-5000, 5000)).Draw(t, "exponent")
	case shape == 1 && typ.Kind() == eval.FloatKind:
		f := formats[typ]
		least := 1 - f.most - f.precision
		edges := rapid.SampledFrom([]int{least, least + 1, f.most - f.precision})
		twos := rapid.OneOf(edges, rapid.IntRange(max(least, -1100), min(f.most, 1100))).Draw(t, "twos")
		odd := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), 16, 16).Draw(t, "float"))
		odd.Rsh(odd, uint(127-f.precision)).SetBit(odd, 0, 1)
		tie := power(2, twos)
		tie.Mul(tie, new(big.Rat).SetInt(odd))
		places += max(0, -twos)
		n.Quo(tie.Mul(tie, power(base, places)).Num(), tie.Denom())
	case shape <= 2:
		limit := power(2, max(0, typ.Bits()-rapid.IntRange(0, 1).Draw(t, "sign bit")))
		n.Set(limit.Mul(limit, power(base, places)).Num())
	}
	n.Abs(n.Add(n, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "nudge"))))

	text := n.Text(base)
	text = strings.Repeat("0", max(0, places-len(text))) + text
	lit := ast.Literal{Base: base, Digits: text[:len(text)-places], Fraction: text[len(text)-places:]}
	x := new(big.Rat).Mul(new(big.Rat).SetInt(n), power(base, -places))
	if exponent != 0 {
		lit.Exponent = strconv.Itoa(exponent)
		if base != 10 {
			base = 2
		}
		x.Mul(x, power(base, exponent))
	}
	if rapid.Bool().Draw(t, "negative") {
		lit.Sign = "-"
		x.Neg(x)
	}
	return lit, x
}

func roundToInteger(x *big.Rat, tiesAway bool) *big.Int {
	shifted := new(big.Rat).Add(new(big.Rat).Abs(x), big.NewRat(1, 2))
	n := new(big.Int).Quo(shifted.Num(), shifted.Denom())
	if shifted.IsInt() && !tiesAway {
		n.SetBit(n, 0, 0)
	}
	return n.Mul(n, big.NewInt(int64(x.Sign())))
}

// nearest is the reference: the value of typ nearest to x, or nil if that is
// out of range.
func nearest(x *big.Rat, typ eval.Type, tiesAway bool) *big.Rat {
	switch typ {
	case f16, f80, f128, bfloat16, e5m2, e11m20, e8m55:
		return nearestFloat(x, formats[typ])
	case rational, bigDecimal:
		return x
	case nanos:
		scaled := new(big.Rat).Mul(x, power(10, 9))
		n := new(big.Int).Quo(scaled.Num(), scaled.Denom())
		if !scaled.IsInt() {
			n.Add(n, big.NewInt(int64(x.Sign())))
		}
		return scaled.SetFrac(n, big.NewInt(1e9))
	case f32:
		f, _ := x.Float32()
		return new(big.Rat).SetFloat64(float64(f))
	case f64:
		f, _ := x.Float64()
		return new(big.Rat).SetFloat64(f)
	case decimal:
		for scale := 28; scale >= 0; scale-- {
			if n := roundToInteger(new(big.Rat).Mul(x, power(10, scale)), tiesAway); n.BitLen() <= 96 {
				return new(big.Rat).Mul(new(big.Rat).SetInt(n), power(10, -scale))
			}
		}
		return nil
	}
	n := new(big.Rat).SetInt(roundToInteger(x, false))
	least, past := new(big.Rat), power(2, typ.Bits())
	if typ.Name()[0] == 'i' {
		past = power(2, typ.Bits()-1)
		least.Neg(past)
	}
	if typ.Bits() != 0 && (n.Cmp(least) < 0 || n.Cmp(past) >= 0) {
		return nil
	}
	return n
}

func ratOf(t *rapid.T, v eval.Value) *big.Rat {
	x, err := v.Rat()
	if err != nil {
		t.Fatal(err)
	}
	return x
}

// isEndless reports whether x has no last decimal digit.
func isEndless(x *big.Rat) bool {
	_, ends := x.FloatPrec()
	return !ends
}

func checkResult(t *rapid.T, v eval.Value, err error, exact, want *big.Rat) {
	t.Helper()
	if want == nil {
		if !errors.Is(err, ast.ErrOverflow) {
			t.Fatalf("got %v, %v; want an overflow", v, err)
		}
		return
	}
	if v.Type() == bigDecimal && isEndless(exact) {
		gap := new(big.Rat).Sub(ratOf(t, v), exact)
		if gap.Abs(gap.Quo(gap, exact)).Cmp(power(10, -33)) > 0 || v.Loss() != eval.Rounded {
			t.Fatalf("got %v, %v; want 34 digits of %v", v, v.Loss(), exact)
		}
		return
	}
	if err != nil || ratOf(t, v).Cmp(want) != 0 {
		t.Fatalf("got %v, %v; want %v", v, err, want)
	}
	if (v.Loss() == eval.Exact) != (want.Cmp(exact) == 0) || v.Loss() == eval.Underflow && want.Sign() != 0 {
		t.Fatalf("%v from %v is %v", v, exact, v.Loss())
	}
}

func TestLiteralsAgainstBig(t *testing.T) {
	forEachType(t, func(t *rapid.T, typ eval.Type) {
		lit, x := drawLiteral(t, typ)
		v, err := typ.Eval(lit)
		if typ.Kind() == eval.IntegerKind && !x.IsInt() {
			if err == nil {
				t.Fatalf("%v became the integer %v", x, v)
			}
			v, err = eval.Rules{Literals: []eval.Rule{{Type: typ, Rounding: eval.HalfToEven}}}.Eval(lit)
			if isUnsignedMinus(err) {
				return
			}
		}
		checkResult(t, v, err, x, nearest(x, typ, true))
		if typ.Kind() == eval.FloatKind && err == nil && (v.String()[0] == '-') != (lit.Sign == "-") {
			t.Fatalf("%v has the wrong sign", v)
		}
	})
}

func isUnsignedMinus(err error) bool {
	var fault *ast.Error
	return errors.As(err, &fault) && fault.Code == ast.CodeUnsignedMinus
}

func drawValue(t *rapid.T, typ eval.Type) eval.Value {
	lit, _ := drawLiteral(t, typ)
	if v, err := typ.Eval(lit); err == nil {
		return v
	}
	if v, err := eval.Of(rapid.IntRange(-1, 127).Draw(t, "small")).Convert(typ); err == nil {
		return v
	}
	return must(eval.Of(0).Convert(typ))
}

func TestConvertAgainstBig(t *testing.T) {
	forEachType(t, func(t *rapid.T, typ eval.Type) {
		from := drawValue(t, rapid.SampledFrom([]eval.Type{eval.Unbounded("int"), i64, f16, f32, f64, f80, f128, bfloat16, e11m20, decimal, bigDecimal, rational}).Draw(t, "from"))
		x := ratOf(t, from)
		want := nearest(x, typ, false)
		if typ.Kind() == eval.DecimalKind && from.Type().Kind() == eval.FloatKind && want != nil && want.Cmp(x) != 0 {
			shortest, _ := new(big.Rat).SetString(from.String())
			want = nearest(shortest, typ, false)
		}
		v, err := from.Convert(typ)
		checkResult(t, v, err, x, want)
	})
}

func TestArithmeticAgainstBig(t *testing.T) {
	operations := []struct {
		ours   func(a, b eval.Value) (eval.Value, error)
		theirs func(z, a, b *big.Rat) *big.Rat
	}{
		{eval.Value.Div, (*big.Rat).Quo},
		{eval.Value.Add, (*big.Rat).Add},
		{eval.Value.Sub, (*big.Rat).Sub},
		{eval.Value.Mul, (*big.Rat).Mul},
		{func(a, _ eval.Value) (eval.Value, error) { return a.Neg() }, func(z, a, _ *big.Rat) *big.Rat { return z.Neg(a) }},
	}
	forEachType(t, func(t *rapid.T, typ eval.Type) {
		a, b := drawValue(t, typ), drawValue(t, typ)
		for i, op := range operations {
			v, err := op.ours(a, b)
			if i == 0 && ratOf(t, b).Sign() == 0 {
				if errors.Is(err, eval.ErrDivisionByZero) == (typ.Kind() == eval.FloatKind) {
					t.Fatalf("%v / 0 gives %v, %v", a, v, err)
				}
				continue
			}
			exact := op.theirs(new(big.Rat), ratOf(t, a), ratOf(t, b))
			kept := exact
			if typ.Kind() == eval.IntegerKind {
				kept = new(big.Rat).SetInt(new(big.Int).Quo(exact.Num(), exact.Denom()))
			}
			want := nearest(kept, typ, false)
			if want == nil && typ.Kind() == eval.FloatKind {
				if err != nil || v.Loss() != eval.Infinite || must(v.Float64()) != math.Inf(exact.Sign()) {
					t.Fatalf("got %v, %v; want infinity", v, err)
				}
				continue
			}
			checkResult(t, v, err, exact, want)
		}
	})
}

func ratOfAny(stored any) *big.Rat {
	if f, isFloat := stored.(float64); isFloat {
		return new(big.Rat).SetFloat64(f)
	}
	x, _ := new(big.Rat).SetString(fmt.Sprint(stored))
	return x
}

// Every accessor gives the number that the value prints as, or for a float one
// that prints so.
func TestAccessorsAgainstBig(t *testing.T) {
	forEachType(t, func(t *rapid.T, typ eval.Type) {
		v := drawValue(t, typ)
		x, _ := new(big.Rat).SetString(v.String())
		if typ.Kind() == eval.FloatKind {
			x = nearest(x, typ, false)
		}
		if ratOf(t, v).Cmp(x) != 0 || typ == rational && v.String() != x.RatString() {
			t.Fatalf("%v is %v", v, ratOf(t, v))
		}
		if n, err := v.BigInt(); (err == nil) != x.IsInt() || err == nil && n.Cmp(x.Num()) != 0 {
			t.Fatalf("BigInt of %v is %v, %v", v, n, err)
		}
		if n, err := v.Int64(); (err == nil) != (x.IsInt() && x.Num().IsInt64()) || err == nil && n != x.Num().Int64() {
			t.Fatalf("Int64 of %v is %v, %v", v, n, err)
		}
		if n, err := v.Uint64(); (err == nil) != (x.IsInt() && x.Num().IsUint64()) || err == nil && n != x.Num().Uint64() {
			t.Fatalf("Uint64 of %v is %v, %v", v, n, err)
		}
		near := nearest(x, f64, false)
		if f, err := v.Float64(); (err == nil) != (near != nil && near.Cmp(x) == 0) || err == nil && new(big.Rat).SetFloat64(f).Cmp(x) != 0 {
			t.Fatalf("Float64 of %v is %v, %v", v, f, err)
		}
		if want, _ := x.Float64(); v.NearestFloat64() != want {
			t.Fatalf("NearestFloat64 of %v is %v", v, v.NearestFloat64())
		}
		if y := ratOfAny(v.Any()); y == nil || y.Cmp(x) != 0 {
			t.Fatalf("Any of %v is %v", v, v.Any())
		}
		d, err := v.Decimal()
		if (err != nil) != isEndless(x) {
			t.Fatalf("Decimal of %v fails with %v", v, err)
		}
		if err == nil {
			if y, _ := new(big.Rat).SetString(d.Text('f')); y.Cmp(x) != 0 {
				t.Fatalf("Decimal of %v is %v", v, d)
			}
		}
	})
}
