package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/rhai"
)

func TestParseKeepsTheSpelling(t *testing.T) {
	for _, c := range []struct {
		dialect string
		want    ast.Literal
	}{
		{"rhai", ast.Literal{Text: "-1_2.5_e+_3", Sign: "-", Base: 10, Digits: "1_2", Point: true, Fraction: "5_", Exponent: "+_3"}},
		{"rhai", ast.Literal{Text: "0_X_f", Prefix: "0_X", Base: 16, Digits: "_f"}},
		{"rhai", ast.Literal{Text: "42.", Base: 10, Digits: "42", Point: true}},
		{"wolf", ast.Literal{Text: "+`0b10.01`", Sign: "+", Prefix: "0b", Base: 2, Digits: "10", Point: true, Fraction: "01"}},
		{"wolf", ast.Literal{Text: "`tau`", Base: 10, Constant: "tau"}},
		{"grimoire", ast.Literal{Text: "0b", Base: 10, Digits: "0", Suffix: "b"}},
		{"grimoire", ast.Literal{Text: "0b1b", Prefix: "0b", Base: 2, Digits: "1", Suffix: "b"}},
	} {
		c.want.Pos.Line, c.want.Pos.Column = 1, 1
		if got, err := lookup(t, c.dialect).Parse(c.want.Text); err != nil || got != c.want {
			t.Errorf("got %+v, %v\nwant %+v", got, err, c.want)
		}
	}
}

func TestLossAndEvalAs(t *testing.T) {
	for _, c := range []struct{ dialect, text, as, want string }{
		{"rhai", "0.5", "", "f64 0.5 exact"},
		{"rhai", "0.1", "", "f64 0.1 rounded"},
		{"rhai", "0.1000000000000000055511151231257827021181583404541015625", "", "f64 0.1 exact"},
		{"rhai", "-1e-999", "", "f64 -0.0 underflow"},
		{"rhai+lenient", "0xffffffffffffffff", "", "i64 -1 wrapped"},
		{"rhai+lenient", "9223372036854775808", "", "f64 9.223372036854776e+18 promoted"},
		{"rhai+lenient", "1e400", "", "f64 inf infinite"},
		{"rhai", "200", "u8", "u8 200 exact"},
		{"rhai", "-0", "u8", "u8 0 exact"},
		{"rhai", "2.0", "INT", "i64 2 exact"},
		{"rhai", "0xffffffffffffffff", "u64", "u64 18446744073709551615 exact"},
		{"rhai", "1.00000017881393432617187499", "f32", "f32 1.0000001 rounded"},
		{"rhai+decimal", "1.10", "decimal", "decimal 1.10 exact"},
		{"rhai+lenient", "200", "i8", "1:1: overflow: 200 is out of range for i8 (-128 to 127)"},
		{"wolf", "`1e+23`", "int", "int 100000000000000000000000 exact"},
		{"wolf", "-inf", "int", "1:1: overflow: -inf is out of range for int"},
		{"grimoire", "255b", "int", "int 255 exact"},
	} {
		d := lookup(t, c.dialect)
		got := show(d.Eval(c.text))
		if c.as != "" {
			typ, err := d.Type(c.as)
			if err != nil {
				t.Fatal(err)
			}
			got = show(d.EvalAs(c.text, typ))
		}
		if got != c.want {
			t.Errorf("%s: %s as %q is %s, want %s", c.dialect, c.text, c.as, got, c.want)
		}
	}
}

func TestLookup(t *testing.T) {
	if got := lookup(t, "Rhai+LENIENT+decimal+no_float").Name(); got != "rhai+no_float+decimal+lenient" {
		t.Errorf("the name is %s", got)
	}
	for name, want := range map[string]string{
		"rai":                     "wolf, rhai, grimoire",
		"wolf+decimal":            "its options are lenient",
		"rhai+":                   `no option ""`,
		"rhai+no_float+f32_float": "both f32_float and no_float",
	} {
		if _, err := dialects.Lookup(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", name, err, want)
		}
	}
	d := rhai.New(rhai.NoFloat, rhai.F32Float)
	if _, err := d.Eval("1"); err == nil || !errors.Is(err, d.Build()) {
		t.Errorf("a refused dialect gives %v", err)
	}
}

func TestADialectCannotBeChanged(t *testing.T) {
	d := lookup(t, "grimoire")
	d.Rules().Literals[2].Suffixes[0] = "x"
	d.Lexer()["Root"][0].Pattern = "x"
	if got := show(d.Interpreted().Eval("0x1u")); got != "uint 1 exact" || d.Lexer()["Root"][0].Pattern == "x" {
		t.Errorf("0x1u is now %s", got)
	}
}

func TestVariants(t *testing.T) {
	// Rhai has 24 choices of options, SQLite and Erlang four, and each other language two.
	if got, want := len(dialects.Variants()), 24+4+4+2*(len(dialects.All())-3); got != want {
		t.Errorf("there are %d variants, want %d", got, want)
	}
}

func TestOneDialectServesManyGoroutinesFromItsFirstUse(t *testing.T) {
	d := rhai.New()
	begin := make(chan struct{})
	var running sync.WaitGroup
	for i := range 32 {
		running.Add(1)
		go func() {
			defer running.Done()
			<-begin
			for _, path := range []*grammar.Dialect{d, d.Interpreted(), d} {
				got := show(path.Eval(fmt.Sprint(i))) + ", " + show(path.Eval("1"+strings.Repeat("0", 30)+"1e-31")) + ", " + show(path.Eval("1._5"))
				if want := fmt.Sprintf("i64 %d exact, f64 1.0 rounded, 1:3: syntax", i); !strings.HasPrefix(got, want) {
					t.Errorf("got %s, want %s", got, want)
				}
			}
		}()
	}
	close(begin)
	running.Wait()
}

func TestTheLongestLiterals(t *testing.T) {
	for name, want := range map[string]string{
		"integer":          "int " + strings.Repeat("9", ast.MaxLength) + " exact",
		"hex-fraction":     "num 1.0 rounded",
		"fraction":         "f64 0.7777777777777778 rounded",
		"exponent":         "f64 0.0 exact",
		"decimal-exponent": "decimal 0 exact",
		"decimal-tiny":     "decimal 0.0000000000000000000000000000 underflow",
		"decimal-fraction": "decimal 7777777777777777777777777777.8 rounded",
	} {
		c := longest()[name]
		if got := show(lookup(t, c[0]).Eval(c[1])); got != want {
			t.Errorf("%s is %.80s, want %.80s", name, got, want)
		}
	}
}
