package grammar_test

import (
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

// exactly returns a literal's number by math/big, or nil if that would be slow.
func exactly(lit ast.Literal) *big.Rat {
	plain := func(text string) string { return strings.ReplaceAll(text, "_", "") }
	digits, ok := new(big.Int).SetString(lit.Sign+plain(lit.Digits+lit.Fraction), lit.Base)
	exponent := new(big.Int)
	if lit.Exponent != "" {
		exponent.SetString(plain(lit.Exponent), 10)
	}
	if !ok || exponent.BitLen() > 12 {
		return nil
	}
	radix := int64(2)
	if lit.Base == 10 {
		radix = 10
	}
	x := new(big.Rat).SetFrac(digits, new(big.Int).Exp(big.NewInt(int64(lit.Base)), big.NewInt(int64(len(plain(lit.Fraction)))), nil))
	scale := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(radix), new(big.Int).Abs(exponent), nil))
	if exponent.Sign() < 0 {
		return x.Quo(x, scale)
	}
	return x.Mul(x, scale)
}

func FuzzEval(f *testing.F) {
	fuzz(f, func(t *testing.T, d *grammar.Dialect, text string) {
		v, err := d.Eval(text)
		if err != nil {
			checkError(t, d, text, err)
			return
		}
		lit, _ := d.Parse(text)
		x := exactly(lit)
		if x == nil || v.Loss() >= eval.Wrapped {
			return
		}
		got, _ := new(big.Rat).SetString(v.String())
		if f, _ := v.Float64(); v.Type().Kind() == eval.FloatKind || v.Type().Kind() == eval.ImaginaryKind {
			want, _ := x.Float64()
			if narrow, _ := x.Float32(); v.Type().Bits() == 32 {
				want = float64(narrow)
			}
			if f != want || math.IsInf(f, 0) {
				t.Fatalf("%s: %s is %v, want %v", d.Name(), text, f, want)
			}
			got.SetFloat64(f)
		}
		if exact := got.Cmp(x) == 0; exact != (v.Loss() == eval.Exact) || !exact && v.Type().Kind() == eval.IntegerKind {
			t.Fatalf("%s: %s is %v, %v", d.Name(), text, v, v.Loss())
		}
	})
}
