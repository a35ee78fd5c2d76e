package csharp_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/csharp"
	"github.com/numlit/numlit/grammar/internal/sourcetest"
)

func TestNativeEnds(t *testing.T) {
	sourcetest.Ends(t, csharp.New(), map[string][]string{
		"1":         {"1.", "1..2", "1.F", "1._2", "1.e5", "1is int", "1x"},
		"1.5":       {"1.5.3", "1.5u", "1.5.ToString()"},
		"1f":        {"1f_", "1fe", "1f2"},
		"1e5":       {"1e5e5", "1e5L"},
		"0b1":       {"0b12", "0b1f", "0b1.5"},
		"0xe":       {"0xe+1", "0xe.8", "0xem"},
		"1ul":       {"1ull", "1ul_"},
		"malformed": {"1_", "1_.2", "1_u", "1.5_f", "1e", "1else", "1e+", "1e_5", "1e5_", "0x", "0xg", "0xf_", "0b", "0b2"},
	})
}
