package pattern_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/loads"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/pattern"
)

func isReal() bool { return os.Getenv("NUMLIT_REAL") != "" }

func programOf(t *testing.T, d *grammar.Dialect) *compile.Program {
	t.Helper()
	p, err := compile.Of(d)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// syntaxes returns the built-in dialects, with each choice of options that changes the
// declaration of their syntax.
func syntaxes(t *testing.T) (all []*grammar.Dialect) {
	seen := map[string]bool{}
	for _, d := range loads.Some(dialects.Variants()) {
		p := programOf(t, d)
		key := p.Name + p.EBNF() + p.RoughPattern()
		for _, refusal := range p.Refusals {
			key += refusal.Pattern
		}
		if !seen[key] || isReal() {
			all = append(all, d)
		}
		seen[key] = true
	}
	return all
}

func isUnsignedLiteral(p *compile.Program, text string) bool {
	return p.Accepts(text) && p.Signs().Length(text) == 0
}

// starts returns the shortest texts with which the literals of an automaton start. They
// have a character of each of the classes.
func starts(a *automaton.Recognizer, chars []rune, most int) []string {
	texts := []string{""}
	for i := 0; i < len(texts) && len(texts) < most; i++ {
		for _, char := range chars {
			if text := texts[i] + string(char); a.Begins(text) {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

// checkPattern proves that a compiled dialect's pattern takes every unsigned literal, and
// no other text unless it says why.
func checkPattern(t *testing.T, d *grammar.Dialect) (text, inexact string) {
	t.Helper()
	p := programOf(t, d)
	literals := pattern.Literals(p)
	// Parse has the last word on what the automaton takes, and on each move of both.
	probes, _ := dfa.Probes(p.Automaton.Table, literals)
	for _, text := range slices.Concat(probes, starts(p.Automaton.Recognizer, literals.Samples, 3000)) {
		if want := isUnsignedLiteral(p, text); literals.Accepts(text) != want {
			t.Fatalf("%q is an unsigned literal: got %v, want %v", text, !want, want)
		}
	}
	text, inexact = pattern.Of(p)
	if text == p.RoughPattern() && inexact != "" { // it is too large to compare, too
		return text, inexact
	}
	missed, extra := differences(t, literals, compileRegexp(t, anchored(text)))
	if missed != nil {
		t.Errorf("%s misses %q", text, missed[0])
	}
	if strings.Contains(inexact, "too large") {
		return text, inexact
	}
	if extra == nil && inexact != "" {
		t.Errorf("%s is exact, but is said not to be because %s", text, inexact)
	}
	for _, taken := range extra {
		isWide := strings.ContainsFunc(taken, func(char rune) bool { return char > unicode.MaxASCII })
		hasWrongBase := p.Automaton.Accepts(taken) && strings.Contains(inexact, "written base")
		if !hasWrongBase && (!isWide || !strings.Contains(inexact, "beyond ASCII")) {
			t.Fatalf("%s wrongly takes %q, and the reason given is %q", text, taken, inexact)
		}
	}
	checkForm(t, text)
	return text, inexact
}

func TestBuiltInPatternsAreProved(t *testing.T) {
	t.Parallel()
	reasons := map[string]string{"ada": "written base", "erlang": "written base", "cpp": "beyond ASCII"}
	for _, d := range syntaxes(t) {
		t.Run(d.Name(), func(t *testing.T) {
			_, inexact := checkPattern(t, d)
			language, _, _ := strings.Cut(d.Name(), "+")
			if want := reasons[language]; !strings.Contains(inexact, want) || want == "" && inexact != "" {
				t.Errorf("it is not exact because %q, want %q", inexact, want)
			}
		})
	}
}

// longhand spells out the runs of digits D, H, O and B with a separator, and the
// exponents E and P.
func longhand(pattern, separator string) string {
	run := func(digit string) string {
		if separator == "" {
			return digit + "+"
		}
		return digit + "(?:" + separator + digit + ")*"
	}
	return strings.NewReplacer(
		"<D>", run("[0-9]"), "<H>", run("[0-9a-fA-F]"), "<O>", run("[0-7]"), "<B>", run("[01]"),
		"<E>", "[eE][-+]?"+run("[0-9]"), "<P>", "[pP][-+]?"+run("[0-9]"),
	).Replace(pattern)
}

// These follow the languages' own grammars. Each is proved exact too, which holds the
// derived patterns to a source that shares no code with them.
func TestPatternsAreAsShortAsWrittenOnes(t *testing.T) {
	t.Parallel()
	const rustInteger = `(?:0x_*[0-9a-fA-F][0-9a-fA-F_]*|0o_*[0-7][0-7_]*|0b_*[01][01_]*|[0-9][0-9_]*)(?:[iu](?:8|16|32|64|128|size))?`
	written := map[string]string{
		"json": longhand(`(?:0|[1-9][0-9]*)(?:\.<D>)?(?:<E>)?`, ""),
		"lua":  longhand(`0[xX](?:<H>(?:\.[0-9a-fA-F]*)?|\.<H>)(?:<P>)?|(?:<D>(?:\.[0-9]*)?|\.<D>)(?:<E>)?`, ""),
		"toml": longhand(`0x<H>|0o<O>|0b<B>|inf|nan|(?:0|[1-9](?:_?[0-9])*)(?:\.<D>)?(?:<E>)?`, "_?"),
		"javascript": longhand(`(?:0[xX]<H>|0[oO]<O>|0[bB]<B>)n?|(?:0|[1-9](?:_?[0-9])*)n|`+
			`(?:(?:0|[1-9](?:_?[0-9])*)(?:\.(?:<D>)?)?|\.<D>)(?:<E>)?`, "_?"),
		"python": longhand(`0[xX](?:_?[0-9a-fA-F])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+|`+
			`(?:(?:<D>\.(?:<D>)?|\.<D>)(?:<E>)?|<D><E>)[jJ]?|<D>[jJ]|[1-9](?:_?[0-9])*|0(?:_?0)*`, "_?"),
		"go": longhand(`(?:0[xX](?:_?<H>(?:\.(?:<H>)?)?|\.<H>)<P>|0[xX](?:_?[0-9a-fA-F])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+|`+
			`(?:<D>\.(?:<D>)?|\.<D>)(?:<E>)?|<D><E>)i?|<D>i|[1-9](?:_?[0-9])*|0(?:_?[0-7])*`, "_?"),
		"rust": `[0-9][0-9_]*(?:(?:\.[0-9][0-9_]*)?(?:[eE][-+]?_*[0-9][0-9_]*)?(?:f32|f64)?|\.)|` + rustInteger,
		"c": longhand(`(?:0[xX](?:<H>(?:\.(?:<H>)?)?|\.<H>)<P>|(?:<D>\.(?:<D>)?|\.<D>)(?:<E>)?|<D><E>)(?:[fF](?:16|32|64|128)?|[lL])?|`+
			`(?:0[xX]<H>|0[bB]<B>|0(?:'?[0-7])*|[1-9](?:'?[0-9])*)(?:[uU](?:ll?|LL?)?|(?:ll?|LL?)[uU]?)?`, "'?"),
		"java": longhand(`(?:0[xX](?:<H>(?:\.(?:<H>)?)?|\.<H>)<P>|(?:<D>\.(?:<D>)?|\.<D>)(?:<E>)?|<D><E>)[fFdD]?|<D>[fFdD]|`+
			`(?:0[xX]<H>|0[bB]<B>|0(?:_*[0-7])*|[1-9](?:_*[0-9])*)[lL]?`, "_*"),
		"yaml11": `0b_*[01][01_]*|0x_*[0-9a-fA-F][0-9a-fA-F_]*|\.(?:inf|Inf|INF|nan|NaN|NAN)|[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*|` +
			`(?:[0-9][0-9_]*\.|\.[0-9])[0-9_]*(?:[eE][-+][0-9]+)?|[1-9][0-9_]*(?::[0-5]?[0-9])*|0[0-7_]*`,
	}
	for name, want := range written {
		d, err := dialects.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		got := d.Pattern()
		if extra, missed := differences(t, compileRegexp(t, anchored(got)), compileRegexp(t, anchored(want))); extra != nil || missed != nil {
			t.Errorf("%s: %s takes %q and misses %q", name, got, extra, missed)
		}
		ratio := float64(len(got)) / float64(len(want))
		t.Logf("%s: %d bytes against %d: %.2f", name, len(got), len(want), ratio)
		if ratio > 1.25 {
			t.Errorf("%s: %s is %.2f times as long as %s", name, got, ratio, want)
		}
	}
}

func TestDigitsAreHeldToTheirBase(t *testing.T) {
	for name, texts := range map[string]string{"c": "09 0'8u 0b12", "go": "09 0_8", "yaml11": "08", "ruby": "08r", "lua": "e1 1e"} {
		d, _ := dialects.Lookup(name)
		whole := regexp.MustCompile(anchored(d.Pattern()))
		if i := slices.IndexFunc(strings.Fields(texts), whole.MatchString); i >= 0 {
			t.Errorf("%s: %s matches %s", name, whole, strings.Fields(texts)[i])
		}
	}
}
