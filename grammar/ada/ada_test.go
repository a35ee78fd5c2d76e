package ada_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/ada"
)

func TestAnExponentsFaultIsNamed(t *testing.T) {
	d := ada.New()
	for text, want := range map[string]string{
		"1E-3":     `cannot have a "-" sign`,
		"16#1#e-1": `cannot have a "-" sign`,
		"1.0E-":    "digits are missing",
		"1E+":      "digits are missing",
	} {
		_, err := d.Eval(text)
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, want %q", text, err, want)
		}
	}
}
