package spell_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/spell"
)

// wires has only literals with a width, such as 8'hFF and 8'shFF, and no minus.
func wires() *grammar.Dialect {
	type literal struct {
		Width  string `parser:"@Width Quote"`
		Suffix string `parser:"@'s'?"`
		Prefix string `parser:"@'h'"`
		Digits string `parser:"@Digits"`
	}
	return grammar.New[literal](grammar.Spec{
		Name: "wires",
		Lexer: lexer.Rules{
			"Root":  {{Name: "Width", Pattern: `\d+`}, {Name: "Quote", Pattern: `'`, Action: lexer.Push("Based")}},
			"Based": {{Name: "Mark", Pattern: `[sh]`}, {Name: "Digits", Pattern: `[\dA-F]+`}},
		},
		Bases: map[string]int{"h": 16},
		Types: eval.Rules{Literals: []eval.Rule{
			{Type: eval.Unsigned("wire", 32), Overflow: eval.Wrap(0)},
			{Suffixes: []string{"s"}, Type: eval.Signed("int", 32), Overflow: eval.Wrap(0)},
		}},
	})
}

// durations always have a unit, and their minus is a tilde.
func durations(t eval.Type) *grammar.Dialect {
	type literal struct {
		Sign     string `parser:"@'~'?"`
		Digits   string `parser:"@Digits"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @Digits )?"`
		Suffix   string `parser:"@Unit"`
	}
	return grammar.New[literal](grammar.Spec{
		Name:  "durations",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Unit", Pattern: `ms|min`}, {Name: "Mark", Pattern: `[~.]`}}},
		Minus: '~',
		Types: eval.Rules{
			Literals: []eval.Rule{{Suffixes: []string{"ms", "min"}, Type: t}},
			Scales:   map[string]*big.Rat{"ms": big.NewRat(1, 1000), "min": big.NewRat(60, 1)},
		},
	})
}

func lookup(name string) *grammar.Dialect {
	switch name {
	case "wires":
		return wires()
	case "float durations":
		return durations(eval.Float("seconds", 64))
	case "decimal durations":
		return durations(eval.BigDecimal("seconds"))
	}
	return must(dialects.Lookup(name))
}

func TestTranslateEveryKindOfType(t *testing.T) {
	built := map[string]*grammar.Dialect{}
	dialect := func(name string) *grammar.Dialect {
		if built[name] == nil {
			built[name] = lookup(name)
		}
		return built[name]
	}
	for _, c := range []struct{ from, input, to, want string }{
		{"ada", "3#0.1#", "ada", "3#0.1#"},
		{"ada", "16#F.FF#E+2", "ada", "16#FFF.0#"},
		{"ada", "0.1", "ruby", "0.1r"},
		{"ada", "3.0", "ruby", "3r"},
		{"ada", "0.5", "c", "0.5"},
		{"ada", "0.5", "java", "0.5"},
		{"ada", "0.5", "rust", "0.5"},
		{"ada", "0.5", "grimoire", "0.5"},
		{"ada", "0.1", "c", "! exactly equal"},
		{"ada", "3#0.1#", "ruby", "! ruby has no literal for 1/3"},
		{"ada", "1.0E-100000", "ruby", "! ruby has no literal for"},
		{"ada", "1.0E-100000", "ada", "1.0e-100000"},
		{"ada", "1E100000", "ada", "1e100000"},
		{"ada", "1E100000", "kubernetes", "1e100000"},
		{"ada", "1E100000", "json", "! json has no literal for"},
		{"json", "0.1000000000000000055511151231257827021181583404541015625", "ada", "0.1000000000000000055511151231257827021181583404541015625"},
		{"json", "-0.0", "ada", "! no negative zero"},
		{"c", "0.1L", "c", "0.1l"},
		{"c", "0x1p-16444L", "c", "0x1p-16444l"},
		{"c", "1e4000f128", "c", "1e4000f128"},
		{"c", "0.1f16", "json", "0.0999755859375"},
		{"c", "-1u", "java", "4294967295l"},
		{"c", "017", "ruby", "017"},
		{"java", "-2147483648", "c", "-2147483648"},
		{"java", "0xFFFFFFFF", "java", "-0x1"},
		{"java", "0x8000000000000000L", "c", "! c has no literal for"},
		{"json", "-9223372036854775808", "lua", "-0x8000000000000000"},
		{"json", "9223372036854775808", "lua", "! out of range"},
		{"erlang", "36#Zz", "erlang", "36#ZZ"},
		{"json", "1024", "kubernetes", "1024"},
		{"json", "0.0009765625", "kubernetes", "! no quantity is exactly equal"},
		{"kubernetes", "1Ki", "json", "1024"},
		{"kubernetes", "500m", "json", "0.5"},
		{"kubernetes", "100m", "json", "! no float is exactly equal"},
		{"kubernetes", "100m", "ruby", "0.1r"},
		{"kubernetes", "100m", "kubernetes", "0.1"},
		{"wires", "12'hFF", "wires", "12'hFF"},
		{"rust", "255u8", "wires", "8'hFF"},
		{"rust", "-1i8", "wires", "8'shFF"},
		{"json", "256", "wires", "9'h100"},
		{"wires", "8'shFF", "rust", "-0x1i8"},
		{"json", "-0.1", "float durations", "~100ms"},
		{"json", "90.0", "float durations", "1.5min"},
		{"json", "61.0", "float durations", "61000ms"},
		{"rhai+no_float+decimal", "1.50", "decimal durations", "1500ms"},
	} {
		from := dialect(c.from)
		options := spell.Options{Base: must(from.Parse(c.input)).Base}
		got, err := spell.Translate(dialect(c.to), must(from.Eval(c.input)), options)
		reason, refused := strings.CutPrefix(c.want, "! ")
		// Where a marker or a suffix may have either case, both are right.
		if refused && (err == nil || !strings.Contains(err.Error(), reason)) || !refused && !strings.EqualFold(got, c.want) {
			t.Errorf("%v: got %.80q, %v", c, got, err)
		}
	}
}

func TestValueWritesAWidth(t *testing.T) {
	d := wires()
	for _, text := range []string{"1'h1", "65'h1FFFFFFFFFFFFFFFF", "3'sh4", "11'sh1"} {
		got, err := spell.Value(d, must(d.Eval(text)), spell.Options{})
		if got != text {
			t.Errorf("%s is spelled %q, %v", text, got, err)
		}
	}
}

// Ada has the bases 2 to 16, so a fraction has a literal just when its
// denominator divides a power of one of them.
func TestAFractionIsWrittenWhereItsDigitsEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	d := lookup("ada")
	realType := must(d.Type("universal_real"))
	whole := func(n *big.Int) eval.Value { return must(eval.OfBigInt(n, realType)) }
	for denominator := int64(1); denominator <= 300; denominator++ {
		x := big.NewRat(random.Int64N(2e6)-1e6, denominator)
		ends := false
		for base := int64(2); base <= 16; base++ {
			ends = ends || new(big.Int).Exp(big.NewInt(base), big.NewInt(9), x.Denom()).Sign() == 0
		}
		text, err := spell.Value(d, must(whole(x.Num()).Div(whole(x.Denom()))), randomOptions(random))
		if ends != (err == nil) || ends && must(must(d.Eval(text)).Rat()).Cmp(x) != 0 {
			t.Errorf("%s is spelled %q, %v", x, text, err)
		}
	}
}

// math/big reads C's floats too, once their suffix is gone.
func TestWideFloatsAgreeWithMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	d := lookup("c")
	for name, precision := range map[string]uint{"long double": 64, "_Float128": 113} {
		for range 40 {
			digits := new(big.Int).Lsh(big.NewInt(random.Int64()), 60)
			exponent := big.NewInt(random.Int64N(8000) - 4000)
			v := must(must(d.Type(name)).Eval(ast.Literal{Digits: digits.String(), Exponent: exponent.String()}))
			for _, base := range []int{10, 16} {
				text := must(spell.Value(d, v, spell.Options{Base: base}))
				number := strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(text), "f128"), "l")
				written, _ := new(big.Rat).SetString(number)
				got, _ := new(big.Float).SetPrec(precision).SetRat(written).Rat(nil)
				if got.Cmp(must(v.Rat())) != 0 || strings.HasPrefix(number, "0x") != (base == 16) {
					t.Errorf("the %s %s is spelled %s in base %d", name, v, text, base)
				}
			}
		}
	}
}

func BenchmarkTranslate(b *testing.B) {
	for _, c := range []struct{ name, from, input, to string }{
		{"many shapes", "rust", "5u64", "c"},
		{"wide float", "c", "1.1e4000f128", "c"},
		{"huge exponent", "ada", "1.0E-100000", "ada"},
		{"huge and refused", "ada", "7#0.1#E-100000", "ruby"},
	} {
		v := must(lookup(c.from).Eval(c.input))
		to := lookup(c.to)
		_ = to.Examples() // builds it
		b.Run(c.name, func(b *testing.B) {
			for range b.N {
				_, _ = spell.Translate(to, v, spell.Options{})
			}
		})
	}
}
