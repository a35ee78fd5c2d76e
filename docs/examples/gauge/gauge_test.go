package gauge

import (
	"testing"

	"github.com/numlit/numlit/conformance"
)

func TestConformance(t *testing.T) {
	d := New()
	conformance.Test(t, d, "testdata/cases.jsonl")
	if why := d.WhySlow(); why != "" {
		t.Error("the dialect is not compiled:", why)
	}
}
