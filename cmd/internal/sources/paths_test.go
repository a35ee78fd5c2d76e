package sources_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestOnlyAllNeedsNoPath(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"ci.yml": "commit: 556474e378\n"})
	for args, want := range map[string]int{
		"scan":                 2,
		"check":                2,
		"scan --all":           0,
		"check --all":          0,
		"check --all --strict": 1,
	} {
		var stdout, stderr strings.Builder
		status := cmdtest.Run(strings.Fields(args), nil, &stdout, &stderr)
		if status != want {
			t.Errorf("%s: status %d, want %d; %s", args, status, want, stderr.String())
		}
	}
}
