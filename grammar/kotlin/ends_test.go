package kotlin_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/kotlin"
)

func TestNativeEnds(t *testing.T) {
	sourcetest.Ends(t, kotlin.New(), map[string][]string{
		"1":         {"1.", "1..2", "1..<2", "1.e5", "1._5", "1.toLong()", "1+2"},
		"1.5":       {"1.5.3", "1.5..2.5"},
		"0x1":       {"0x1.8"},
		"0xe":       {"0xe+1"},
		"1uL":       {"1uL.inv()"},
		"malformed": {"1in", "1l", "1Lu", "1.5d", "1_", "1_.5", "1e", "1e+", "01", "01..2", "0x", "0b12", "+1u"},
	})
}
