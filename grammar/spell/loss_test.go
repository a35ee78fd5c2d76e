package spell_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/postgresql"
	"github.com/numlit/numlit/grammar/spell"
)

func TestAChangedNumberIsNotPassedOffAsExact(t *testing.T) {
	for _, c := range []struct{ from, input, to, read string }{
		{"json", "12345678901234567890.12", "postgresql", "12345678901234567168"},
		{"json", "0.1", "ada", "0.1000000000000000055511151231257827021181583404541015625"},
		{"json", "1e300", "ada", "about 1.000000000000000052504760255204420248"},
		{"javascript", "9007199254740993", "kubernetes", "9007199254740992"},
		{"go", "1e-400", "ada", "0.0"},
		{"sqlite", "9223372036854775809", "postgresql", "9223372036854775808"},
		{"php", "1e999", "ada", "inf"},
		{"csharp", "1e-30m", "postgresql", "0.0"},
		{"kubernetes", "0.1n", "ruby", "0.000000001"},
		{"kubernetes", "0.4999999999", "json", "0.5"},
		{"kubernetes+lenient", "8Ei", "c", "9223372036854775807"}, // which a long double holds too
	} {
		got, err := spell.Translate(lookup(c.to), must(lookup(c.from).Eval(c.input)), spell.Options{})
		if !errors.Is(err, spell.ErrLoss) || !strings.Contains(err.Error(), " "+c.read) {
			t.Errorf("%v: got %q, %v", c, got, err)
		}
	}
}

func TestAChangedNumberKeepsItsTypeOrStaysAFloat(t *testing.T) {
	for _, c := range [][4]string{
		{"json", "0.1", "csharp", "0.1"},
		{"json", "1e-400", "go", "0.0"},
		{"lua", "9223372036854775809", "toml", "9.223372036854776e18"},
		{"php", "1e999", "toml", "inf"},
		{"python", "0.1j", "go", "0.1i"},
		{"kubernetes", "0.1n", "kubernetes", "0.000000001"},
	} {
		checkTranslation(t, lookup(c[0]), c[1], lookup(c[2]), c[3])
	}
}

func ExampleErrLoss() {
	v, _ := json.New().Eval("9007199254740993.0")
	_, err := spell.Translate(postgresql.New(), v, spell.Options{})
	fmt.Println(errors.Is(err, spell.ErrLoss))

	v, _ = v.Convert(v.Type()) // the float itself is meant
	fmt.Println(spell.Translate(postgresql.New(), v, spell.Options{}))
	// Output:
	// true
	// 9007199254740992.0 <nil>
}
