package yaml11_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/yaml11"
)

func TestDiagnostics(t *testing.T) {
	d := yaml11.New()
	for text, want := range map[string]string{
		"1e3":      "an exponent needs a point before it; hint: write 1.0e+3",
		"1e-3":     "an exponent needs a point before it; hint: write 1.0e-3",
		"1:3_0":    "a separator cannot stand in this part of the literal; hint: write 1:30",
		"1.0e+1_0": "a separator cannot stand in this part of the literal; hint: write 1.0e+10",
		"09":       "the leading zero makes this literal octal; hint: write 9",
	} {
		_, err := d.Eval(text)
		if !strings.HasSuffix(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, want %s", text, err, want)
		}
	}
}
