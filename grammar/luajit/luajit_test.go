package luajit_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/luajit"
)

func TestNativeEnds(t *testing.T) {
	sourcetest.Ends(t, luajit.New(), map[string][]string{
		"7ULL":      {"7ULL+1", "7ULL ..x"},
		"0xe":       {"0xe+1"},
		"2i":        {"2i-1"},
		"malformed": {"1..2", "0x1..2", "7LL..x", "1if", "1or x", "7L", "1.5LL", "1e+", "0b12", "0b1.1", "1é"},
	})
}

// The answers are those of LuaJIT 2.1.
func TestBoundOfExponents(t *testing.T) {
	d := luajit.New()
	for text, want := range map[string]bool{
		"1": false, "0e1048575": false, "1e-1048575": false, "1e00000000001": false,
		"0e+1048576": true, "1e-1048576i": true, "0x1p-1048576": true, "0e99999999999999999999": true,
	} {
		lit, _ := d.Parse(text)
		v, err := d.Eval(text)
		if got := d.Differences()[0].Rejects(lit, v); err != nil || got != want {
			t.Errorf("%s: rejected is %t, with the error %v; want %t", text, got, err, want)
		}
	}
}
