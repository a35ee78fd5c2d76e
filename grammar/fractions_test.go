package grammar_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/spell"
)

func checkReads(t *testing.T, d *grammar.Dialect, reads map[string]string) {
	t.Helper()
	for text, want := range reads {
		for _, path := range []*grammar.Dialect{d, d.Interpreted()} {
			if got := show(path.Eval(text)); got != want {
				t.Errorf("%s is %s, want %s", text, got, want)
			}
		}
	}
}

func TestAFractionGetsTheFirstTypeThatHoldsIt(t *testing.T) {
	ratios := func(rule eval.Rule) *grammar.Dialect {
		return grammar.New[fraction](with(spec(`Ratio=\d+/\d+ D=\d+ M=-`, rule), func(s *grammar.Spec) { s.Types.Custom = readRatio }))
	}
	checkReads(t, ratios(eval.Rule{Type: eval.Unbounded("int"), Wider: []eval.Type{rational}}), map[string]string{
		"1/3": "rational 1/3 exact", "-7/2": "rational -7/2 exact", "6/3": "int 2 exact", "0/3": "int 0 exact", "5": "int 5 exact",
	})
	checkReads(t, ratios(eval.Rule{Type: i8, Wider: []eval.Type{i16, floats.Type}, Negation: eval.SignLast}), map[string]string{
		"-1/4": "float -0.25 exact", "600/2": "i16 300 exact", "601/2": "float 300.5 exact",
	})
	checkReads(t, ratios(eval.Rule{Type: i8, Wider: []eval.Type{i16}, Rounding: eval.HalfToEven}), map[string]string{"7/2": "i8 4 rounded"})

	milli := with(spec(`D=\d+ S=m`, eval.Rule{Suffixes: []string{"", "m"}, Type: i16, Wider: []eval.Type{rational}}), func(s *grammar.Spec) {
		s.Types.Scales = map[string]*big.Rat{"m": big.NewRat(1, 1000)}
	})
	checkReads(t, grammar.New[suffixed](milli), map[string]string{"2000m": "i16 2 exact", "500m": "rational 1/2 exact"})

	powers := with(spec(`D=\d+ M=[~e]`, eval.Rule{Form: ast.Integer | ast.Scientific, Type: i16, Wider: []eval.Type{rational}}), func(s *grammar.Spec) { s.Minus = '~' })
	checkReads(t, grammar.New[tilde](powers), map[string]string{"1e1": "i16 10 exact", "100000e~1": "i16 10000 exact", "1e~1": "rational 1/10 exact"})
}

func TestAScaleKeepsWrittenPlaces(t *testing.T) {
	type amount struct {
		Digits   string `parser:"@D"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @D )?"`
		Exponent string `parser:"( 'e' @('-'? D) )?"`
		Suffix   string `parser:"@S?"`
	}
	type kilo struct {
		Number pointed `parser:"@@"`
		Suffix string  `parser:"@'k'"`
	}
	for _, decimal := range []eval.Type{eval.BigDecimal("d"), eval.Decimal("d")} {
		d := grammar.New[amount](with(spec(`D=\d+ S=[km] M=[-.e]`, eval.Rule{Suffixes: []string{"", "k", "m"}, Type: decimal}), func(s *grammar.Spec) {
			s.Types.Scales = map[string]*big.Rat{"k": big.NewRat(1024, 1), "m": big.NewRat(1, 1000)}
		}))
		checkReads(t, d, map[string]string{
			"1.30k": "d 1331.20 exact", "1.0k": "d 1024.0 exact", "0.00k": "d 0.00 exact", "2k": "d 2048 exact",
			"130e-2k": "d 1331.20 exact", "1.30e3k": "d 1331200 exact", "1500.00m": "d 1.50 exact", "1.5m": "d 0.0015 exact",
		})
		kilos := grammar.New[kilo](with(spec(`D=\d+ M=[.k]`, suffix("k", eval.Rule{Type: decimal})), func(s *grammar.Spec) {
			s.Types.Scales = map[string]*big.Rat{"k": big.NewRat(1024, 1)}
		}))
		v, _ := kilos.Eval("1.30k")
		if text, err := spell.Translate(kilos, v, spell.Options{}); text != "1.3k" {
			t.Errorf("%s is written %q, %v", v, text, err)
		}
	}
}

func TestAMinusInOneBranchLeavesTheOtherAnInteger(t *testing.T) {
	type (
		small struct {
			Digits   string `parser:"@D"`
			Suffix   string `parser:"@'e'"`
			Exponent string `parser:"@('-' D)"`
		}
		large struct {
			Digits   string `parser:"@D"`
			Exponent string `parser:"( 'e' @D )?"`
		}
		marked struct {
			Small *small `parser:"  @@"`
			Large *large `parser:"| @@"`
		}
		custom struct {
			Custom string `parser:"  @Small"`
			Large  *large `parser:"| @@"`
		}
	)
	whole := eval.Rule{Form: ast.Integer | ast.Scientific, Type: i16}
	checkReads(t, grammar.New[marked](spec(`D=\d+ M=[-e]`, whole, suffix("e", eval.Rule{Type: rational}))), map[string]string{
		"1e1": "i16 10 exact", "1e-1": "rational 1/10 exact",
	})
	whole.Wider = []eval.Type{rational}
	checkReads(t, grammar.New[custom](with(spec(`Small=\d+e-\d D=\d+ M=e`, whole), func(s *grammar.Spec) { s.Types.Custom = readRatio })), map[string]string{
		"1e1": "i16 10 exact", "1e-1": "rational 1/10 exact",
	})
}

func TestRefusalsOfSeveralNumbersNameCustom(t *testing.T) {
	type (
		twice struct {
			Digits string `parser:"@D ( '/' @D )?"`
		}
		dropped struct {
			Digits string `parser:"@D ( '/' D )?"`
		}
		pointless struct {
			Digits   string `parser:"@D"`
			Fraction string `parser:"( '/' @D )?"`
		}
		duration struct {
			Terms []suffixed `parser:"@@+"`
		}
	)
	hours := eval.Rule{Suffixes: []string{"", "h", "m"}, Type: i16}
	for i, d := range []*grammar.Dialect{
		grammar.New[twice](spec(`D=\d+ M=/`, integers)),
		grammar.New[dropped](spec(`D=\d+ M=/`, integers)),
		grammar.New[pointless](spec(`D=\d+ M=/`, integers)),
		grammar.New[digitsOnly](spec(`D=\d+(/\d+)?`, integers)),
		grammar.New[duration](spec(`D=\d+ S=[hm]`, hours)),
		grammar.New[suffixed](spec(`D=\d+ S=h(\d+m)?|m`, hours)),
	} {
		if got := fmt.Sprint(d.Build()); !strings.Contains(got, "a field named Custom") {
			t.Errorf("declaration %d gives %s", i, got)
		}
	}
}

func TestOtherRefusalsDoNotNameCustom(t *testing.T) {
	type uncapturedPoint struct {
		Digits string `parser:"@D '.' D"`
	}
	for i, d := range []*grammar.Dialect{
		grammar.New[uncapturedPoint](spec(`D=\d+ M=\.`, integers)),
		grammar.New[digitsOnly](spec(`D=\d+('\d+)*`, integers)),
		grammar.New[suffixed](spec(`D=\d+ S=u8`, integers)),
	} {
		if got := fmt.Sprint(d.Build()); !strings.Contains(got, "the grammar accepts") || strings.Contains(got, "Custom") {
			t.Errorf("declaration %d gives %s", i, got)
		}
	}
}

func TestAnEmptyBranchIsNamedWithItsStructAndAText(t *testing.T) {
	type (
		scientific struct {
			Digits   string `parser:"@D 'e'"`
			Exponent string `parser:"@D"`
		}
		decimal struct {
			Digits   string `parser:"@D"`
			Point    bool   `parser:"@'.'"`
			Fraction string `parser:"@D"`
			Exponent string `parser:"( ('e' @D)?"`
			Suffix   string `parser:"| @'f' )"`
		}
		literal struct {
			Decimal    *decimal    `parser:"  @@"`
			Scientific *scientific `parser:"| @@"`
		}
	)
	const want = `the tag of decimal.Exponent can match nothing, as it does after "1.1"`
	if got := fmt.Sprint(grammar.New[literal](spec(`D=[1-9]+ M=[.ef]`, floats)).Build()); !strings.Contains(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTooManyStatesHaveACause(t *testing.T) {
	for want, d := range map[string]*grammar.Dialect{
		"the lexer rule D needs too many states": grammar.New[digitsOnly](spec(`D=[01]*1[01]{13}`, integers)),
		"most of them for the field Digits":      grammar.New[prefixed](spec(`P=0[box] D=1{1,1000}2{0,500}`, integers)),
	} {
		if got := fmt.Sprint(d.Build()); !strings.Contains(got, want) {
			t.Errorf("got %s, want %q", got, want)
		}
	}
}
