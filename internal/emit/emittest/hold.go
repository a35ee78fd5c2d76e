package emittest

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/emit/emittest/probe"
)

// Effort tells how many texts a reader is asked about.
type Effort struct {
	// Generated is the number of generated cases, and Numbers that of the hard numbers
	// for each type of each rule.
	Generated, Numbers int
	// Short is the length up to which every start of a literal is tried, and States
	// the most states of the automaton that longer ones lead to.
	Short, States int
	// Allocations checks that small values need none.
	Allocations bool
	// Longest adds literals at the limit of length.
	Longest bool
}

// HoldAll builds readers together, reviews them, and holds each to its dialect.
func HoldAll(t *testing.T, readers []*Reader, effortFor func(*Reader) Effort) {
	t.Helper()
	Build(t, readers...).Review(t)
	for _, r := range readers {
		effort := effortFor(r)
		t.Run(r.Dialect.Name(), func(t *testing.T) {
			t.Parallel()
			r.checkFormat(t)
			literals := slices.Concat(r.cases(t, effort.Generated), r.hardNumbers(effort.Numbers))
			if values := r.Hold(t, literals...); values == 0 {
				t.Error("no text has a value")
			}
			if effort.Allocations {
				r.checkAllocations(t, literals)
			}
			others := slices.Concat(withFollowers(literals), r.shortTexts(effort.Short, effort.States))
			if effort.Longest {
				others = append(others, r.longestTexts()...)
			}
			r.hold(t, others, false)
			t.Logf("%d texts", len(literals)+len(others))
		})
	}
}

// mostReports keeps a broken reader from flooding the log.
const mostReports = 3

// Hold compares a built reader with its dialect, and returns how many of the texts
// start with a value.
func (r *Reader) Hold(t testing.TB, texts ...string) (values int) {
	t.Helper()
	return r.hold(t, texts, true)
}

func (r *Reader) hold(t testing.TB, texts []string, explains bool) (values int) {
	t.Helper()
	l := library{Reader: r, explains: explains, sizes: map[probe.Parts]probe.Size{}}
	wanted := make([]probe.Answer, len(texts))
	for i, text := range texts {
		wanted[i] = l.answer(text)
	}
	wrong := 0
	for i, got := range r.module.ask(t, probe.Request{Reader: r.index, Texts: texts, Sizes: l.sizes}) {
		want := wanted[i]
		if want.Read.Kind == "" {
			values++
		}
		if got != want {
			wrong++
		}
		switch {
		case wrong > mostReports:
		case got.Read != want.Read:
			t.Errorf("%s: ReadNumber(%s)\n got %s\nwant %s", r.Dialect.Name(), abridge(texts[i]), show(got.Read), show(want.Read))
		case got.Parse != want.Parse:
			t.Errorf("%s: ParseNumber(%s)\n got %s\nwant %s", r.Dialect.Name(), abridge(texts[i]), show(got.Parse), show(want.Parse))
		}
	}
	if wrong > mostReports {
		t.Errorf("in all, %d of %d texts differ", wrong, len(texts))
	}
	return values
}

func show(r probe.Result) string {
	if r.Kind != "" {
		return fmt.Sprintf("length %d, %s error %s at %d %s %s", r.Length, r.Kind, r.Code, r.Offset, r.Type, r.Trouble)
	}
	return fmt.Sprintf("length %d, %s[%d] %.80s, suffix %d, typed %q %s", r.Length, r.Type, r.Bits, r.Value, r.SuffixLength, r.Typed, r.Trouble)
}

func abridge(text string) string {
	const edge = 50
	if len(text) > 3*edge {
		return fmt.Sprintf("%q…%q, %d bytes", text[:edge], text[len(text)-edge:], len(text))
	}
	return fmt.Sprintf("%q", text)
}

func (r *Reader) checkAllocations(t testing.TB, texts []string) {
	t.Helper()
	small := slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !r.isSmall(text) })
	wrong := 0
	for i, got := range r.module.ask(t, probe.Request{Reader: r.index, Texts: small, CountsAllocations: true}) {
		if got.Allocates && wrong < mostReports {
			t.Errorf("%s: reading %s allocates", r.Dialect.Name(), abridge(small[i]))
			wrong++
		}
	}
}

// isSmall reports whether a text is a literal that a reader must not allocate for. It
// may for a scale, a custom part, and a float in a base such as 3 or beyond a decimal type.
func (r *Reader) isSmall(text string) bool {
	if !r.Dialect.Accepts(text) {
		return false
	}
	lit, _ := r.Dialect.Parse(text)
	v, length, err := r.Dialect.EvalPrefix(text)
	if err != nil || length < len(text) || lit.Custom != "" || r.program.Types.Factor(lit) != nil {
		return false
	}
	if isWordFloat(v.Type()) {
		rule, _ := r.program.Types.RuleFor(lit)
		triesDecimal := slices.ContainsFunc(rule.Wider, func(t eval.Type) bool { return t.Kind() == eval.DecimalKind })
		return !triesDecimal && (lit.Base == 10 || bits.OnesCount(uint(lit.Base)) == 1)
	}
	// Wrapping may depend on digits that no word holds.
	_, tooWide := strconv.ParseUint(strings.ReplaceAll(lit.Digits, string(r.program.Separator), ""), lit.Base, 64)
	return v.Type().Kind() == eval.IntegerKind && tooWide == nil && !strings.HasPrefix(probe.Show(v.Any()), "big")
}
