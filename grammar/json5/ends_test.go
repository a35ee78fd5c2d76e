package json5_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/json5"
)

func TestNativeEnds(t *testing.T) {
	d := json5.New()
	sourcetest.Ends(t, d, map[string][]string{
		"5.":         {"5.", "5.,", "5.]", "5.}", "5.// c", "5./* c */", "5.\u00a0"},
		"-Infinity":  {"-Infinity", "-Infinity,"},
		"malformed":  {"01", "1..2", "1.2.3", "1.x", "1$", "1e", "0x", "0x1.8", "1é"},
		"no literal": {"NaNa", "NaN$", "Infinity_1", "Inf", "x1"},
	})
}
