package grammar_test

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"strings"
	"testing"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// fuzz runs a property on any text in any built-in dialect.
func fuzz(f *testing.F, property func(*testing.T, *grammar.Dialect, string)) {
	all := dialects.All()
	for _, name := range []string{"rhai+no_float", "rhai+no_float+decimal+lenient", "rhai+only_i32+f32_float+lenient", "rust+lenient"} {
		all = append(all, lookup(f, name))
	}
	for i := range all {
		for _, text := range []string{
			"", "-", "0", "0b", "010", "1_0.2_5e-1_0", "-9223372036854775808", "0xffffffffffffffff", "0x1.8p-3i", "`1.5e+3`", "-tau",
			"255u8", "16777217f", "1,000.5", "1.234,5", "−１", "0..1", "1.e", "2.4703282292062328e-324", "79228162514264337593543950335.5",
			"1G", "100m", "16#F.FF#E+2", "1'000u", "0.1L", "0.1f16", "017r", "1:30",
		} {
			f.Add(uint8(i), text)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) { property(t, all[int(which)%len(all)], text) })
}

func checkError(t *testing.T, d *grammar.Dialect, text string, err error) {
	var fault *ast.Error
	if !errors.As(err, &fault) || fault.Msg == "" || fault.Pos.Line < 1 || fault.Pos.Offset > fault.End.Offset || fault.End.Offset > len(text) {
		t.Fatalf("%s: %q gives %#v", d.Name(), text, err)
	}
	if len(err.Error()) > 1000 || strings.ContainsFunc(err.Error(), unicode.IsControl) {
		t.Fatalf("%s: %q gives the unprintable %q", d.Name(), text, err)
	}
	if spelling, ok := strings.CutPrefix(fault.Hint, "write "); ok {
		if _, err := d.Eval(strings.TrimRight(strings.Fields(spelling)[0], ",;")); err != nil {
			t.Fatalf("%s: %q gets the hint %q: %v", d.Name(), text, fault.Hint, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	fuzz(f, func(t *testing.T, d *grammar.Dialect, text string) {
		lit, err := d.Parse(text)
		prefix, n, prefixErr := d.ParsePrefix(text)
		switch {
		case err == nil && (prefix != lit || n != len(text)):
			t.Fatalf("%s: %q is a literal, but its prefix is %d bytes: %v", d.Name(), text, n, prefixErr)
		case err != nil:
			checkError(t, d, text, err)
		}
		if n > 0 && prefixErr != nil {
			checkError(t, d, text[:n], prefixErr)
		}
	})
}

func FuzzPathsAgree(f *testing.F) {
	fuzz(f, func(t *testing.T, d *grammar.Dialect, text string) { checkAgreement(t, d, d.Interpreted(), text) })
}

// exactly returns a literal's number by math/big. It returns nil if that would be
// slow, or if only its language knows the number.
func exactly(d *grammar.Dialect, lit ast.Literal) *big.Rat {
	plain := strings.NewReplacer("_", "", "'", "").Replace
	digits, ok := new(big.Int).SetString(lit.Sign+plain(lit.Digits+lit.Fraction), lit.Base)
	exponent := new(big.Int)
	if lit.Exponent != "" {
		exponent.SetString(plain(lit.Exponent), 10)
	}
	if !ok || exponent.BitLen() > 12 || lit.Custom != "" {
		return nil
	}
	radix := 2
	if lit.Base == 10 {
		radix = 10
	}
	x := new(big.Rat).SetInt(digits)
	x.Mul(x, powerOf(lit.Base, -int64(len(plain(lit.Fraction)))))
	x.Mul(x, powerOf(cmp.Or(lit.ExponentBase, radix), exponent.Int64()))
	if scale := d.Rules().Scales[lit.Suffix]; scale != nil {
		x.Mul(x, scale)
	}
	return x
}

func powerOf(base int, exponent int64) *big.Rat {
	size := big.NewInt(max(exponent, -exponent))
	power := new(big.Rat).SetInt(size.Exp(big.NewInt(int64(base)), size, nil))
	if exponent < 0 {
		return power.Inv(power)
	}
	return power
}

// nearestFloat returns x as the float of 32 or 64 bits that t is, if it is one.
func nearestFloat(x *big.Rat, t eval.Type) (nearest float64, ok bool) {
	if t.Kind() != eval.FloatKind && t.Kind() != eval.ImaginaryKind {
		return 0, false
	}
	if t.Bits() == 32 {
		narrow, _ := x.Float32()
		return float64(narrow), true
	}
	nearest, _ = x.Float64()
	return nearest, t.Bits() == 64
}

func FuzzEval(f *testing.F) {
	fuzz(f, func(t *testing.T, d *grammar.Dialect, text string) {
		v, err := d.Eval(text)
		if err != nil {
			checkError(t, d, text, err)
			return
		}
		lit, _ := d.Parse(text)
		x := exactly(d, lit)
		if x == nil || v.Loss() >= eval.Wrapped {
			return
		}
		v = v.Coefficient()
		got, err := v.Rat()
		if want, ok := nearestFloat(x, v.Type()); ok {
			var f float64
			f, err = v.Float64()
			if f != want || math.IsInf(f, 0) {
				t.Fatalf("%s: %s is %v, want %v", d.Name(), text, f, want)
			}
			got = new(big.Rat).SetFloat64(f)
		}
		if err != nil {
			t.Fatalf("%s: %s: %v", d.Name(), text, err)
		}
		exact := got.Cmp(x) == 0
		if exact != (v.Loss() == eval.Exact) || !exact && v.Type().Kind() == eval.IntegerKind {
			t.Fatalf("%s: %s is %v, %v", d.Name(), text, v, v.Loss())
		}
	})
}
