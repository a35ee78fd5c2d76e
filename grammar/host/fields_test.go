package host_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
)

func lookUp(t *testing.T, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

type assignment[F any] struct {
	Field F `parser:"'x' '=' @@"`
}

func parseField[F any](d *grammar.Dialect, number string) (F, error) {
	parsed, err := participle.MustBuild[assignment[F]](host.Lexer(d, nil)).ParseString("f", "x = "+number)
	return parsed.Field, err
}

// outcome shows a value, or the kind of an error that lies within the number of parseField.
func outcome[V any](value V, err error) string {
	var fault *ast.Error
	switch {
	case err == nil:
		return fmt.Sprint(value)
	case errors.As(err, &fault) && fault.Pos.Filename == "f" && fault.Pos.Column >= 5:
		return fault.Kind.Error()
	}
	return err.Error()
}

// readOf has F apart from T, as the constraint of host.Of has no exported name.
func readOf[F interface{ Value() T }, T any](d *grammar.Dialect, number string) string {
	field, err := parseField[F](d, number)
	if err != nil {
		return outcome("", err)
	}
	return outcome(field.Value(), nil)
}

func readAs(d *grammar.Dialect, number string, t eval.Type) string {
	field, err := parseField[host.Untyped](d, number)
	if err != nil {
		return outcome("", err)
	}
	return outcome(host.As(field, t))
}

func TestEachGoTypeHasItsRange(t *testing.T) {
	for _, c := range []struct {
		read func(*grammar.Dialect, string) string
		most uint64
	}{
		{readOf[host.Of[int]], math.MaxInt},
		{readOf[host.Of[int8]], math.MaxInt8},
		{readOf[host.Of[int16]], math.MaxInt16},
		{readOf[host.Of[rune]], math.MaxInt32},
		{readOf[host.Of[int64]], math.MaxInt64},
		{readOf[host.Of[uint]], math.MaxUint},
		{readOf[host.Of[byte]], math.MaxUint8},
		{readOf[host.Of[uint16]], math.MaxUint16},
		{readOf[host.Of[uint32]], math.MaxUint32},
		{readOf[host.Of[uint64]], math.MaxUint64},
		{readOf[host.Of[uintptr]], uint64(^uintptr(0))},
	} {
		most := fmt.Sprint(c.most)
		if got := c.read(rust.New(), most); got != most {
			t.Errorf("%s gives %s", most, got)
		}
		// No greatest value ends in a 9.
		beyond := fmt.Sprint(c.most/10, "_", c.most%10+1)
		if got := c.read(rust.New(), beyond); got != "overflow" {
			t.Errorf("%s gives %s, want an overflow", beyond, got)
		}
	}
}

func TestAnIntegerIsWhatTheLanguageMeans(t *testing.T) {
	for _, c := range []struct{ dialect, text, want string }{
		{"rust", "010", "10"},
		{"rust", "1__000_", "1000"},
		{"rust", "-128i8", "-128"},
		{"rust", "-129i8", "overflow"},
		{"rust", "256u8", "overflow"},
		{"rust", "3000000000", "3000000000"},
		{"rust", "-9223372036854775808", "-9223372036854775808"},
		{"rust", "-9223372036854775809", "overflow"},
		{"rust", "2.0", "2"},
		{"rust", "1e10", "10000000000"},
		{"rust", "2.5", "inexact"},
		{"rust", "-2.5", "inexact"},
		{"rust", "1e-999", "inexact"},
		{"rust", "0b12", "syntax"},
		{"go", "010", "8"},
		{"java", "0xFFFFFFFF", "-1"},
		{"c", "-1u", "4294967295"},
		{"toml", "-1_6", "-16"},
		{"toml", "-0x10", "syntax"},
		{"toml", "+0b1", "syntax"},
		{"kubernetes", "64Mi", "67108864"},
	} {
		d := lookUp(t, c.dialect)
		if got := readOf[host.Of[int64]](d, c.text); got != c.want {
			t.Errorf("%s: %s in an Of[int64] is %s, want %s", c.dialect, c.text, got, c.want)
		}
		if got := readAs(d, c.text, eval.Signed("i64", 64)); got != c.want {
			t.Errorf("%s: %s as an i64 is %s, want %s", c.dialect, c.text, got, c.want)
		}
	}
}

func TestAFloatIsWhatTheLanguageMeans(t *testing.T) {
	for _, c := range []struct{ dialect, text, want32, want64 string }{
		{"go", "010", "8", "8"},
		{"go", "0x1p-2", "0.25", "0.25"},
		{"rust", "-0.0", "-0", "-0"},
		{"rust", "1e39", "overflow", "1e+39"},
		{"rust", "1e39f32", "overflow", "overflow"},
		{"rust", "-129i8", "overflow", "overflow"},
		// By way of a float64, this would be halfway and round down.
		{"rust", "16777217.000000000001", "1.6777218e+07", "1.6777217e+07"},
		{"toml", "-inf", "-Inf", "-Inf"},
		{"toml", "-nan", "NaN", "NaN"},
	} {
		d := lookUp(t, c.dialect)
		got32, got64 := readOf[host.Of[float32]](d, c.text), readOf[host.Of[float64]](d, c.text)
		if got32 != c.want32 || got64 != c.want64 {
			t.Errorf("%s: %s is %s and %s, want %s and %s", c.dialect, c.text, got32, got64, c.want32, c.want64)
		}
	}
}

func TestNoFieldLosesAUnit(t *testing.T) {
	d := lookUp(t, "css")
	for _, text := range []string{"12px", "0x10", "50%"} {
		_, err := parseField[host.Of[int64]](d, text)
		field, _ := parseField[host.Untyped](d, text)
		_, errAs := host.As(field, eval.Signed("i64", 64))
		for _, err := range []error{err, errAs} {
			if fault := (*ast.Error)(nil); !errors.As(err, &fault) || fault.Pos.Filename != "f" {
				t.Errorf("%s gives the error %v", text, err)
			}
		}
	}
}

func TestAFieldKnowsItsLiteral(t *testing.T) {
	field, err := parseField[host.Of[int8]](rust.New(), "\n -0x80i8")
	if err != nil {
		t.Fatal(err)
	}
	lit := field.Literal()
	if got := fmt.Sprintln(lit.Pos, lit.Text, lit.Sign, lit.Suffix); got != "f:2:2 -0x80i8 - i8\n" {
		t.Errorf("got %s", got)
	}
}

func TestTypingIsLeftForLater(t *testing.T) {
	for text, want := range map[string]string{"-3000000000": "-3000000000.0", "1e999": "1e+999"} {
		field, err := parseField[host.Untyped](rust.New(), text)
		if err != nil {
			t.Fatal(err)
		}
		if got := outcome(host.As(field, eval.Float("f128", 128))); got != want {
			t.Errorf("%s as an f128 is %s, want %s", text, got, want)
		}
		if _, err := field.Eval(); !errors.Is(err, ast.ErrOverflow) || !strings.HasPrefix(err.Error(), "f:1:5: ") {
			t.Errorf("%s has the error %v", text, err)
		}
	}
}
