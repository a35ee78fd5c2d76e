package grimoire_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/grimoire"
	"github.com/numlit/numlit/grammar/internal/sourcetest"
)

// The answers follow scanNumber in compiler/lexer.d of Grimoire 05b757a.
func TestMembersOfNumbers(t *testing.T) {
	sourcetest.Items(t, grimoire.New(), []sourcetest.Case{
		{"5.foo(), 5.Do(), 1_0.up(), -5.bar()", "!5.foo !5.Do !1_0.up !5.bar"},
		{"0.x(), 01.open(), 5.x(), 5.open(), 5.g(), 0.g()", "!0.x !01.open 5 5 5 0"},
		{"5u.foo(), 0x5.foo(), 0.5.bar(), 5 .foo(), 0..bar", "5u 0x5 0.5 5 0"},
		{"-1u.g(), -1b .g(), -.5.g(), -1u, -1u..a, -1.5", "1u 1b .5 !-1u !-1u -1.5"},
	})
}
