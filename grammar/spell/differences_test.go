package spell_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/spell"
)

func TestTranslateAvoidsWhatIsRejected(t *testing.T) {
	const decimals = "rhai+no_float+decimal"
	tooLong := new(big.Int).Exp(big.NewInt(10), big.NewInt(4300), nil)
	longest := strings.Repeat("9", 4300)
	for _, c := range []struct{ from, input, to, want string }{
		{"go", "-0x10", "rhai", "-16"},
		{"go", "0x10", "rhai", "0x10"},
		{"rust", "0xFFu32", "grimoire", "255u"},
		{"rust", "0b1u8", "grimoire", "1b"},
		{"go", "0xFFFFFFFF", "grimoire", "4294967295"},
		{"go", "0x7FFFFFFF", "grimoire", "0x7FFFFFFF"},
		{"go", "-0x10", "grimoire", "-0x10"},
		{"rust", "0u8", "grimoire", "0b"},
		{"go", "-2147483648", "grimoire", "-2147483648"},
		{decimals, "1e5", decimals, "100000.0"},
		{decimals, "79228162514264337593543950335e0", decimals, "79228162514264337593543950335.0"},
		{"go", "0x1p95", decimals, "39614081257132168796771975168.0"},
		{"go", longest, "python", longest},
		{"go", tooLong.String(), "python", "0x" + strings.ToUpper(tooLong.Text(16))},
	} {
		from := must(dialects.Lookup(c.from))
		options := spell.Options{Base: must(from.Parse(c.input)).Base}
		got, err := spell.Translate(must(dialects.Lookup(c.to)), must(from.Eval(c.input)), options)
		if err != nil || got != c.want {
			t.Errorf("%.40s to %s: got %.40q, %v; want %.40q", c.input, c.to, got, err, c.want)
		}
	}
}
