package julia_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/julia"
)

func TestNativeEnds(t *testing.T) {
	sourcetest.Ends(t, julia.New(), map[string][]string{
		"1":       {"1..2", "1...", "1x", "1e", "1f", "1F0", "1_", "1__0", "1im", "1π", "1(2)"},
		"1.":      {"1.", "1. + 2", "1.)", "1.,", "1.:2"},
		"1.5":     {"1.5x", "1.5..2", "1.5.+x", "1.5.≤x", "1.5e", "1.5_"},
		".5":      {".5..1", ".5x"},
		"3e2":     {"3e2_2", "3e2.*x", "3e2..4", "3e2f0"},
		"0":       {"0X1", "0B1"},
		"0x1":     {"0x1..0x2", "0x1+2"},
		"0b1":     {"0b1.+x", "0b1.5"},
		"0x1.8p0": {"0x1.8p0x", "0x1.8p0.5"},
		"malformed": {
			"1.+2", "1.x", "1.e", "1._", "1.(x)", "1.1.", "1.2.f", ".5.+x", "1e1.", "3e2.2", "1e+", "1.0f-x", "1e−",
			"0x", "0xg", "0x2__2", "0xaα", "0x1p", "0x1.0", "0x1.+x", "0x1p0x", "0b123", "0o78", "0o",
		},
	})
}
