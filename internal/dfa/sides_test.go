package dfa_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/dfa"
)

func matchLength(re *regexp.Regexp, text string) int {
	span := re.FindStringIndex(text)
	if span == nil {
		return dfa.NoMatch
	}
	return span[1] - span[0]
}

func randomText(random *rand.Rand) string {
	pieces := []string{"1", ".", "e", " ", "é", "1111111", strings.Repeat("1", dfa.Near)}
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
		sides, err := dfa.CompileSides(dfa.Around{}, dfa.Around{Behind: pattern, Ahead: pattern})
		if err != nil {
			t.Fatal(err)
		}
		atStart := regexp.MustCompile(`^(?:` + pattern + `)`)
		atEnd := regexp.MustCompile(`(?:` + pattern + `)$`)
		for range 8 {
			text := randomText(random)
			var memo dfa.SidesMemo
			for offset := range text + " " {
				rest := text[offset:]
				want := matchLength(atStart, rest)
				if got := sides.Ahead(1, rest, &memo); got != (want != dfa.NoMatch) {
					t.Fatalf("whether %q starts %q is %t", pattern, rest, got)
				}
				if got := sides.AheadLength(1, rest, &memo); got != max(want, 0) {
					t.Fatalf("%q starts %q with %d bytes, want %d", pattern, rest, got, want)
				}
				if got, want := sides.Behind(1, rest, len(rest), &memo), matchLength(atEnd, rest); got != want {
					t.Fatalf("%q ends %q with %d bytes, want %d", pattern, rest, got, want)
				}
			}
		}
	}
}
