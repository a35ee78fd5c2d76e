package emit_test

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/emit"
	"github.com/numlit/numlit/internal/reader"
)

// hold compares a built reader with participle on about twice so many literals, and with the
// library on their ends and on the cells of its table.
func (g *generated) hold(t *testing.T, count int) {
	t.Helper()
	g.review(t)
	literals := g.literals(count)
	if values := g.holdTo(t, g.dialect.Interpreted(), literals); values == 0 {
		t.Error("no text has a value")
	}
	others := g.cells(10 * count)
	for i, text := range literals {
		others = append(others, text+followers[i%len(followers)])
	}
	if isDeep {
		others = append(others, g.longest()...)
	}
	g.holdTo(t, g.dialect, others)

	small := slices.DeleteFunc(literals, func(text string) bool { return !g.isSmall(text) })
	for i, got := range g.ask(t, Request{Texts: small, Weighs: true}) {
		if got.Allocated != 0 {
			t.Fatalf("reading %.200q allocates %d bytes", small[i], got.Allocated)
		}
	}
}

// isSmall reports whether a text is a literal that a reader must not allocate for: its digits
// and its value fit in 64 bits, and its rule needs no big numbers.
func (g *generated) isSmall(text string) bool {
	if !g.dialect.Accepts(text) {
		return false
	}
	lit := must(g.dialect.Parse(text))
	v, length, err := g.dialect.EvalPrefix(text)
	_, tooWide := strconv.ParseUint("0"+strings.ReplaceAll(lit.Digits+lit.Fraction, string(g.program.Separator), ""), lit.Base, 64)
	if err != nil || tooWide != nil || length < len(text) || lit.Custom != "" || g.program.Types.Factor(lit) != nil {
		return false
	}
	rule := reader.RulesOf(g.program.Types)[g.program.RuleFor(lit)]
	isWhole := !lit.Point && lit.Exponent == ""
	isBig := func(t *reader.Layout) bool { return !t.InWord && (t.Kind != reader.Integer || !isWhole) }
	isExact := func(s reader.Step) bool { return s.Does == reader.Truncate || s.Does == reader.Saturate }
	overflows := v.Loss() != eval.Exact && v.Loss() != eval.Rounded
	switch {
	case rule.Limit != nil || isBig(rule.Type) || slices.ContainsFunc(rule.Wider, isBig) || overflows && slices.ContainsFunc(rule.Steps, isExact):
		return false
	case fitsFloat64(v.Type()):
		return lit.Base == 10 || bits.OnesCount(uint(lit.Base)) == 1
	}
	return isWhole && !strings.HasPrefix(Show(v.Any()), "big")
}

func holdAll(t *testing.T, readers []*generated, count int) {
	t.Helper()
	build(t, readers...)
	for _, g := range readers {
		t.Run(g.dialect.Name(), func(t *testing.T) {
			t.Parallel()
			g.hold(t, count)
		})
	}
}

// These readers share a package, as their names allow.
func TestSomeReaders(t *testing.T) {
	t.Parallel()
	d := lookup("toml", "c", "yaml11+lenient", "postgresql")
	toml := generate(d[0], emit.Options{Package: "shared"})
	c := generate(d[1], emit.Options{Package: "shared", Prefix: "C"})
	yaml := generate(d[2], emit.Options{Package: "shared", Prefix: "YAML", Unexported: true})
	postgresql := generate(d[3], emit.Options{Package: "other", Unexported: true})
	holdAll(t, []*generated{toml, c, yaml, postgresql}, 50)
	t.Run("ties", func(t *testing.T) { checkTies(t, toml, c) })
	t.Run("printed", func(t *testing.T) { checkPrinted(t, toml, c, postgresql) })
	t.Run("huge", func(t *testing.T) { checkCheap(t, postgresql, "1e131071", "1e-16383") })
}

func TestEveryLanguage(t *testing.T) {
	if !isDeep {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	readers := generateAll(dialects.All())
	holdAll(t, readers, 600)
	for _, g := range readers {
		switch g.dialect.Name() {
		case "kubernetes":
			checkCheap(t, g, "1e99999", "1e-99999")
		case "ada":
			checkCheap(t, g, "1e99999", "1.0e99999", "1.0e-99999", "3#1#e99999")
		}
	}
}

func TestEveryOption(t *testing.T) {
	if !isDeep {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	var readers []*generated
	for _, d := range dialects.Variants() {
		if strings.Contains(d.Name(), "+") {
			readers = append(readers, generate(d, emit.Options{}))
		}
	}
	holdAll(t, readers, 100)
}
