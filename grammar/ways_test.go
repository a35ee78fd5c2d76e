package grammar_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

var otherTypes = []eval.Type{
	i8, eval.Unsigned("u64", 64), eval.Float("f32", 32), floats.Type, eval.Decimal("decimal"), rational, eval.Imaginary("imaginary"),
}

// tails are what may follow a literal in a larger text.
var tails = []string{"", ", 1, 2, 3, 4", "+1", "..2", ".x", "e", "_", " ", "é", "-"}

// checkWays holds every way in to the dialect without its shortcuts. It varies
// what it tries with the text.
func checkWays(t testing.TB, d, slow *grammar.Dialect, text string, accepted bool) {
	t.Helper()
	pick := 0
	for _, c := range []byte(text) {
		pick = (31*pick + int(c)) % 9973
	}
	checkPrefixWays(t, d, slow, text+tails[pick%len(tails)])
	if !accepted {
		return
	}
	lit, _ := slow.Parse(text)
	rules := d.Rules()
	if got, want := show(d.EvalLiteral(lit)), show(rules.Eval(lit)); got != want {
		t.Fatalf("%s: EvalLiteral of %q is %s, want %s", d.Name(), text, got, want)
	}
	for _, as := range otherTypes {
		if got, want := show(d.EvalAs(text, as)), show(rules.EvalAs(lit, as)); got != want {
			t.Fatalf("%s: %q as %s is %s, want %s", d.Name(), text, as, got, want)
		}
	}
	checkAs := []func(testing.TB, *grammar.Dialect, *grammar.Dialect, string){
		checkAs[int8], checkAs[uint16], checkAs[int64], checkAs[uint64], checkAs[float32], checkAs[float64],
	}
	checkAs[pick%len(checkAs)](t, d, slow, text)
}

func checkAs[T int8 | uint16 | int64 | uint64 | float32 | float64](t testing.TB, d, slow *grammar.Dialect, text string) {
	if got, want := fmt.Sprint(grammar.As[T](d, text)), fmt.Sprint(grammar.As[T](slow, text)); got != want {
		t.Fatalf("%s: %q as %T is %s, want %s", d.Name(), text, T(0), got, want)
	}
}

func checkPrefixWays(t testing.TB, d, slow *grammar.Dialect, text string) {
	t.Helper()
	want, length, wantErr := slow.ParsePrefix(text)
	lit, n, err := d.ParsePrefix(text)
	if lit != want || n != length || (err == nil) != (wantErr == nil) {
		t.Fatalf("%s: ParsePrefix of %q is %+v, %d, %v; want %+v, %d, %v", d.Name(), text, lit, n, err, want, length, wantErr)
	}
	wantValue := fmt.Sprint(err)
	if err == nil {
		wantValue = show(slow.EvalLiteral(want))
	}
	v, n, err := d.EvalPrefixBytes([]byte(text))
	if got := show(v, err); got != wantValue || n != length {
		t.Fatalf("%s: EvalPrefix of %q is %s, %d; want %s, %d", d.Name(), text, got, n, wantValue, length)
	}
}

// plainNumber returns one of every length and form that a lane takes, or nearly.
func plainNumber(random *rand.Rand) string {
	digits := func(most int) string {
		pool := oneOf(random, "0123456789", "0123456789", "0123456789", "9", "0", "05")
		run := make([]byte, 1+random.IntN(most))
		for i := range run {
			run[i] = pool[random.IntN(len(pool))]
		}
		return string(run)
	}
	if random.IntN(6) == 0 {
		letters := strings.NewReplacer("1", "a", "2", "F", "3", "c", "45", oneOf(random, "f", "A", "g", "G", "`", "@", ":", "/", "é"))
		return "0x" + letters.Replace(digits(18))
	}
	edges := []string{"127", "128", "2147483647", "2147483648", "4294967295", "4294967296", "9223372036854775807", "9223372036854775808"}
	text := oneOf(random, "", "", "-") + oneOf(random, digits(3), digits(9), digits(21), oneOf(random, edges...))
	if random.IntN(4) == 0 {
		separator := oneOf(random, "_", "_", "'")
		for range 1 + random.IntN(7) {
			text += separator + (digits(3) + "000")[:oneOf(random, 3, 3, 3, 3, 3, 3, 2, 4)]
		}
	}
	if random.IntN(2) == 0 {
		text += "." + digits(oneOf(random, 3, 9, 20, 70))
	}
	if random.IntN(3) == 0 {
		text += oneOf(random, "e", "E") + oneOf(random, "", "+", "-") + digits(oneOf(random, 1, 2, 3, 5))
	}
	return text
}

func TestLanesAgreeWithParticiple(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	short := grammar.New[pointed](spec(`D=\d{1,3} M=\.`, integers, floats))
	for _, d := range append(loads.Some(dialects.All()), usersDialect(), short, lookup(t, "python"), lookup(t, "rhai+no_float+decimal")) {
		t.Run(d.Name(), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(1, 12))
			slow := d.Interpreted()
			for range effort(300, 1500) {
				checkAgreement(t, d, slow, plainNumber(random))
			}
		})
	}
}

// These lie on a float or a tie, or just beside one, and have too many digits for a lane.
func TestLongFloatsKnowTheirLoss(t *testing.T) {
	d := lookup(t, "json")
	for text, want := range map[string]string{
		"0.1000000000000000055511151231257827021181583404541015625": "float 0.1 exact",
		"0.1000000000000000055511151231257827021181583404541015624": "float 0.1 rounded",
		"1.50000000000000000000000":                                 "float 1.5 exact",
		"1.50000000000000000000001":                                 "float 1.5 rounded",
		"9007199254740993.000000001":                                "float 9007199254740994.0 rounded",
		"1180591620717411303424.0":                                  "float 1.1805916207174113e+21 exact",
		"0.00000000000000000000025":                                 "float 2.5e-22 rounded",
	} {
		if got := show(d.Eval(text)); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

type (
	port  uint16
	ratio float32
)

func TestAs(t *testing.T) {
	d := lookup(t, "go")
	for want, got := range map[string]string{
		"8080 <nil>":                 fmt.Sprint(grammar.As[port](d, "0x1F90")),
		"8 <nil>":                    fmt.Sprint(grammar.As[uintptr](d, "010")),
		"100 <nil>":                  fmt.Sprint(grammar.As[uint8](d, "1e2")),
		"2 <nil>":                    fmt.Sprint(grammar.As[uint8](d, "2.0")),
		"0 <nil>":                    fmt.Sprint(grammar.As[uint](d, "-0")),
		"-128 <nil>":                 fmt.Sprint(grammar.As[int8](d, "-128")),
		"-9223372036854775808 <nil>": fmt.Sprint(grammar.As[int64](d, "-9223372036854775808")),
		"18446744073709551615 <nil>": fmt.Sprint(grammar.As[uint64](d, "18446744073709551615")),
		// Through a float64, this would be rounded to a tie, and then to 1.
		"1.0000001 <nil>": fmt.Sprint(grammar.As[ratio](d, "1.00000005960464477539062500001")),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	for name, c := range map[string]struct{ got, want error }{
		"2.5":     {errorOf(grammar.As[uint8](d, "2.5")), eval.ErrInexact},
		"1e-999":  {errorOf(grammar.As[int](d, "1e-999")), eval.ErrInexact},
		"256":     {errorOf(grammar.As[uint8](d, "256")), ast.ErrOverflow},
		"128":     {errorOf(grammar.As[int8](d, "128")), ast.ErrOverflow},
		"-1":      {errorOf(grammar.As[uint64](d, "-1")), ast.ErrOverflow},
		"2^63":    {errorOf(grammar.As[int64](d, "9223372036854775808")), ast.ErrOverflow},
		"1e39":    {errorOf(grammar.As[ratio](d, "1e39")), ast.ErrOverflow},
		"2i":      {errorOf(grammar.As[int](d, "2i")), ast.ErrOverflow},
		"2i real": {errorOf(grammar.As[float64](d, "2i")), ast.ErrOverflow},
		"1__0":    {errorOf(grammar.As[int](d, "1__0")), ast.ErrSyntax},
	} {
		var fault *ast.Error
		if !errors.Is(c.got, c.want) || !errors.As(c.got, &fault) || fault.Pos.Line != 1 {
			t.Errorf("%s gives %v, want a positioned %v", name, c.got, c.want)
		}
	}
	if f, err := grammar.As[float64](lookup(t, "toml"), "-inf"); !math.IsInf(f, -1) {
		t.Errorf("-inf is %v, %v", f, err)
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestAnErrorKeepsNoLentBytes(t *testing.T) {
	for _, d := range []*grammar.Dialect{lookup(t, "rust"), lookup(t, "rust").Interpreted()} {
		for _, text := range []string{"256u8", "0b12", "1u9", "1e999"} {
			buffer := []byte(text)
			_, _, err := d.EvalPrefixBytes(buffer)
			before := strings.Clone(fmt.Sprintf("%#v", err))
			copy(buffer, bytes.Repeat([]byte("?"), len(buffer)))
			if after := fmt.Sprintf("%#v", err); err == nil || after != before {
				t.Errorf("the error of %s was %s, and is now %s", text, before, after)
			}
		}
	}
}

// A 96-bit decimal reads "1." as 1.0, and separators are no digits.
func TestAFractionOfSeparatorsAlone(t *testing.T) {
	type pointed struct {
		Digits   string `parser:"@D"`
		Point    bool   `parser:"@'.'"`
		Fraction string `parser:"@(D | S)"`
	}
	decimal := eval.Decimal("decimal")
	d := grammar.New[pointed](spec(`D=\d+ S=_+ P=\.`, eval.Rule{Type: decimal}))
	if err := d.Build(); err != nil {
		t.Fatal(err)
	}
	const want = "decimal 1.0 exact"
	for _, text := range []string{"1._", "1.__", "1.0"} {
		if got := show(d.Eval(text)); got != want {
			t.Errorf("Eval(%q) is %s", text, got)
		}
		if got := show(lookup(t, "yaml11").EvalAs(text, decimal)); got != want {
			t.Errorf("EvalAs(%q) is %s", text, got)
		}
	}
}
