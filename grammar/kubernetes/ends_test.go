package kubernetes_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/kubernetes"
)

func TestNativeEnds(t *testing.T) {
	d := kubernetes.New()
	sourcetest.Ends(t, d, map[string][]string{
		"100m":       {"100m", "100m,memory=1Gi", "100m }", "100m\""},
		"1E":         {"1E", "1E 3"},
		"malformed":  {"1MiB", "1K", "1.2.3", "1..2", "1E+", "1k-3", "1Ki.5", "1e3k"},
		"no literal": {"Ki", "e3"},
	})
}
