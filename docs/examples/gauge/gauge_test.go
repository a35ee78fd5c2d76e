package gauge

import (
	"testing"

	"github.com/numlit/numlit/conformance"
)

func TestConformance(t *testing.T) {
	conformance.Test(t, New(), "testdata/cases.jsonl")
}
