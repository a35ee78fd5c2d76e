package dfa

import (
	"math/rand/v2"
	"regexp"
	"testing"
)

func TestAPatternIsFoundWhereRegexpFindsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	for _, pattern := range append(samplePatterns, `^a`, `^`, `(?m)^b`, `b$`) {
		finder, err := Finder([]string{pattern}, 0)
		if err != nil {
			t.Fatal(err)
		}
		for range 20 {
			text := randomText(random)
			want := regexp.MustCompile(pattern).MatchString(text)
			if Contains(text, pattern, 0) != want || finder.Accepts(text) != want {
				t.Fatalf("that %q is found in %q should be %t", pattern, text, want)
			}
		}
	}
}

func TestAFinderTellsWhichMatchEndsFirst(t *testing.T) {
	patterns := []string{`a.*b`, `c\b`, `^d`, `b$`}
	finder, err := Finder(patterns, 0)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]int{"": NoRule, "cd": NoRule, "bx": NoRule, "xb": 3, "ab": 0, "ac b": 1, "acb": 0, "dab": 2, "-d": 2} {
		if got := finder.Labels[finder.After(text)]; got != want {
			t.Errorf("in %q it finds %d, want %d", text, got, want)
		}
	}
}
