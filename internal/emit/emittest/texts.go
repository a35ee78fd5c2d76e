package emittest

import (
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/speller"
)

// cases returns the inputs of the dialect's own cases, and of some generated ones.
func (r *Reader) cases(t testing.TB, count int) (texts []string) {
	t.Helper()
	own, err := conformance.Cases(r.Dialect)
	if err != nil {
		t.Fatal(err)
	}
	generated, err := conformance.Generate(r.Dialect, count, 1)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range slices.Concat(own, generated) {
		texts = append(texts, c.Input)
	}
	return texts
}

// followers are what the rules for ends look for, characters of each category beyond
// ASCII, and bytes that are no UTF-8.
var followers = []string{
	" ", ", 12345678", ")", "\x00", "..", "..1", ".5", ".5x", ".e-5", "._5", ".x", "_1", "e5", "e+", "e-5x", "-1", "+1", "x",
	"-05-27", ":30", " x", "#1#", "é", ".é", "世1", "٣", "Ⅷ", "²", "\u0301", "\u0903", "‿", "\u00a0", "\u2028", "😀", "\ufffd",
	"\xff", "\x80", "\xe4\xb8", "\xed\xa0\x80",
}

// withFollowers gives each text one of the followers, in turn.
func withFollowers(texts []string) []string {
	followed := make([]string, len(texts))
	for i, text := range texts {
		followed[i] = text + followers[i%len(followers)]
	}
	return followed
}

// shortTexts returns every start of a literal up to a length, and a text for some
// states of the automaton. Each comes alone, with each follower, and with a character of
// each class that the automaton or the ends tell apart.
func (r *Reader) shortTexts(length, states int) (texts []string) {
	tails := append([]string{""}, followers...)
	for _, char := range r.alphabet() {
		tails = append(tails, string(char))
	}
	for _, start := range r.starts(length, states) {
		for _, tail := range tails {
			texts = append(texts, start+tail)
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

func (r *Reader) alphabet() []rune {
	table, _ := r.program.Ends() // the reader was printed from it
	ofEnds := dfa.Common(table.Sides.Backward.DFA.Alphabet, table.Sides.Forward.DFA.Alphabet)
	return dfa.Common(r.program.Automaton.Classes(), ofEnds).Samples
}

func (r *Reader) starts(length, states int) []string {
	a := r.program.Automaton
	starts := []string{""}
	for i := 0; i < len(starts) && len([]rune(starts[i])) < length; i++ {
		for _, char := range a.Alphabet() {
			if longer := starts[i] + string(char); a.Reach(longer).Viable == len(longer) {
				starts = append(starts, longer)
			}
		}
	}
	places := a.Places()
	for i := 0; i < len(places); i += 1 + len(places)/states {
		starts = append(starts, places[i].Text)
	}
	return starts
}

// longestTexts returns a literal of each type rule at the limit of length, and beyond it.
func (r *Reader) longestTexts() (texts []string) {
	for _, e := range r.exampleOfEachRule() {
		for _, over := range []int{0, 1} {
			zeros := strings.Repeat("0", ast.MaxLength+over-len(speller.Respell(e, "1", e.Fraction, e.Exponent)))
			texts = append(texts,
				speller.Respell(e, "1"+zeros, e.Fraction, e.Exponent),
				speller.Respell(e, zeros+"1", e.Fraction, e.Exponent)+" ",
			)
			if e.Fraction != "" {
				texts = append(texts, speller.Respell(e, "1", zeros+e.Fraction, e.Exponent))
			}
		}
	}
	return texts
}

func (r *Reader) exampleOfEachRule() (examples []ast.Literal) {
	seen := map[int]bool{}
	for _, e := range r.program.Examples {
		if rule := r.program.RuleFor(e); !seen[rule] && e.Digits != "" {
			seen[rule] = true
			examples = append(examples, e)
		}
	}
	return examples
}
