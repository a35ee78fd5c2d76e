package kubernetes_test

import (
	"errors"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/kubernetes"
)

func TestNativeEnds(t *testing.T) {
	d := kubernetes.New().Native()
	for want, texts := range map[string][]string{
		"100m":       {"100m", "100m,memory=1Gi", "100m }", "100m\""},
		"1E":         {"1E", "1E 3"},
		"malformed":  {"1MiB", "1K", "1.2.3", "1..2", "1E+", "1k-3", "1Ki.5", "1e3k"},
		"no literal": {"Ki", "e3"},
	} {
		for _, text := range texts {
			lit, _, err := d.ParsePrefix(text)
			got := lit.Text
			switch {
			case errors.Is(err, grammar.ErrNoLiteral):
				got = "no literal"
			case err != nil:
				got = "malformed"
			}
			if got != want {
				t.Errorf("%q gives %s, want %s", text, got, want)
			}
		}
	}
}
