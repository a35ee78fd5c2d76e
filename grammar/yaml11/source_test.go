package yaml11_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/yaml11"
)

// PyYAML reads !!float 010 as ten.
func TestNothingIsOctalAfterAFloatTag(t *testing.T) {
	sourcetest.Items(t, yaml11.New(), []sourcetest.Case{
		{"[!!float 010, !!float -0_7, !!float 0, !!float 01.5, 010]", "0 01.5 010"},
	})
}

// PyYAML finds the same numbers.
func TestYAML11HasMoreLineBreaks(t *testing.T) {
	sourcetest.Items(t, yaml11.New(), []sourcetest.Case{
		{"a: 1\u0085b: 2\u2028c: [3\u2029] # 9\u0085d: 4\ne: 9\u2028  9", "1 2 3 4"},
	})
}
