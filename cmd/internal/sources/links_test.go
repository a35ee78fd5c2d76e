package sources_test

import (
	"os"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

// link skips the test on a system that allows no links.
func link(t *testing.T, target, name string) {
	t.Helper()
	err := os.Symlink(target, name)
	if err != nil {
		t.Skip(err)
	}
}

func TestALinkedFileIsReadOnce(t *testing.T) {
	cmdtest.InFolder(t, withOneLiteral(map[string]string{}, "a/m.json", "b/real.json", "b/z.json"))
	link(t, "../b/real.json", "a/first.json")
	link(t, "first.json", "a/second.json")
	link(t, "../b/real.json", "a/z.yaml")
	link(t, "b", "folder")
	checkScanned(t, map[string]string{
		"--all .":                         "a/m.json a/z.yaml b/real.json b/z.json",
		"--all -d json a b":               "a/m.json b/real.json b/z.json",
		"--all a":                         "a/first.json a/m.json a/z.yaml",
		"--all -d json --exclude real* .": "a/first.json a/m.json b/z.json",
		"--all b folder b/z.json":         "b/real.json b/z.json",
		"a/first.json b/real.json":        "b/real.json",
		"a/second.json a/m.json":          "a/second.json a/m.json",
		"a/second.json a/first.json":      "a/second.json",
	})
}
