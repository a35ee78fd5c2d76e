package dfa_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/dfa"
)

func randomText(random *rand.Rand) string {
	pieces := []string{"1", ".", "e", " ", "é", "1111111", strings.Repeat("1", 64)}
	var text strings.Builder
	for range random.IntN(6) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func TestBothSidesMatchAsInPackageRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	const tooLargeForADFA = `[1e]{13}1[1e]*|[1e]*1[1e]{13}`
	for _, pattern := range []string{
		``, `1`, `\.`, `^1`, `\w+`, `1\.`, `e$`, `\b`, `é|e1`, `(?i)E\d*`, `^\d+\.`, `\B1`, `$`, `^1+`, tooLargeForADFA,
	} {
		forward, err := dfa.NewMatcher([]string{pattern}, nil)
		if err != nil {
			t.Fatal(err)
		}
		backward, err := dfa.NewBackwardMatcher([]string{pattern}, nil)
		if err != nil {
			t.Fatal(err)
		}
		atStart := regexp.MustCompile(`^(?:` + pattern + `)`)
		atEnd := regexp.MustCompile(`(?:` + pattern + `)$`)
		for range 8 {
			text := randomText(random)
			var memo dfa.Memo
			for offset := range text + " " {
				rest := text[offset:]
				if got := forward.Matches(0, rest, &memo); got != atStart.MatchString(rest) {
					t.Fatalf("whether %q starts %q is %t", pattern, rest, got)
				}
				if got := backward.MatchesEnd(rest); got != atEnd.MatchString(rest) {
					t.Fatalf("whether %q ends %q is %t", pattern, rest, got)
				}
			}
		}
	}
}
