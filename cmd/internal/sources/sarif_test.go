package sources

import (
	"io"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar/lint"
)

func TestBracesInASARIFMessageAreNoPlaceholder(t *testing.T) {
	var stdout strings.Builder
	c := console.New(nil, &stdout, io.Discard)
	reportAsSARIF(c, &finding{warning: &lint.Warning{Msg: `"{0}"`}})
	c.Finish()
	if !strings.Contains(stdout.String(), `"text":"\"{{0}}\""`) {
		t.Error(stdout.String())
	}
}
