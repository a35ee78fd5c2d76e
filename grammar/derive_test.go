package grammar_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/python"
)

func refusing(patterns ...string) func(*grammar.Spec) {
	return func(s *grammar.Spec) {
		for _, pattern := range patterns {
			s.Refusals = append(s.Refusals, grammar.Refusal{Pattern: pattern, Why: "no " + pattern})
		}
	}
}

// checkCompiled holds a dialect's results to a table, and its two paths to each other.
func checkCompiled(t *testing.T, d *grammar.Dialect, want map[string]string) {
	t.Helper()
	if err := d.Build(); err != nil {
		t.Fatal(err)
	}
	slow := d.Interpreted()
	for text, result := range want {
		if got := show(d.Eval(text)); got != result {
			t.Errorf("%s: %s is %q, want %q", d.Name(), text, got, result)
		}
		for end := range len(text) + 1 {
			for _, char := range grammar.Alphabet(d) {
				checkAgreement(t, d, slow, text[:end]+string(char)+text[end:])
			}
			checkAgreement(t, d, slow, text[:end])
		}
	}
}

func TestRefusals(t *testing.T) {
	d := python.New().Derive("narrow", refusing(`_`, `[jJ]$`, `^\+`, `\.$`, `^-0[xX]`, `é`))
	checkCompiled(t, d, map[string]string{
		"-12":   "int -12 exact",
		"0x1F":  "int 31 exact",
		"1.e+2": "float 100.0 exact",
		"1_000": "1:2: syntax: no _; hint: write 1000",
		"1__0":  "1:2: syntax: no _",
		"2.5j":  "1:4: syntax: no [jJ]$",
		"+1":    `1:1: syntax: no ^\+; hint: write 1`,
		"1.":    `1:1: syntax: no \.$; hint: write 1.0`,
		"-0x10": "1:3: syntax: no ^-0[xX]; hint: write -16",
	})
	var fault *ast.Error
	_, n, err := d.EvalPrefix("1_000 + 1")
	if !errors.As(err, &fault) || fault.Code != ast.CodeRefused || n != len("1_000") {
		t.Errorf("a refused number in a text gives %d, %v", n, err)
	}
	if _, err := d.Eval("01"); err == nil || strings.Contains(err.Error(), "python") {
		t.Errorf("01 gives %v", err)
	}
	for _, example := range d.Examples() {
		if example.Suffix != "" {
			t.Errorf("the refused %s is an example", example.Text)
		}
	}
}

func TestDeriveChangesOnlyItsCopy(t *testing.T) {
	parent := lookup(t, "rhai+only_i32+lenient")
	d := parent.Derive("small", func(s *grammar.Spec) {
		s.Types.Literals[0].Type = i8
		s.Lexer["Root"][0].Pattern = `0x`
		s.Source.Extensions[0] = ".small"
		s.Ends[0].Next = "changed"
	})
	if d.Name() != "small+only_i32+lenient" || fmt.Sprint(d.Options()) != fmt.Sprint(parent.Options()) {
		t.Errorf("it is %s, with the options %s", d.Name(), d.Options())
	}
	checkCompiled(t, d, map[string]string{"127": "i8 127 exact", "128": "f64 128.0 promoted"})
	if d.Accepts("0X1") {
		t.Error("it has its parent's lexer")
	}
	again := parent.Derive("again", nil)
	checkCompiled(t, again, map[string]string{"128": "i32 128 exact", "0X1": "i32 1 exact"})
	if got := again.Source().Extensions[0]; got != ".rhai" {
		t.Errorf("the parent's extension became %s", got)
	}
}

func TestWhatARefusalLeavesUnusedIsNoFault(t *testing.T) {
	withoutItsRule := func(s *grammar.Spec) {
		refusing(`[.eE]`)(s)
		s.Types.Literals = s.Types.Literals[:2]
	}
	for _, d := range []*grammar.Dialect{
		lookup(t, "c").Derive("rules", refusing(`[uU]`, `[.eEpP]`, `0[bB]`)),
		lookup(t, "toml").Derive("constants", refusing(`inf|nan`)),
		lookup(t, "erlang").Derive("bases", refusing(`#`)),
		lookup(t, "rhai").Derive("differences", refusing(`^-`)),
		lookup(t, "rhai").Derive("untyped", withoutItsRule),
	} {
		if err := d.Build(); err != nil {
			t.Error(err)
		}
	}
}

func TestRetypingOutlivesInheritedDifferences(t *testing.T) {
	allFloats := func(s *grammar.Spec) {
		for i, rule := range s.Types.Literals {
			s.Types.Literals[i] = eval.Rule{Form: rule.Form, Suffixes: rule.Suffixes, Type: eval.Float("number", 64)}
		}
	}
	for _, name := range []string{"python", "yaml11", "grimoire", "starlark", "rhai"} {
		if got := show(lookup(t, name).Derive("floats", allFloats).Eval("12")); got != "number 12.0 exact" {
			t.Errorf("%s: 12 is %s", name, got)
		}
	}
	ownExample := python.New().Derive("wrong", func(s *grammar.Spec) { s.Differences[0].Example = "1" })
	if err := ownExample.Build(); err == nil || !strings.Contains(err.Error(), "does not reject its own example") {
		t.Errorf("a changed difference gives %v", err)
	}
}

func TestWrongDerivations(t *testing.T) {
	for want, edit := range map[string]func(*grammar.Spec){
		"mend the Pattern":        refusing(`a)(b`),
		"leave no literal":        refusing(`.`),
		"needs too many states":   refusing(`1.{20}2`),
		"refusal 1 is incomplete": func(s *grammar.Spec) { s.Refusals = []grammar.Refusal{{Pattern: `_`}} },
		"matches nothing": func(s *grammar.Spec) {
			refusing(`_`)(s)
			s.Types.Literals = append(s.Types.Literals, eval.Rule{Suffixes: []string{"q"}, Type: i8})
		},
		"of type rule 1": func(s *grammar.Spec) { s.Types.Literals[0].Pattern = `(` },
		"lower case":     func(s *grammar.Spec) { s.Types.AnyCase = true },
	} {
		if err := python.New().Derive("wrong", edit).Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestARuleChosenByAPattern(t *testing.T) {
	u8, u16 := eval.Unsigned("u8", 8), eval.Unsigned("u16", 16)
	d := lookup(t, "toml").Derive("widths", func(s *grammar.Spec) {
		s.Types.Literals = append([]eval.Rule{
			{Pattern: `^0x(_?\w){1,2}$`, Type: u8},
			{Pattern: `^0x`, Type: u16},
			{Form: ast.Scientific, Pattern: `[eE]-`, Type: rational},
			{Form: ast.Scientific, Type: eval.Unbounded("whole")},
			{Form: ast.PlainInteger, Pattern: `^-`, Type: i8},
		}, s.Types.Literals...)
	})
	checkCompiled(t, d, map[string]string{
		"0x0A":  "u8 10 exact",
		"0xF_F": "u8 255 exact",
		"0x00A": "u16 10 exact",
		"1e3":   "whole 1000 exact",
		"5e-1":  rational.Name() + " 1/2 exact",
		"1.0e3": "float 1000.0 exact",
		"-7":    "i8 -7 exact",
		"7":     "integer 7 exact",
	})
	byHand := ast.Literal{Prefix: "0x", Base: 16, Digits: "00A"}
	if got := show(d.EvalLiteral(byHand)); got != "u16 10 exact" {
		t.Errorf("a literal without its text is %s", got)
	}
}

func TestAnOpenSuffix(t *testing.T) {
	type measure struct {
		Digits string `parser:"@D"`
		Suffix string `parser:"@U?"`
	}
	d := grammar.New[measure](spec(`D=\d+ U=\pL+`,
		eval.Rule{Type: i8},
		eval.Rule{Suffixes: []string{"pc"}, Type: rational},
		eval.Rule{OpenSuffix: true, Type: eval.Signed("length", 16)},
	))
	checkCompiled(t, d, map[string]string{
		"12": "i8 12 exact", "12pc": rational.Name() + " 12 exact", "12p": "length 12 exact", "12pcs": "length 12 exact", "300µm": "length 300 exact",
	})
	for _, unit := range []string{"px", "p", "µm", "pc"} {
		if lit, _, err := d.ParsePrefix("12" + unit + ";"); lit.Suffix != unit {
			t.Errorf("the suffix %s is read back as %q, %v", unit, lit.Suffix, err)
		}
	}
}

// shell has PowerShell's suffixes for a type and for a scale.
func shell() *grammar.Dialect {
	type sized struct {
		Digits string `parser:"@D"`
		Suffix string `parser:"@T?"`
		Scale  string `parser:"@S?"`
	}
	s := spec(`D=\d+ S=[kKmM][bB] T=(?i:ul|l)`,
		eval.Rule{Type: eval.Signed("int", 32)},
		eval.Rule{Suffixes: []string{"l"}, Type: eval.Signed("long", 64)},
		eval.Rule{Suffixes: []string{"ul"}, Type: eval.Unsigned("ulong", 64)},
	)
	s.Types.Scales = map[string]*big.Rat{"kb": big.NewRat(1<<10, 1), "mb": big.NewRat(1<<20, 1)}
	s.Types.AnyCase = true
	return grammar.New[sized](s)
}

func TestASuffixAndAScale(t *testing.T) {
	d := shell()
	checkCompiled(t, d, map[string]string{
		"1Lkb":    "long 1024 exact",
		"2uLMb":   "ulong 2097152 exact",
		"3KB":     "int 3072 exact",
		"4l":      "long 4 exact",
		"2048lmb": "long 2147483648 exact",
	})
	if _, err := d.Eval("2048mb"); !errors.Is(err, ast.ErrOverflow) {
		t.Errorf("2048mb gives %v", err)
	}
	lit, err := d.Parse("1LkB")
	if lit.Suffix != "L" || lit.Scale != "kB" {
		t.Errorf("1LkB is %+v, %v", lit, err)
	}
}

func TestASignAfterAPrefix(t *testing.T) {
	type prefixed struct {
		Prefix string `parser:"@P?"`
		Sign   string `parser:"@S?"`
		Digits string `parser:"@D"`
	}
	s := spec(`P=#[xb] S=[-+] D=[0-9a-f]+`, eval.Rule{Type: i8})
	s.Bases = map[string]int{"#x": 16, "#b": 2}
	checkCompiled(t, grammar.New[prefixed](s), map[string]string{
		"#x-1": "i8 -1 exact", "#x-80": "i8 -128 exact", "#b+11": "i8 3 exact", "-12": "i8 -12 exact", "#x1f": "i8 31 exact",
	})
}

func ExampleDialect_Derive() {
	plain := python.New().Derive("plain", func(s *grammar.Spec) {
		s.Refusals = append(s.Refusals, grammar.Refusal{Pattern: `_`, Why: "digits take no separator"})
	})
	fmt.Println(plain.Eval("0x1F"))
	_, err := plain.Eval("1_000")
	fmt.Println(err)
	// Output:
	// 31 <nil>
	// 1:2: syntax: digits take no separator; hint: write 1000
}
