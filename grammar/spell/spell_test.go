package spell_test

import (
	"cmp"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/docs/examples/gauge"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/css"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/grimoire"
	"github.com/numlit/numlit/grammar/spell"
	"github.com/numlit/numlit/grammar/wolf"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// values returns a type's limits, its zeros, and random values of every size.
func values(random *rand.Rand, t eval.Type, count int) (all []eval.Value) {
	if least, greatest, ok := t.Range(); ok && t.Bits() != 0 { // a limit in digits may be past any literal's length
		all = append(all, least, greatest)
	}
	lits := []ast.Literal{{Digits: "0"}, {Sign: "-", Digits: "0"}, {Digits: "5", Exponent: "-324"}}
	for len(all) < count {
		n := new(big.Int).Lsh(new(big.Int).SetUint64(random.Uint64()), 70)
		n.Add(n, big.NewInt(random.Int64())).Rsh(n, random.UintN(135))
		lit := ast.Literal{Sign: []string{"", "-"}[random.IntN(2)], Digits: n.String()}
		if t.Kind() != eval.IntegerKind {
			lit.Exponent = fmt.Sprint([]int{0, -random.IntN(40), random.IntN(680) - 360}[random.IntN(3)])
		}
		if t.Kind() == eval.FloatKind && t.Bits() > 64 && random.IntN(8) == 0 {
			lit.Exponent = fmt.Sprint(random.IntN(10000) - 5000)
		}
		if len(lits) > 0 {
			lit, lits = lits[0], lits[1:]
		}
		if v, err := t.Eval(lit); err == nil {
			all = append(all, v)
		}
	}
	return all
}

func literalTypes(d *grammar.Dialect) []eval.Type {
	return eval.Rules{Literals: d.Rules().Literals}.Types()
}

func randomOptions(random *rand.Rand) spell.Options {
	return spell.Options{Base: []int{0, 10, 2, 8, 16, 7}[random.IntN(6)], Group: random.IntN(5)}
}

func sameNumber(a, b eval.Value) bool {
	return must(a.Coefficient().Rat()).Cmp(must(b.Coefficient().Rat())) == 0
}

// sameBits also tells the zeros apart, and the scales of a decimal.
func sameBits(a, b eval.Value) bool {
	if a.Type().Kind() == eval.DecimalKind {
		return must(a.Decimal()).CmpTotal(must(b.Decimal())) == 0
	}
	highA, lowA, _ := a.FloatBits()
	highB, lowB, _ := b.FloatBits()
	return sameNumber(a, b) && highA == highB && lowA == lowB
}

// hasNoLiteral reports whether v is the least of a type whose digits must fit
// before the minus applies, as with C's INT_MIN.
func hasNoLiteral(d *grammar.Dialect, v eval.Value) bool {
	_, err := v.Neg()
	if err == nil || v.String()[0] != '-' {
		return false
	}
	for _, rule := range d.Rules().Literals {
		types := eval.Rules{Literals: []eval.Rule{rule}}.Types()
		promotes := len(types) > 1+len(rule.Wider)
		reaches := rule.Negation == eval.SignFirst || rule.Overflow != eval.Leniency{} && !promotes
		wrapsAround := d.Rules().Lenient && rule.Lenient == eval.Wrap(0)
		isPastLimit := rule.Limit != nil && must(v.Rat()).Num().CmpAbs(rule.Limit) > 0
		if (reaches || wrapsAround) && !isPastLimit && slices.Contains(types, v.Type()) {
			return false
		}
	}
	return true
}

// isOnlyWider reports whether a narrower type takes every literal for v, as with
// PostgreSQL's bigint 0.
func isOnlyWider(d *grammar.Dialect, v eval.Value) bool {
	for _, rule := range d.Rules().Literals {
		if rule.Type == v.Type() {
			return false
		}
		if !slices.Contains(eval.Rules{Literals: []eval.Rule{rule}}.Types(), v.Type()) {
			continue
		}
		if _, err := v.Convert(rule.Type); err != nil || !slices.Contains(rule.Wider, v.Type()) {
			return false
		}
	}
	return true
}

// isPastCookedOperator reports whether v is an __int128 of C++ that is not below
// zero, or whose size no unsigned long long holds.
func isPastCookedOperator(d *grammar.Dialect, v eval.Value) bool {
	if !strings.HasPrefix(d.Name(), "cpp") || v.Type().Name() != "__int128" {
		return false
	}
	n := must(v.BigInt())
	return n.Sign() == 0 || !n.Neg(n).IsUint64()
}

func needsOpenSuffix(d *grammar.Dialect, t eval.Type) bool {
	closed := slices.DeleteFunc(d.Rules().Literals, func(rule eval.Rule) bool { return rule.OpenSuffix })
	return !slices.Contains(eval.Rules{Literals: closed}.Types(), t)
}

// isOneForAll reports whether d's integers and fractions have the same type.
func isOneForAll(d *grammar.Dialect) bool { return len(literalTypes(d)) == 1 }

// depth returns how many times as much the tests try.
func depth() int {
	if os.Getenv("NUMLIT_REAL") != "" {
		return 3
	}
	return 1
}

func TestEveryValueReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, d := range append(dialects.Variants(), gauge.New()) {
		for _, typ := range literalTypes(d) {
			for _, v := range values(random, typ, 10*depth()) {
				options := randomOptions(random)
				if needsOpenSuffix(d, typ) {
					options.OpenSuffix = cmp.Or(map[string]string{"percentage": "%"}[typ.Name()], "_km")
				}
				text, err := spell.Value(d, v, options)
				if isPastCookedOperator(d, v) || hasNoLiteral(d, v) || isOnlyWider(d, v) {
					if err == nil {
						t.Fatalf("%s: %s %s has no literal, but is spelled %q", d.Name(), typ, v, text)
					}
					continue
				}
				// Participle and the exact path read it, which the writer did not ask.
				got, readErr := d.Interpreted().Eval(text)
				if err != nil || readErr != nil || got.Type() != typ || !sameBits(got, v) {
					t.Fatalf("%s: %s %s with %+v is spelled %q (%v), which is %s %s (%v)", d.Name(), typ, v, options, text, err, got.Type(), got, readErr)
				}
			}
		}
	}
}

func TestTranslationKeepsTheNumber(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	all := append(dialects.All(), must(dialects.Lookup("rhai+no_float+decimal")), must(dialects.Lookup("rhai+f32_float+lenient")))
	for i, from := range all {
		for j, to := range all {
			if (i+j)%3 >= depth() {
				continue
			}
			translated := 0
			for _, typ := range literalTypes(from) {
				for _, v := range values(random, typ, 4) {
					text, err := spell.Translate(to, v, randomOptions(random))
					if err != nil {
						continue
					}
					translated++
					got := must(to.Eval(text))
					is := func(kind eval.Kind) (before, after bool) { return typ.Kind() == kind, got.Type().Kind() == kind }
					wasInteger, isInteger := is(eval.IntegerKind)
					wasImaginary, isImaginary := is(eval.ImaginaryKind)
					sameFamily := wasInteger == isInteger || isOneForAll(from) || isOneForAll(to)
					if lit := must(to.Parse(text)); wasInteger && lit.Form() != ast.Float && lit.Suffix == "" {
						sameFamily = true // though its size may make it a decimal
					}
					if !sameNumber(got, v) || !sameFamily || wasImaginary != isImaginary {
						t.Errorf("%s %s is %s in %s", typ, v, text, to.Name())
					}
				}
			}
			if translated == 0 {
				t.Errorf("nothing of %s goes into %s", from.Name(), to.Name())
			}
		}
	}
}

func TestTranslate(t *testing.T) {
	for _, c := range [][4]string{
		{"wolf", "0xABC.DEF", "rhai", "2748.870849609375"},
		{"wolf", "0xABC.DEF", "go", "0xABC.DEFp0"},
		{"go", "0x1p-1074", "go", "0x4p-1076"},
		{"go", "0x1p4", "wolf", "0x10.0"},
		{"go", "010", "rhai", "0o10"},
		{"rhai", "0o17", "wolf", "15"},
		{"rhai", "-0x10", "toml", "-16"},
		{"rhai", "1e21", "wolf", "`1e+21`"},
		{"rhai", "1e21", "grimoire", "1000000000000000000000.0"},
		{"rhai", "5", "rust", "5i64"},
		{"rhai", "5", "javascript", "5n"},
		{"javascript", "5", "rhai", "5.0"},
		{"wolf", "5", "rust", "5"},
		{"wolf", "3000000000", "rust", "3000000000i64"},
		{"wolf", "3000000000", "grimoire", "3000000000"},
		{"rust", "5u32", "grimoire", "5u"},
		{"rust", "0xFFu8", "grimoire", "255b"},
		{"rust", "5usize", "rust", "5usize"},
		{"grimoire", "0.1f", "rust", "0.1f32"},
		{"grimoire", "0.1f", "rhai", "0.10000000149011612"},
		{"wolf", "-inf", "toml", "-inf"},
		{"wolf", "tau", "json", "6.283185307179586"},
		{"python", "2j", "go", "2.0i"},
		{"rhai", "5.0", "rhai+no_float+decimal", "5.0"},
		{"rhai+no_float+decimal", "1.10", "rhai+no_float+decimal", "1.10"},
		{"wolf", "nan", "rhai", "! rhai has no literal for nan"},
		{"wolf", "4294967296", "grimoire", "! out of range for uint (0 to 4294967295)"},
		{"wolf", "0.1", "rhai+f32_float", "! no f32 is exactly equal"},
		{"rhai+no_float+decimal", "0.1", "rhai", "! no f64 is exactly equal"},
		{"wolf", "-0.0", "go", "! float64 has no negative zero"},
		{"wolf", "1.0", "rhai+no_float", "! no float literals"},
		{"go", "1i", "rust", "! no imaginary literals"},
	} {
		from := must(dialects.Lookup(c[0]))
		got, err := spell.Translate(must(dialects.Lookup(c[2])), must(from.Eval(c[1])), spell.Options{Base: must(from.Parse(c[1])).Base})
		if reason, refused := strings.CutPrefix(c[3], "! "); refused && (err == nil || !strings.Contains(err.Error(), reason)) || !refused && got != c[3] {
			t.Errorf("%v: got %q, %v", c, got, err)
		}
	}
}

func ExampleValue() {
	d := grimoire.New()
	v, _ := d.Eval("1048575u")
	fmt.Println(spell.Value(d, v, spell.Options{Group: 3}))
	// Grimoire's compiler rejects 0xF_FFFFu, so the base is given up.
	fmt.Println(spell.Value(d, v, spell.Options{Base: 16}))
	v, _ = d.Eval("1048575")
	fmt.Println(spell.Value(d, v, spell.Options{Base: 16, Group: 4}))
	// Output:
	// 1_048_575u <nil>
	// 1048575u <nil>
	// 0xF_FFFF <nil>
}

// A value holds no unit, so the literal's is passed on.
func ExampleValue_unit() {
	d := css.New()
	lit, _ := d.Parse("1.250e1px")
	v, _ := d.EvalLiteral(lit)
	fmt.Println(spell.Value(d, v, spell.Options{OpenSuffix: lit.Suffix}))
	// Output: 12.5px <nil>
}

func ExampleTranslate() {
	fmt.Println(spell.Translate(wolf.New(), eval.Of(6.02e23), spell.Options{}))
	fmt.Println(spell.Translate(grimoire.New(), eval.Of(float32(0.1)), spell.Options{}))
	// Output:
	// `6.02e+23` <nil>
	// 0.1f <nil>
}

func BenchmarkGreatExponent(b *testing.B) {
	from, _ := dialects.Lookup("ada")
	to, _ := dialects.Lookup("ruby")
	v, err := from.Eval("1.0E-117000")
	if err != nil {
		b.Fatal(err)
	}
	for range b.N {
		if text, err := spell.Translate(to, v, spell.Options{}); err == nil {
			b.Fatalf("Ruby has no literal for it, but got %.20s", text)
		}
	}
}
