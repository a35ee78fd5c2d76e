//go:build unix

package suite_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestTheCommandGoesOnAfterACrash(t *testing.T) {
	const refused = `{"input":"1_","error":"syntax"}` + "\n"
	const killer = `{"input":"--1","error":"syntax"}` + "\n"
	cmdtest.InFolder(t, map[string]string{
		"wolf.jsonl": refused + killer + refused + refused,
		"known.txt":  "--1\n",
		"buffers.sh": `all=$(cat); case $all in *--1*) exit 3;; esac; for x in $all; do echo '{"error":"syntax"}'; done`,
	})
	cmdtest.Check(t, cmdtest.Call{
		Args:   "conformance --cases wolf.jsonl --known known.txt -- sh buffers.sh",
		Status: 1,
		Stdout: "…--1 (wolf.jsonl:2)…on this input alone…\n3 passed, 1 failed\n",
	})
}

func TestTheCommandGoesOnAfterAHang(t *testing.T) {
	t.Parallel() // it only waits
	const refused = `{"input":"1_","error":"syntax"}` + "\n"
	const hangs = `while read -r x; do [ "$x" = --1 ] && sleep 60; echo '{"error":"syntax"}'; done`
	cases := strings.NewReader(refused + `{"input":"--1","error":"syntax"}` + "\n" + refused + refused)
	var report strings.Builder
	status := cmdtest.Run(append(strings.Fields("conformance -d wolf --cases=- --timeout 1 -- sh -c"), hangs), cases, &report, &report)
	if status != 1 || !cmdtest.Matches(report.String(), "…--1 (<stdin>:2)…silent for 1s on this input alone\n…\n3 passed, 1 failed\n") {
		t.Errorf("status %d, output\n%s", status, &report)
	}
}
