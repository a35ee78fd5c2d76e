package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestDiff(t *testing.T) {
	const octal = `{"input":"010","first":{"input":"010","type":"int","value":"8"},` +
		`"second":{"input":"010","type":"int","value":"10"},"difference":"value","reason":"…"}` + "\n"
	cmdtest.Check(t,
		cmdtest.Call{Args: "diff css json", Status: 1, Stdout: "…1%    1.0  no number  a suffix of the writer's own\n…"},
		cmdtest.Call{Args: "diff yaml11 yaml", Status: 1, Stdout: "DIFFERS…\nvalue … 010 … 8 … 10 … 1:30 … 90 … no number …"},
		cmdtest.Call{Args: "diff yaml11 yaml --json", Status: 1, Stdout: octal + "…"},
		cmdtest.Call{Args: "diff rhai rhai+decimal", Stdout: "no difference found between rhai and rhai+decimal\n"},
		cmdtest.Call{Args: "diff python json", Status: 1, Stdout: "… 1j … 1.0i … no number …"},
		cmdtest.Call{Args: "diff c java", Status: 1, Stdout: "… 0x80000000 … wraps around in java\n… -0x80000000 … wraps around in c\n…"},
		cmdtest.Call{Args: "diff --json json json"},
		cmdtest.Call{Args: "diff json", Status: 2, Stderr: "numlit: …second…"},
		cmdtest.Call{Args: "diff json nonesuch", Status: 2, Stderr: "numlit: …nonesuch…"},
	)
}

func TestDiffWithAPattern(t *testing.T) {
	const rows = `{"input":"1e1","first":{"input":"1e1","type":"…"},"second":{"input":"1e1","error":"syntax"},"difference":"syntax","reason":"an exponent"}` + "\n" +
		`{"input":"01","first":{"input":"01","error":"syntax",…},"second":{"input":"01"},"difference":"syntax","reason":"…leading zero…"}` + "\n"
	cmdtest.Check(t,
		cmdtest.Call{Args: `diff json --regex \d+(\.\d+)? --json`, Status: 1, Stdout: rows},
		cmdtest.Call{Args: `diff --regex \d* json`, Status: 1, Stdout: "DIFFERS…PATTERN…1.1 … misses …(empty) … no number  matches …"},
		cmdtest.Call{Args: `diff json --regex -?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?`, Stdout: "no difference found between json and the pattern\n"},
		cmdtest.Call{Args: `diff json --regex=`, Status: 1, Stdout: "…(empty)…"},
		cmdtest.Call{Args: `diff json --regex \d+(?!\.)`, Status: 2, Stderr: "numlit: …Go's regexp…lookahead…"},
		cmdtest.Call{Args: `diff json --regex [01]*1[01]{20}`, Status: 2, Stderr: "numlit: the pattern is too large…"},
		cmdtest.Call{Args: `diff json toml --regex 1`, Status: 2, Stderr: "numlit: give either…"},
	)
}
