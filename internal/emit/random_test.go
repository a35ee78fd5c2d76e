package emit_test

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

var firstSeed = flag.Uint64("seed", 0, "the seed of the first random declaration")

// anyLiteral has every part. A random declaration refuses those that it does not want.
type anyLiteral struct {
	Sign     string    `parser:"@Sign?"`
	Constant string    `parser:"( @Constant"`
	Sized    *sized    `parser:"| @@"`
	Based    *based    `parser:"| @@"`
	Custom   *quotient `parser:"| @@"`
	Prefixed *prefixed `parser:"| @@"`
	Bare     *mantissa `parser:"| @@ )"`
}

type sized struct {
	Width  string `parser:"@Digits Tick"`
	Digits string `parser:"@Digits"`
}

type based struct {
	Base     string   `parser:"@Digits Hash"`
	Mantissa mantissa `parser:"@@"`
}

type quotient struct {
	Digits string `parser:"@Digits"`
	Custom string `parser:"@Divisor"`
	Suffix string `parser:"@Suffix?"`
}

type prefixed struct {
	Prefix   string   `parser:"@Prefix"`
	Mantissa mantissa `parser:"@@"`
}

type mantissa struct {
	Digits   string `parser:"@(Digits | HexDigits)"`
	Point    bool   `parser:"( @'.'"`
	Fraction string `parser:"  @(Digits | HexDigits)? )?"`
	Exponent string `parser:"( (E | P) @(Sign? Digits) )?"`
	Suffix   string `parser:"@Suffix?"`
	Scale    string `parser:"@Scale?"`
}

func readQuotient(lit ast.Literal) (*big.Rat, error) {
	size, ok := new(big.Rat).SetString("0x" + strings.Trim(lit.Digits, "_") + lit.Custom)
	switch {
	case len(lit.Custom) > 30:
		return nil, ast.ErrLimit
	case len(lit.Custom) > 15:
		return nil, ast.ErrOverflow
	case !ok:
		return nil, errors.New("no quotient")
	}
	return size, nil
}

// declarer makes up a dialect. Each uses few features or many, so that both a
// feature's absence and its company are tried.
type declarer struct {
	*rand.Rand
	grammar.Spec
	rarity int
	types  int
}

func oneOf[T any](d *declarer, items ...T) T { return items[d.IntN(len(items))] }

func (d *declarer) wants() bool { return d.IntN(d.rarity) == 0 }

// keeps decides on the literals that have a pattern, and refuses them if it must.
func (d *declarer) keeps(pattern string, wanted bool) bool {
	if !wanted {
		d.Refusals = append(d.Refusals, grammar.Refusal{Pattern: pattern, Why: "no " + pattern})
	}
	return wanted
}

func (d *declarer) name() string {
	d.types++
	return fmt.Sprint("t", d.types)
}

func (d *declarer) integer() eval.Type {
	if d.wants() && d.IntN(2) == 0 {
		return oneOf(d, eval.Unbounded(d.name()), eval.Signed(d.name(), oneOf(d, 65, 128)), eval.Unsigned(d.name(), 100))
	}
	return oneOf(d, eval.Signed, eval.Signed, eval.Unsigned)(d.name(), oneOf(d, 1, 8, 32, 63, 64, 64))
}

func (d *declarer) fractional() eval.Type {
	name := d.name()
	if !d.wants() {
		t := oneOf(d, eval.Float(name, 64), eval.Float(name, 32), eval.Float(name, 16), eval.BinaryFloat(name, 8, 127), eval.BinaryFloat(name, 30, 1023), eval.Imaginary(name))
		return oneOf(d, t, t, t.WithoutNegativeZero(), t.Raising("RangeError"))
	}
	rounding := oneOf(d, eval.HalfToEven, eval.HalfAwayFromZero, eval.AwayFromZero, eval.TowardZero)
	decimal, limited := eval.BigDecimal(name), eval.BigDecimal(name).WithLimits(oneOf(d, 0, 5, 30), oneOf(d, 3, 40))
	return oneOf(d, eval.Float(name, 80), eval.Float(name, 128).WithoutNegativeZero(), eval.BinaryFloat(name, 60, 127), eval.Rational(name),
		eval.Decimal(name), eval.Decimal(name).WithPlaces(2, rounding), decimal, decimal.WithoutTrailingZeros(), decimal.WithPlaces(oneOf(d, 0, 9, 40), rounding),
		limited, limited.WithPlaces(2, rounding), limited.WithoutTrailingZeros())
}

func (d *declarer) anyType() eval.Type { return oneOf(d, d.integer, d.integer, d.fractional)() }

func (d *declarer) leniency() (l eval.Leniency) {
	for i := 0; i == 0 || i < 3 && d.IntN(2) == 0; i++ {
		l = l.Then(oneOf(d, eval.Infinity(), eval.Saturate(), eval.Wrap(oneOf(d, 0, 16, 64, 70)), eval.Promote(d.anyType()), eval.Truncate(oneOf(d, 8, 64, 70), d.integer())))
	}
	return l
}

// addRule gives the literals that a rule matches a type and other settings.
func (d *declarer) addRule(matching eval.Rule, first func() eval.Type) {
	// Most steps do not suit a type, so a try without any would nearly always win.
	overflows, isLenient := d.wants(), d.IntN(2) == 0
	for {
		r := matching
		r.Type = first()
		for len(r.Wider) < 2 && d.wants() {
			r.Wider = append(r.Wider, d.anyType())
		}
		if overflows {
			r.Overflow = d.leniency()
		}
		if isLenient {
			r.Lenient = d.leniency()
		}
		if d.wants() {
			r.Negation = oneOf(d, eval.SignLast, eval.SignLastWrapping)
		}
		if d.wants() && d.IntN(2) == 0 {
			r.Limit = new(big.Int).Lsh(big.NewInt(1), oneOf[uint](d, 7, 31, 63, 80))
		}
		r.NoUnderflow = d.wants()
		if (eval.Rules{Literals: []eval.Rule{r}}).Check() == nil {
			d.Types.Literals = append(d.Types.Literals, r)
			return
		}
	}
}

func (d *declarer) declareLexer() {
	d.Separator = oneOf(d, '_', '_', ',', '\u2009')
	signs := `[-+]`
	if d.wants() {
		d.Minus = oneOf(d, '~', '−')
		signs = `[-+` + string(d.Minus) + `]`
	}
	run := func(digit string) string { return digit + `(?:` + string(d.Separator) + `?` + digit + `)*` }
	digits := lexer.Rule{Name: "Digits", Pattern: run(`[0-9]`)}
	sign := lexer.Rule{Name: "Sign", Pattern: signs}
	common := []lexer.Rule{{Name: "Point", Pattern: `\.`}, {Name: "Suffix", Pattern: `[uU]|µ|%[a-zé]*`}, {Name: "Scale", Pattern: `[kmt]`}}
	d.Lexer = lexer.Rules{
		"Root": append([]lexer.Rule{
			{Name: "Prefix", Pattern: `0x|\$|z`, Action: lexer.Push("Based")},
			{Name: "Hash", Pattern: `#`, Action: lexer.Push("Based")},
			{Name: "Constant", Pattern: `inf|nan|π`},
			{Name: "Divisor", Pattern: `/[0-9]+`},
			{Name: "Tick", Pattern: `'`},
			{Name: "E", Pattern: `[eE]`},
			digits, sign,
		}, common...),
		"Based":    append([]lexer.Rule{{Name: "HexDigits", Pattern: run(`[0-9a-fA-F]`)}, {Name: "P", Pattern: `p`, Action: lexer.Push("Exponent")}}, common...),
		"Exponent": append([]lexer.Rule{digits, sign}, common...),
	}
}

func (d *declarer) declareParts() {
	d.Bases = map[string]int{"0x": 16, "$": oneOf(d, 2, 7, 10, 36), "z": 12}
	d.keeps(`x`, d.IntN(3) != 0)
	d.keeps(`\$`, d.wants())
	d.keeps(`z`, d.wants() && d.IntN(2) == 0)
	d.keeps(`[x$z#].*[.p]`, d.wants())
	d.keeps(`[kmt]`, d.wants())
	d.keeps(`/`, d.wants())
	d.keeps(`inf|nan|π`, d.wants())
	d.keeps(`\.$|\.[^0-9a-fA-F]`, d.wants())
	if d.keeps(`#`, d.wants()) {
		d.GreatestBase = oneOf(d, 0, 16)
	}
	if d.wants() {
		d.Bases["0"] = 8
	}
	if d.wants() {
		other := oneOf(d, 2, 10, 16)
		d.ExponentBase = oneOf(d, func(base int) int { return base }, func(int) int { return other })
	}
}

func (d *declarer) declareTypes() {
	d.Types = eval.Rules{
		Constants: map[string]float64{"inf": math.Inf(1), "nan": math.NaN(), "π": oneOf(d, 3.14159, 0, 1e300)},
		Scales:    map[string]*big.Rat{"k": big.NewRat(1024, 1), "m": big.NewRat(1e18, 1), "t": big.NewRat(3, 1)},
		Custom:    readQuotient,
		AnyCase:   true,
	}
	whole := oneOf(d, d.integer, d.anyType)
	if d.wants() {
		d.Types.Scales["m"], d.Types.Scales["t"] = big.NewRat(1, 1000), big.NewRat(1, 3)
		d.addRule(eval.Rule{Pattern: `[mt]$`}, d.fractional)
	}
	if d.keeps(`'`, d.wants()) {
		d.addRule(eval.Rule{Pattern: `'`}, d.integer)
	}
	if d.wants() {
		d.addRule(eval.Rule{Form: ast.Integer, Pattern: `^-?[0-9]{4}`}, whole)
	}
	if d.keeps(`[uUµ]`, d.wants()) {
		d.addRule(eval.Rule{Suffixes: []string{"u", "µ"}}, d.fractional)
	}
	if d.keeps(`%`, d.wants()) {
		d.addRule(eval.Rule{OpenSuffix: true}, d.fractional)
	}
	d.addRule(eval.Rule{Form: ast.Integer}, whole)
	if !d.keeps(`[.p]|^[^x$z#]*[eE]|inf|nan|π`, d.IntN(6) != 0) {
		return
	}
	if d.wants() {
		d.addRule(eval.Rule{Form: ast.Scientific, Pattern: `[eEp]\+?[0-9]`}, whole)
	}
	d.addRule(eval.Rule{Form: ast.Float}, d.fractional)
}

func (d *declarer) declareEnds() {
	d.DigitNames = d.wants()
	for _, end := range []grammar.End{
		{Literal: `\.`, Next: `\.`, Verdict: grammar.GiveBack},
		{Literal: `[uµf]`, Next: `\pL`, Verdict: grammar.GiveBack},
		{Literal: `^[0-9]+`, Next: `-[0-9]{2}-|:`, Verdict: grammar.NoLiteral},
		{Next: `[\pM$]|\)$`, Verdict: grammar.Malformed},
		{Literal: `[0-9]`, Next: `[x世]`},
		{Literal: `\.`},
		{Literal: `7`, Next: `$`, Verdict: grammar.NoLiteral},
	} {
		if d.wants() {
			d.Ends = append(d.Ends, end)
		}
	}
}

func randomDialect(seed uint64) *grammar.Dialect {
	d := declarer{Rand: rand.New(rand.NewPCG(seed, 20)), Spec: grammar.Spec{Name: fmt.Sprint("seed", seed)}}
	d.rarity = oneOf(&d, 2, 3, 5, 9)
	d.declareLexer()
	d.declareParts()
	d.declareTypes()
	d.declareEnds()
	return grammar.New[anyLiteral](d.Spec, grammar.Lenient)
}

func TestRandomDeclarations(t *testing.T) {
	if !isDeep {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	const seeds = 30
	var sound []*grammar.Dialect
	for seed := *firstSeed; seed < *firstSeed+seeds; seed++ {
		if d := randomDialect(seed); d.Build() == nil {
			sound = append(sound, d)
		} else {
			t.Log(d.Build())
		}
	}
	if len(sound) < seeds/2 {
		t.Fatalf("only %d declarations compile", len(sound))
	}
	holdAll(t, generateAll(sound), 400)
}
