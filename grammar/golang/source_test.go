package golang_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/internal/sourcetest"
)

// The answers are those of go/scanner. The sample is no .go file, as gofmt would mend its 089i.
func TestSample(t *testing.T) {
	sourcetest.Sample(t, golang.New(), "testdata/sample.txt")
}

func TestSignsAndFaults(t *testing.T) {
	sourcetest.Texts(t, golang.New(), map[string]string{
		"a-1 + f()-2 + v[0]-3 + 'a'-4 + T{}-5": "1 2 0 3 4 5",
		"return -1; case +2: returned -3":      "-1 +2 3",
		"c <-1; c <- -2; a < -3; a /* */ -4":   "1 -2 -3 4",
		"\uFEFF-1 // 9\r9\r\n2":                "-1 2",
		"08, 1__0, 0x, 1":                      "08! 1__0! 0x! 1",
		"\"9\n1 '9\n2":                         "unclosed string 1 unclosed rune 2",
		"1 `9\n9":                              "1 unclosed raw string",
		"1 /*/ 9\n9":                           "1 unclosed comment",
	})
}

func TestConstantsDoNotOverflow(t *testing.T) {
	for text, want := range map[string]string{
		"1e400":  "1" + strings.Repeat("0", 400),
		"1e-400": "0." + strings.Repeat("0", 399) + "1",
	} {
		item := sourcetest.Scan(t, golang.New(), text)[0]
		if item.Err != nil || item.Value.String() != want {
			t.Errorf("%s is %v, with the error %v", text, item.Value, item.Err)
		}
	}
}
