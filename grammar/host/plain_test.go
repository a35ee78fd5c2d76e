package host_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/host"
)

type plain struct {
	Int64   *int64   `parser:"  'int64' @('-'? Number)"`
	Uint8   *uint8   `parser:"| 'uint8' @('-'? Number)"`
	Uint64  *uint64  `parser:"| 'uint64' @Number"`
	Float32 *float32 `parser:"| 'float32' @('-'? Number)"`
	Float64 *float64 `parser:"| 'float64' @('-'? Number)"`
	List    []int    `parser:"| 'list' @Number+"`
}

func (p *plain) value() string {
	switch {
	case p.Int64 != nil:
		return fmt.Sprint(*p.Int64)
	case p.Uint8 != nil:
		return fmt.Sprint(*p.Uint8)
	case p.Uint64 != nil:
		return fmt.Sprint(*p.Uint64)
	case p.Float32 != nil:
		return fmt.Sprint(*p.Float32)
	case p.Float64 != nil:
		return fmt.Sprint(*p.Float64)
	}
	return fmt.Sprint(p.List)
}

func plainParser(t *testing.T, dialect string, deferTyping bool) *participle.Parser[plain] {
	t.Helper()
	d, err := dialects.Lookup(dialect)
	if err != nil {
		t.Fatal(err)
	}
	options := host.Options{PlainFields: true, DeferTyping: deferTyping}
	return participle.MustBuild[plain](options.Lexer(d, commonRules(d)))
}

func TestPlainFieldsGetTheDialectsValue(t *testing.T) {
	// A want that starts with ! is a part of an error.
	for _, c := range []struct {
		dialect     string
		deferTyping bool
		cases       map[string]string
	}{
		{"rust", false, map[string]string{
			"int64 010":              "10",
			"int64 - 0o17":           "-15",
			"int64 1__000_":          "1000",
			"int64 -128i8":           "-128",
			"int64 -2147483648":      "-2147483648",
			"uint8 0xFFu8":           "255",
			"float64 0x1F":           "31",
			"float64 1_0.2_5e0_1":    "102.5",
			"float64 0.1f32":         "0.10000000149011612",
			"float32 0.1f32":         "0.1",
			"float64 -0.0f64":        "-0",
			"list 010 0b11 7u8":      "[10 3 7]",
			"int64 -129i8":           "!1:8: overflow",
			"uint64 3000000000":      "!1:8: overflow",
			"uint8 256":              "!out of range",
			"uint8 -1":               "!invalid syntax",
			"int64 1.5":              "!invalid syntax",
			"int64 1f32":             "!invalid syntax",
			"float32 1e39":           "!out of range",
			"float32 16777217.0_001": "1.6777218e+07",
		}},
		{"rust", true, map[string]string{
			"uint64 18446744073709551615": "18446744073709551615",
			"int64 -9223372036854775808":  "-9223372036854775808",
			"uint64 18446744073709551616": "!out of range",
			"uint64 256u8":                "!overflow",
			"float64 1e999":               "!out of range",
			"float64 1_0.0e4_00":          "!out of range",
			"float64 1e999f64":            "!overflow",
		}},
		{"rust+lenient", false, map[string]string{"int64 255i8": "-1", "int64 -128i8": "-128", "float64 1e999": "+Inf"}},
		{"go", false, map[string]string{"float64 010": "8", "float32 0x1p-2": "0.25", "float64 2i": "!invalid syntax"}},
		{"toml", false, map[string]string{"float32 -inf": "-Inf", "float64 nan": "NaN", "int64 inf": "!invalid syntax"}},
		{"wolf", false, map[string]string{"float64 tau": "6.283185307179586", "float32 tau": "6.2831855"}},
		{"javascript", false, map[string]string{
			"int64 0x10":              "16",
			"int64 9007199254740993":  "9007199254740992",
			"int64 9007199254740993n": "9007199254740993",
			// 2^60 + 2^36 + 1 is just past halfway from 2^60 to 2^60 + 2^37.
			"float32 0x1000001000000001": fmt.Sprint(float32(1<<60 + 1<<37)),
			"float64 0x1000001000000001": fmt.Sprint(float64(1<<60 + 1<<36)),
		}},
		{"javascript", true, map[string]string{"int64 9007199254740993": "9007199254740993"}},
	} {
		parser := plainParser(t, c.dialect, c.deferTyping)
		for text, want := range c.cases {
			got, err := parser.ParseString("", text)
			if cause, fails := strings.CutPrefix(want, "!"); fails {
				if err == nil || !strings.Contains(err.Error(), cause) {
					t.Errorf("%s: %s gives the error %v, want %s", c.dialect, text, err, cause)
				}
			} else if err != nil || got.value() != want {
				t.Errorf("%s: %s gives %+v, %v; want %s", c.dialect, text, got, err, want)
			}
		}
	}
}

// Rounding twice shows only beside the points halfway between two float32s.
func TestPlainFloatsAreRoundedOnce(t *testing.T) {
	parser := plainParser(t, "rust", false)
	random := rand.New(rand.NewSource(1))
	for i := range 600 {
		bits := uint32(random.Intn(0x7F7FFFFF))
		if i < 30 {
			bits %= 1 << 23 // subnormal
		}
		halfway := (float64(math.Float32frombits(bits)) + float64(math.Float32frombits(bits+1))) / 2
		exact := new(big.Rat).SetFloat64(halfway)
		exact.Mul(exact, big.NewRat(1e18+int64(i%3-1), 1e18))
		want32, _ := exact.Float32()
		want64, _ := exact.Float64()
		for _, suffix := range []string{"", "_f64"} {
			text := exact.FloatString(170) + suffix
			for field, want := range map[string]string{"float32 ": fmt.Sprint(want32), "float64 ": fmt.Sprint(want64)} {
				got, err := parser.ParseString("", field+text)
				if err != nil || got.value() != want {
					t.Fatalf("%s%s gives %s, %v; want %s", field, text, got.value(), err, want)
				}
			}
		}
	}
}

func TestAnUntypedFloatMayExceedFloat64InTheDefaultLexer(t *testing.T) {
	type let struct {
		Value host.Untyped `parser:"@@"`
	}
	d, err := dialects.Lookup("rust")
	if err != nil {
		t.Fatal(err)
	}
	parser := participle.MustBuild[let](host.Options{DeferTyping: true}.Lexer(d, nil))
	for text, want := range map[string]string{"1e999": "1e+999", "-1_0.0e4_00": "-1e+401"} {
		parsed, err := parser.ParseString("", text)
		if err != nil {
			t.Errorf("%s ends the parse: %v", text, err)
			continue
		}
		v, err := parsed.Value.EvalAs(eval.Float("f128", 128))
		if err != nil || v.String() != want {
			t.Errorf("%s as an f128 is %v, %v; want %s", text, v, err, want)
		}
	}
}
