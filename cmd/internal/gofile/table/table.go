// Package table is the fixed part of every generated test. Package gofile copies it, and
// adds the rows. So this is Go 1.18, and its comments are for the readers of that copy.
package table

import (
	"errors"
	"fmt"
	"testing"

	"github.com/numlit/numlit/internal/reader"
)

// TestNumberCases reads each case in every way.
func TestNumberCases(t *testing.T) {
	for _, c := range testNumberCases() {
		c.check(t, "reader.ParseNumber of a string", c.verdict(reader.ParseNumber(c.text)))
		c.check(t, "reader.ParseNumber of bytes", c.verdict(reader.ParseNumber([]byte(c.text))))

		n, length, err := reader.ReadNumber(c.text)
		switch {
		case length != c.length:
			t.Errorf("reader.ReadNumber takes %d bytes of %.80q, want %d", length, c.text, c.length)
		case length == len(c.text):
			c.check(t, "reader.ReadNumber", c.verdict(n, err))
		case length == 0 && !errors.Is(err, reader.ErrNoNumber):
			t.Errorf("reader.ReadNumber takes nothing of %.80q, but its error is %v", c.text, err)
		}
	}
}

type testNumberCase struct {
	text   string
	want   string // the verdict on the whole text
	length int    // of the number, well formed or not, that starts the text
}

// verdict words the kind of an error, or else the type and the exact value.
func (testNumberCase) verdict(n reader.Number, err error) string {
	var fault *reader.NumberError
	if errors.As(err, &fault) {
		return fault.Kind + " error"
	}
	if err != nil {
		return err.Error()
	}
	if n.Bits != 0 {
		return fmt.Sprintf("%v[%d]: %T(%v)", n.Type, n.Bits, n.Any(), n.Any())
	}
	return fmt.Sprintf("%v: %T(%v)", n.Type, n.Any(), n.Any())
}

func (c testNumberCase) check(t *testing.T, way, got string) {
	t.Helper()
	if got != c.want {
		t.Errorf("%s: %.80q gives %.200s, want %.200s", way, c.text, got, c.want)
	}
}

func testNumberCases() []testNumberCase {
	return []testNumberCase{}
}
