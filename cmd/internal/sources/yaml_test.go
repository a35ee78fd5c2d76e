package sources_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestYAMLIsCheckedByBothVersions(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"ci.yml":       "go: [1.20]\nport: 22:22\nmode: 0644 # numlit:ignore readers-differ\n",
		"compose.yaml": "ports: [80, 22:22]\n",
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan --json compose.yaml", Stdout: `…"value":"80"…`},
		cmdtest.Call{
			Args:   "check ci.yml",
			Stdout: "0 errors, 2 warnings; 2 literals read in 1 file\n",
			Stderr: "ci.yml:1:6: warning: …[needs-quotes]…ci.yml:2:7: warning: YAML 1.2 reads this as a string…[readers-differ]…",
		},
		cmdtest.Call{
			Args:   "check -d yaml11 --disable needs-quotes,readers-differ .",
			Stdout: "0 errors, 0 warnings; 5 literals read in 2 files\n",
		},
	)
}

func TestADirectiveChoosesYAML11(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.yaml": "%YAML 1.1\n---\na: 010\n22:22: | # numlit:ignore\n  b\n"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan --json a.yaml", Stdout: "…\"value\":\"8\"…\n…\"value\":\"1342\"…"},
		cmdtest.Call{
			Args:   "check a.yaml",
			Stdout: "0 errors, 1 warning; 2 literals read in 1 file\n",
			Stderr: "a.yaml:3:4: warning: YAML 1.1 reads this as the int 8, but YAML 1.2 as the int 10…",
		},
	)
}
