package dfa

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// tooLarge has more states than a DFA may.
const tooLarge = `[ab]*a[ab]{13}!`

var samplePatterns = []string{
	`a`, `a|ab`, `ab|a`, `a*?b`, `a+?`, `(ab)*`, `[^!\n]*!`, `(aa)*b`, `a(.*!)?`, `\pL+$`,
	`(?i)k+`, `é+\b`, `\Ba`, `(?m)a$\n^b`, `\x{FFFD}`, `(...)*?\b!`, ``,
}

// randomText has runs that are longer than a stride, and characters of every size.
func randomText(random *rand.Rand) string {
	runs := []string{"a", "ab", "é", "a\u212A", "\U0001D400"}
	marks := []string{"b", "!", "\n", " ", "\xff", "a\nb"}
	var text strings.Builder
	for range 3 {
		text.WriteString(strings.Repeat(runs[random.IntN(len(runs))], random.IntN(50)))
		text.WriteString(marks[random.IntN(len(marks))])
	}
	return text.String()
}

// firstMatch is what participle's lexer does.
func firstMatch(rules []*regexp.Regexp, text string) (pattern, length int) {
	for i, rule := range rules {
		if span := rule.FindStringIndex(text); span != nil {
			return i, span[1]
		}
	}
	return NoRule, 0
}

func mustMatcher(t *testing.T, patterns []string, lists [][]int) *Matcher {
	t.Helper()
	m, err := NewMatcher(patterns, lists)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestBothAutomataChooseAsRegexpDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, first := range samplePatterns {
		patterns := []string{first, samplePatterns[random.IntN(len(samplePatterns))]}
		var rules []*regexp.Regexp
		for _, pattern := range patterns {
			rules = append(rules, regexp.MustCompile(`^(?:`+pattern+`)`))
		}
		withDFA := mustMatcher(t, patterns, nil)
		for _, m := range []*Matcher{withDFA, {nfa: withDFA.nfa}} {
			for range 4 {
				text := randomText(random)
				var memo Memo
				for offset := range text {
					rest := text[offset:]
					want, wantLength := firstMatch(rules, rest)
					matches := m.Matches(0, rest, &memo)
					got, length := m.Match(0, rest, &memo)
					if got != want || length != wantLength || matches != (want != NoRule) {
						t.Fatalf("%q on %q gives %d, %d, %t; want %d, %d", patterns, rest, got, length, matches, want, wantLength)
					}
				}
			}
		}
	}
}

func TestEachListHasItsOwnOrder(t *testing.T) {
	m := mustMatcher(t, []string{`a`, `ab`, `c`}, [][]int{{0, 1}, {1, 0}, {2}})
	for list, want := range []int{0, 1, NoRule} {
		if got, _ := m.Match(list, "ab", new(Memo)); got != want {
			t.Errorf("list %d chooses %d, want %d", list, got, want)
		}
	}
}

// A memo belongs to one text. So an answer that stays when the text's far end
// changes shows that the end was not read again.
func TestAMemoSavesReadingAgain(t *testing.T) {
	run := strings.Repeat("aé", 100)
	withDFA := mustMatcher(t, []string{`[aé]*!`}, nil)
	for _, m := range []*Matcher{withDFA, {nfa: withDFA.nfa}} {
		var memo Memo
		m.Match(0, run+"?", &memo)
		if got, _ := m.Match(0, run[1:]+"!", &memo); got != NoRule {
			t.Errorf("Match reads a failure again (with a DFA: %t)", m.DFA != nil)
		}
	}
	for ending, other := range map[string]string{"!": "?", "?": "!"} {
		var memo Memo
		first := withDFA.Matches(0, run+ending, &memo)
		if withDFA.Matches(0, run[1:]+other, &memo) != first {
			t.Errorf("Matches reads up to the %s again", ending)
		}
	}
}

func TestOnlyAMatcherTakesPatternsOfAnySize(t *testing.T) {
	if _, err := Compile([]string{tooLarge}, nil, nil); !errors.Is(err, ErrTooLarge) {
		t.Errorf("Compile gives %v", err)
	}
	text := "ba" + strings.Repeat("b", 13) + "!"
	if _, length := mustMatcher(t, []string{tooLarge}, nil).Match(0, text, new(Memo)); length != len(text) {
		t.Errorf("the match has %d bytes, want %d", length, len(text))
	}
	if _, err := NewMatcher([]string{`(`}, nil); err == nil {
		t.Error("a wrong pattern is taken")
	}
}

func mustAlphabet(t *testing.T, pattern string, sets ...string) *Alphabet {
	t.Helper()
	d, err := Compile([]string{pattern}, nil, sets)
	if err != nil {
		t.Fatal(err)
	}
	return d.Alphabet
}

func TestAClassIsWhatNothingTellsApart(t *testing.T) {
	alphabet := mustAlphabet(t, `[a-f][α-γ](?i:k)`, "c")
	classes := []string{"abdef", "c", "gz1", "αβγ", "kK", "\u212A", "δ+ \xff", "\n"}
	var seen []int
	for _, members := range classes {
		want, _ := alphabet.Class(members, 0)
		if slices.Contains(seen, want) {
			t.Errorf("%q shares an earlier class", members)
		}
		seen = append(seen, want)
		for i, member := range members {
			if got, _ := alphabet.Class(members, i); got != want {
				t.Errorf("%q is not in the class of %q", member, members)
			}
		}
	}
}

func TestCommonSamplesTellApartWhatEitherDoes(t *testing.T) {
	first, second := mustAlphabet(t, `[a-c]`), mustAlphabet(t, `[c-e]|é`)
	want := []rune("1acd.\né")
	for _, got := range [][]rune{Common(first, second).Samples, Common(second, first).Samples} {
		if !slices.Equal(got, want) {
			t.Errorf("the samples are %q, want %q", got, want)
		}
	}
}

func TestBackReferencesAreFound(t *testing.T) {
	for pattern, want := range map[string]string{`a\1\2`: `aBC`, `\\1`: `\\1`, `\\\0`: `\\A`, `\d\`: `\d\`} {
		got := ReplaceBackrefs(pattern, func(n int) string { return string(rune('A' + n)) })
		if got != want || HasBackref(pattern) != (want != pattern) {
			t.Errorf("%s becomes %s, want %s", pattern, got, want)
		}
	}
}
